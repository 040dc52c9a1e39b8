import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';

/** Of the sources of a module, so that a test can tell when their committed output is stale. */
export function fingerprint(path = '.') {
  const folder = new URL(`${path}/`, import.meta.url);
  const hash = createHash('sha256');
  for (const name of [...readdirSync(folder).sort(), ...(path === '.' ? [] : ['../memory.ts'])])
    if (name.endsWith('.ts')) hash.update(readFileSync(new URL(name, folder), 'utf8').replaceAll('\r', ''));
  return hash.digest('hex').slice(0, 16);
}

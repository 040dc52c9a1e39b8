// Serves the built page, and nothing else, on loopback.

import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { dirname, extname, join } from 'node:path';
import { InputError } from '../base/errors.js';
import { writeWhole } from './files.js';

const USUAL_PORT = 4170;
const TYPES: Record<string, string | undefined> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.wasm': 'application/wasm',
};

/** The path of each of the page's files, by its address. Yosys's come from its own package. */
function pageFiles(root: string): Map<string, string> {
  const yosys = dirname(createRequire(join(root, 'package.json')).resolve('@yowasp/yosys'));
  const filesIn = (folder: string, prefix: string): [string, string][] =>
    readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory()
        ? filesIn(join(folder, entry.name), `${prefix}${entry.name}/`)
        : [[prefix + entry.name, join(folder, entry.name)]],
    );
  return new Map([...filesIn(join(root, 'dist', 'page'), ''), ...filesIn(yosys, 'yosys/')]);
}

export function copyPlayground(root: string, target: string): void {
  for (const [name, path] of pageFiles(root)) {
    try {
      mkdirSync(dirname(join(target, name)), { recursive: true });
    } catch (error) {
      throw new InputError(`cannot make ${target}: ${(error as Error).message}`);
    }
    writeWhole(join(target, name), readFileSync(path));
  }
}

/** Returns the address. Links keep the port, so the usual one is tried first, and then any. */
export async function servePlayground(root: string, port?: number): Promise<string> {
  const files = new Map(Array.from(pageFiles(root), ([name, path]) => [name, readFileSync(path)]));
  const server = createServer((request, response) => {
    const name = request.url!.replace(/^\/|\?.*/g, '') || 'index.html';
    const type = files.has(name) ? TYPES[extname(name)] : undefined;
    response.writeHead(files.has(name) ? 200 : 404, { 'content-type': type ?? 'text/plain; charset=utf-8' });
    response.end(files.get(name) ?? 'Not found\n');
  });
  const listen = (wanted: number): Promise<void> =>
    new Promise((resolve, reject) => server.once('error', reject).listen(wanted, '127.0.0.1', resolve));
  await listen(port ?? USUAL_PORT).catch((error: Error) => {
    if (port === undefined) return listen(0);
    throw new InputError(`cannot listen on port ${port}: ${error.message}`);
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

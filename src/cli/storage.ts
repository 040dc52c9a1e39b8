// The files that a formula itself causes to be written.

import { existsSync, mkdirSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { PredicateStore } from '../workflow/store.js';
import { InputError } from '../base/errors.js';
import { checkNotAnInput, writeWhole } from './files.js';

export async function storeIn(folder: string): Promise<PredicateStore> {
  const { createHash } = await import('node:crypto');
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new InputError(`cannot use ${folder} as a library: ${(error as Error).message}`);
  }
  const pathOf = (key: string): string => join(folder, `${key}.dfa`);
  return {
    digest: (text) => createHash('sha256').update(text).digest('hex'),
    read(key) {
      try {
        return readFileSync(pathOf(key), 'utf8');
      } catch {
        return undefined;
      }
    },
    write: (key, text) => writeWhole(pathOf(key), text),
  };
}

/** Where a path leads once links are followed, whether or not it exists. */
function destination(path: string): string {
  return existsSync(path) ? realpathSync(path) : join(destination(dirname(path)), basename(path));
}

/** Writes what an input file exports: only below the working directory, unless the user allows more. */
export function exporter(anywhere: boolean): (path: string, text: string) => void {
  return (path, text) => {
    const target = destination(resolve(path));
    const way = relative(realpathSync('.'), target);
    if (!anywhere && (way.split(sep)[0] === '..' || isAbsolute(way))) {
      throw new InputError(
        `${path} is not below the working directory`,
        undefined,
        'to allow this, use `--export-anywhere`',
      );
    }
    checkNotAnInput(target);
    writeWhole(resolve(path), text);
  };
}

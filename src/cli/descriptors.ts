// Paths that stand for something that this process has open already.

import { fstatSync, lstatSync, readlinkSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';

const STANDARD_STREAMS = ['/dev/stdin', '/dev/stdout', '/dev/stderr'];
const MOST_LINKS = 40;

/** The descriptor that a path such as /dev/stdout or /dev/fd/3 names, perhaps through links. */
export function descriptorNamed(path: string): number | undefined {
  let current = resolve(path);
  for (let links = 0; links < MOST_LINKS; links++) {
    if (STANDARD_STREAMS.includes(current)) return STANDARD_STREAMS.indexOf(current);
    const number = /^\/(?:dev|proc\/self)\/fd\/(\d+)$/.exec(current)?.[1];
    if (number) return Number(number);
    if (!lstatSync(current, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    current = resolve(dirname(current), readlinkSync(current));
  }
  return undefined;
}

/** Standard output or standard error, if it goes to this file. */
export function redirectedTo(path: string): number | undefined {
  const file = statSync(path, { bigint: true, throwIfNoEntry: false });
  if (!file?.isFile()) return undefined;
  return [1, 2].find((descriptor) => {
    const { dev, ino } = fstatSync(descriptor, { bigint: true });
    return dev === file.dev && ino === file.ino;
  });
}

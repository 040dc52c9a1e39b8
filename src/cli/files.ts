import {
  existsSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import type { Folder, Input } from '../workflow/options.js';
import { memoized } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import { descriptorNamed, redirectedTo } from './descriptors.js';

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  EBADF: 'the descriptor is not open for that',
  ENOSPC: 'the disk is full',
};

function causeOf(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException).code ?? ''] ?? (error as Error).message;
}

/** What has passed through pipes and devices. A command that is run again can repeat neither reading nor writing. */
export interface Streamed {
  readonly read: Map<string, Uint8Array>;
  /** One path for each write. */
  readonly written: string[];
}

export const streamed: Streamed = { read: new Map(), written: [] };
const writtenBeforeRestart: string[] = [];
const pathsRead: string[] = [];

export function resumeStreams({ read, written }: Streamed): void {
  for (const [path, bytes] of read) streamed.read.set(path, bytes);
  writtenBeforeRestart.push(...written);
}

function bytesOf(path: string): Uint8Array {
  if (path === '-' || descriptorNamed(path) === 0) return memoized(streamed.read, '-', () => readFileSync(0));
  pathsRead.push(path);
  if (!streamed.read.has(path) && statSync(path).isFile()) return readFileSync(path);
  return memoized(streamed.read, path, () => readFileSync(path));
}

export function readInput(path: string): { name: string; text: Uint8Array } {
  try {
    return { name: path === '-' ? '<stdin>' : path, text: bytesOf(path) };
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${causeOf(error)}`);
  }
}

/** A file, or the Verilog files that are directly in a folder. */
export function readDesignInput(path: string): Folder | ReturnType<typeof readInput> {
  if (path === '-' || !existsSync(path) || !statSync(path).isDirectory()) return readInput(path);
  let names: string[];
  try {
    // Editors and archivers leave hidden files with the same extensions.
    names = readdirSync(path).filter((name) => /^[^.].*\.s?v$/i.test(name));
  } catch (error) {
    throw new InputError(`cannot read ${path}: ${causeOf(error)}`);
  }
  if (names.length === 0) throw new InputError(`cannot read ${path}: it is a folder without \`.v\` or \`.sv\` files`);
  return { name: path, files: names.sort().map((name) => readInput(join(path, name))) };
}

/** The paths of a `.f` list often start with `$NAME`, `${NAME}` or `$(NAME)`. */
function withVariables(path: string): string {
  return path.replace(/\$(?:\w+|\{\w+\}|\(\w+\))/g, (variable) => {
    const value = process.env[variable.replace(/\W/g, '')];
    if (value === undefined) throw new Error(`the environment has no ${variable}`);
    return value;
  });
}

/** Looks beside the including file first, then in the working directory. */
export function loadIncluded(written: string, from: string): Input {
  const path = /\.(f|flist)$/i.test(from) ? withVariables(written) : written;
  const beside = isAbsolute(path) ? path : join(dirname(from), path);
  const name = [beside, path].find((candidate) => existsSync(candidate) && statSync(candidate).isFile());
  if (name === undefined) throw new Error('there is no such file');
  pathsRead.push(name);
  return { name, text: readFileSync(name) };
}

/** Writes without the delay of setting up a stream, and waits for a slow pipe. A closed pipe is no fault. */
export function writeTo(descriptor: number, content: string | Uint8Array): void {
  const bytes = Buffer.from(content);
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE') return;
      if (code !== 'EAGAIN') throw new InputError(`cannot write the output: ${causeOf(error)}`);
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

function writeOnce(path: string, write: () => void): void {
  const earlier = writtenBeforeRestart.indexOf(path);
  if (earlier >= 0) writtenBeforeRestart.splice(earlier, 1);
  else write();
  streamed.written.push(path);
}

/** Writes a file whole or not at all. What the shell has opened is written to where it stands, and never replaced. */
export function writeWhole(path: string, content: string | Uint8Array): void {
  let scratch: string | undefined;
  try {
    const descriptor = path === '-' ? 1 : (descriptorNamed(path) ?? redirectedTo(path));
    if (descriptor !== undefined) return writeOnce(path, () => writeTo(descriptor, content));
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) return writeOnce(path, () => writeFileSync(path, content));
    const target = existing ? realpathSync(path) : path;
    scratch = `${target}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    writeFileSync(scratch, content, { flag: 'wx', mode: existing?.mode });
    renameSync(scratch, target);
  } catch (error) {
    if (scratch) rmSync(scratch, { force: true });
    throw error instanceof InputError ? error : new InputError(`cannot write ${path}: ${causeOf(error)}`);
  }
}

/** Refuses an output path that would replace one of the command's inputs. */
export function checkNotAnInput(output: string, inputs: readonly string[] = pathsRead): void {
  const identity = (path: string): string | undefined => {
    const status = existsSync(path) ? statSync(path) : undefined;
    return status?.isFile() ? `${status.dev} ${status.ino}` : undefined;
  };
  if (identity(output) && inputs.some((input) => identity(input) === identity(output))) {
    throw new InputError(`${output} is an input of this command, so it is not overwritten`);
  }
}

// One instance of the search in assembly/, with a memory of its own.

import { LimitError } from '../base/errors.js';
import { BINARY } from './generated/binary.js';
import { instantiateScript } from './generated/script.js';

/** What `search` returns. */
export const [UNSATISFIABLE, SATISFIABLE, UNDECIDED, PAUSED] = [0, 1, 2, 3];

/** See assembly/search.ts. */
export interface Instance {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly inboxFor: (words: number) => number;
  readonly newVariable: () => number;
  readonly add: (count: number) => void;
  readonly ask: (assumptionCount: number, domainCount: number) => void;
  readonly search: (lastConflict: number, mostWork: number) => number;
  readonly valueOf: (literal: number) => number;
  readonly bump: (variable: number, weight: number) => void;
  readonly foundSize: () => number;
  readonly foundAt: (index: number) => number;
  readonly conflictCount: () => number;
  readonly takeWork: () => number;
}

/** As JavaScript, addresses are signed. */
const MOST_BYTES_OF_A_SCRIPT = 2 ** 31;

let compiled: WebAssembly.Module | undefined;
let hasFailed = false;

function exhausted(): never {
  throw new LimitError('the SAT solver has no more memory');
}

/**
 * `grown` is called when the memory has a new buffer. The same code runs as JavaScript where WebAssembly is missing or
 * forbidden, or cannot reserve its address space, as under `ulimit -v`.
 */
export function instantiate(grown: () => void): Instance {
  try {
    if (!hasFailed) {
      compiled ??= new WebAssembly.Module(decoded(BINARY));
      return new WebAssembly.Instance(compiled, { memory: { grown, exhausted } }).exports as unknown as Instance;
    }
  } catch {
    // Each failure to reserve costs several garbage collections.
    hasFailed = true;
  }
  return scripted(grown);
}

function scripted(grown: () => void): Instance {
  const checked = (): void => (instance.memory.buffer.byteLength < MOST_BYTES_OF_A_SCRIPT ? grown() : exhausted());
  const instance = instantiateScript({ memory: { grown: checked, exhausted } }) as Instance;
  return instance;
}

function decoded(base64: string): Uint8Array<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

// The main thread's stack cannot grow, so a command that overflows it is run again in a thread with a larger one.

import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { streamed } from './files.js';

const STACK_MEGABYTES = 32;

export class Restart {}

/** The exit code. `script` is bin/worker.js. */
export async function restarted(script: string, argumentList: readonly string[]): Promise<number> {
  const workerData = { argumentList, streamed };
  const [code] = await once(
    new Worker(script, { workerData, resourceLimits: { stackSizeMb: STACK_MEGABYTES } }),
    'exit',
  );
  return code;
}

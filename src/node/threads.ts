// Worker threads for the race and for rival plans. The main thread stays synchronous: it polls their ports between its own turns.

import { availableParallelism } from 'node:os';
import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';
import type { Threads } from '../workflow/platform.js';

/** `script` is bin/worker.js. */
export function nodeThreads<Task, Reply>(script: string | URL): Threads<Task, Reply> {
  const pause = new Int32Array(new SharedArrayBuffer(4));
  return {
    get spare() {
      return availableParallelism() - 1;
    },
    start(job) {
      const { port1: here, port2: there } = new MessageChannel();
      const worker = new Worker(script, {
        workerData: { job, port: there },
        transferList: [there],
        execArgv: [],
        resourceLimits: { stackSizeMb: 64 },
      });
      worker.on('error', () => undefined).unref();
      return {
        poll(wait) {
          if (wait > 0) Atomics.wait(pause, 0, 0, wait);
          const messages: Reply[] = [];
          for (let received = receiveMessageOnPort(here); received; received = receiveMessageOnPort(here))
            messages.push(received.message);
          return messages;
        },
        stop() {
          here.close();
          void worker.terminate();
        },
      };
    },
  };
}

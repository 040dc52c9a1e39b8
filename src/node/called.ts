// The thread of a call that can be cancelled.

import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { CALLBACK, errorAsObject, errorOf, type ThreadCall, type Ending, type Report } from './cancel.js';
import * as library from './library.js';

const { name, operands, replies, replied } = workerData as ThreadCall;
const send = (report: Report): void => parentPort!.postMessage(report);

function callBack(path: readonly string[], given: unknown[]): unknown {
  Atomics.store(replied, 0, 0);
  send({ path, operands: given });
  Atomics.wait(replied, 0, 0);
  const reply = receiveMessageOnPort(replies)!.message as Ending;
  if ('error' in reply) throw errorOf(reply.error);
  return reply.value;
}

function withFunctions(value: unknown, path: readonly string[]): unknown {
  if (value === CALLBACK) return (...given: unknown[]) => callBack(path, given);
  if (!value || (path.length > 0 && path.join() !== 'library')) return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, withFunctions(part, [...path, key])]));
}

const functions = library as unknown as Record<string, (...given: unknown[]) => Promise<unknown>>;
functions[name](...operands.slice(0, -1), withFunctions(operands.at(-1), [])).then(
  (value) => send({ value }),
  (error) => send({ error: errorAsObject(error) }),
);

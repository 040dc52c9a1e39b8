// The engines never yield, so a call with a `signal` runs in a thread of its own, which can be stopped at any time.
// Its callbacks stay in the caller's thread, and the other one waits for each.

import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import type { Options } from '../workflow/options.js';
import { InputError, LimitError } from '../base/errors.js';

export interface ThreadCall {
  readonly name: string;
  /** The last is the options, with `CALLBACK` in place of each function. */
  readonly operands: readonly unknown[];
  readonly replies: MessagePort;
  readonly replied: Int32Array;
}

export type Report = { readonly path: readonly string[]; readonly operands: unknown[] } | Ending;
export type Ending = { readonly value: unknown } | { readonly error: object };

export const CALLBACK = '\0callback';

export function errorAsObject(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };
  return {
    ...error,
    message: error.message,
    others: error instanceof InputError ? error.others.map(errorAsObject) : undefined,
  };
}

export function errorOf({
  name,
  message,
  others,
  ...rest
}: {
  name?: string;
  message?: string;
  others?: object[];
}): Error {
  const Kind = name === 'InputError' ? InputError : name === 'LimitError' ? LimitError : Error;
  return Object.assign(new Kind(message!), rest, others && { others: others.map(errorOf) });
}

function withoutFunctions({ library, ...options }: Options): object {
  const entries = Object.entries(options).map(([key, value]) => [key, typeof value === 'function' ? CALLBACK : value]);
  return {
    ...Object.fromEntries(entries),
    signal: undefined,
    library: library && { digest: CALLBACK, read: CALLBACK, write: CALLBACK },
  };
}

async function inThread(
  name: string,
  operands: readonly unknown[],
  options: Options,
  signal: AbortSignal,
): Promise<unknown> {
  signal.throwIfAborted();
  const { port1, port2: replies } = new MessageChannel();
  const replied = new Int32Array(new SharedArrayBuffer(4));
  const call: ThreadCall = { name, operands: [...operands, withoutFunctions(options)], replies, replied };
  const worker = new Worker(new URL('./called.js', import.meta.url), {
    workerData: call,
    transferList: [replies],
    execArgv: [],
  });
  let abort = (): void => undefined;
  try {
    return await new Promise((resolve, reject) => {
      signal.addEventListener('abort', (abort = () => reject(signal.reason)));
      worker.on('error', reject).on('message', (report: Report) => {
        if ('value' in report) return resolve(report.value);
        if ('error' in report) return reject(errorOf(report.error));
        try {
          const owner = (report.path.length > 1 ? options.library : options) as unknown as Record<
            string,
            (...given: unknown[]) => unknown
          >;
          const value = owner[report.path.at(-1)!](...report.operands);
          port1.postMessage({ value: /^(load|digest|read)$/.test(report.path.at(-1)!) ? value : undefined });
        } catch (error) {
          port1.postMessage({ error: errorAsObject(error) });
        }
        Atomics.store(replied, 0, 1);
        Atomics.notify(replied, 0);
      });
    });
  } finally {
    signal.removeEventListener('abort', abort);
    port1.close();
    void worker.terminate();
  }
}

export function cancellable<Library, Name extends keyof Library & string>(library: Library, name: Name): Library[Name] {
  const direct = library[name] as (...operands: unknown[]) => Promise<unknown>;
  return ((...operands: unknown[]) => {
    const options = operands.at(-1) as Options | undefined;
    return options?.signal ? inThread(name, operands.slice(0, -1), options, options.signal) : direct(...operands);
  }) as Library[Name];
}

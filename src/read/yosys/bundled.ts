import type { Command } from '@yowasp/yosys';
import type { Yosys, YosysJob } from './elaborate.js';

/** Runs a job on the WebAssembly build of Yosys, which the caller has loaded in its platform's way. */
export async function runBundled(runYosys: Command, { argumentList, files, outputName }: YosysJob): ReturnType<Yosys> {
  const decoder = new TextDecoder();
  let log = '';
  const record = (bytes: Uint8Array | null): void => void (log += decoder.decode(bytes ?? undefined, { stream: true }));
  try {
    const written = await runYosys([...argumentList], files, { stdout: record, stderr: record, decodeASCII: false });
    const output = written![outputName];
    return { output: typeof output === 'string' ? output : new TextDecoder().decode(output as Uint8Array), log };
  } catch (error) {
    return { log: `${log}\nERROR: it stopped with: ${(error as Error).message}` };
  }
}

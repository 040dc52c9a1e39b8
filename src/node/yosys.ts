// Runs Yosys within the limits: the bundled one on a thread, or the user's as a process.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve, sep } from 'node:path';
import { text } from 'node:stream/consumers';
import { Worker } from 'node:worker_threads';
import type { Yosys, YosysJob } from '../workflow/platform.js';
import type { Budget } from '../base/budget.js';
import { InputError, LimitError } from '../base/errors.js';

type Reply = Awaited<ReturnType<Yosys>>;

const MILLISECONDS_BETWEEN_CHECKS = 50;
/** Yosys recurses as deeply as expressions nest. */
const STACK_MEGABYTES = 64;
const NO_SUCH_PROGRAM = 127;

/** Limits the memory, and ends the command when descriptor 3 closes, as it does however Elgot ends. */
const SUPERVISOR =
  'ulimit -v "$0" 2>/dev/null; "$@" & job=$!; (read -r _ <&3; kill -9 $job) >/dev/null 2>&1 & watch=$!; wait $job; code=$?; kill $watch; exit $code';

/** Threads that have compiled Yosys and are free. */
const idle: Worker[] = [];

async function withinLimits<Value>(work: Promise<Value>, budget: Budget): Promise<Value> {
  budget.activity = () => 'waiting for Yosys';
  let timer: NodeJS.Timeout | undefined;
  const limit = new Promise<never>((_, reject) => {
    const check = async (): Promise<void> => budget.check();
    timer = setInterval(() => check().catch(reject), MILLISECONDS_BETWEEN_CHECKS);
  });
  try {
    return await Promise.race([work, limit]);
  } finally {
    clearInterval(timer);
  }
}

/** `script` is bin/yosys.mjs. */
export async function runOnThread(job: YosysJob, budget: Budget, script: string | URL): Promise<Reply> {
  const worker = idle.pop() ?? new Worker(script, { execArgv: [], resourceLimits: { stackSizeMb: STACK_MEGABYTES } });
  try {
    worker.postMessage(job);
    const [reply] = (await withinLimits(once(worker, 'message'), budget)) as [Reply];
    idle.push(worker);
    if (/Cannot allocate Wasm memory|could not allocate memory/i.test(reply.log))
      throw new LimitError('the bundled Yosys cannot start under a limit on address space; `--yosys` names another');
    return reply;
  } catch (error) {
    if (!idle.includes(worker)) void worker.terminate();
    throw error;
  } finally {
    worker.unref();
  }
}

export async function runAsProcess(
  { argumentList, files, outputName }: YosysJob,
  budget: Budget,
  program: string,
): Promise<Reply> {
  const kilobytes = Math.ceil((budget.limits.maxMemory ?? Infinity) * 1024);
  const limit = Number.isFinite(kilobytes) ? String(kilobytes) : 'unlimited';
  const supervisor = process.platform === 'win32' ? [] : ['/bin/sh', '-c', SUPERVISOR, limit];
  const [command, ...rest] = [...supervisor, program.includes(sep) ? resolve(program) : program, ...argumentList];
  const folder = mkdtempSync(join(tmpdir(), 'elgot-'));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  const child = spawn(command, rest, { cwd: folder, stdio: ['ignore', 'pipe', 'pipe', 'pipe'] });
  try {
    const ended = once(child, 'exit').catch(() => [NO_SUCH_PROGRAM]);
    const [[status], ...logs] = await withinLimits(
      Promise.all([ended, text(child.stdout!), text(child.stderr!)]),
      budget,
    );
    if (status !== 0 && status !== NO_SUCH_PROGRAM && status !== NO_SUCH_PROGRAM - 1) return { log: logs.join('\n') };
    try {
      return { output: readFileSync(join(folder, outputName), 'utf8'), log: logs.join('\n') };
    } catch {
      throw new InputError(
        `cannot run \`${program}\` as Yosys`,
        undefined,
        'leave out `--yosys` to use the bundled one',
      );
    }
  } finally {
    child.stdio[3]!.destroy();
    if (supervisor.length === 0) child.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}

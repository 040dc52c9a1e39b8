// The other end of `workflow/rival.ts`, on its own thread.

import type { RivalJob, RivalReply } from '../workflow/rival.js';
import { mona } from './mona.js';
import { solve } from './solve.js';

async function answerTo({ command, source, options }: RivalJob): Promise<unknown> {
  if (command === 'mona') {
    let text = '';
    await mona(source, options, (piece) => (text += piece));
    return text;
  }
  const { verdict, counterexample, example, verifications } = await solve(source, options);
  return verdict === 'unknown'
    ? undefined
    : { verdict, counterexample, example, ...(verifications && { verifications }) };
}

export async function runRival(job: RivalJob, reply: (message: RivalReply<unknown>) => void): Promise<void> {
  try {
    reply({ answer: await answerTo(job) });
  } catch {
    reply({});
  }
}

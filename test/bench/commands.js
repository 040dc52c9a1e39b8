// Whole commands beside a Node.js that does nothing. The file `ELGOT_BENCH_COMMANDS` has the arguments of one a line,
// with paths taken beside it; without it, these are the examples for every width.

import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ELGOT, geometricMean, timed } from './measure.js';

const EXAMPLES = [
  'equiv ripple.v sum.v',
  'equiv carry_skip.v sum.v --multiple-of 4',
  'equiv carry_select.v sum.v --multiple-of 4',
  'equiv lowest_bit.v priority_chain.v',
  'equiv saturate.v saturate_33.v',
  'check gray.v',
].map((command) => `${command} --for-all N --one-reader`);

export default function bench() {
  const list = process.env.ELGOT_BENCH_COMMANDS;
  const folder = list ? dirname(list) : fileURLToPath(new URL('../../examples/widths', import.meta.url));
  const idle = timed([process.execPath, '-e', '0'], 21).seconds;
  console.log(
    `| Command | Verdict | Time | Times \`node -e 0\` (${(idle * 1000).toFixed(0)} ms) | MB |\n|---|---|--:|--:|--:|`,
  );
  const ratios = (list ? readFileSync(list, 'utf8').trim().split('\n') : EXAMPLES).map((command) => {
    const { seconds, stdout, megabytes } = timed(
      ['env', '-C', folder, ...ELGOT, ...command.split(' '), '--json'],
      1,
      true,
    );
    const verdict = /"verdict": ?"(\w+)"/.exec(stdout)?.[1] ?? 'no answer';
    console.log(
      `| \`${command}\` | ${verdict} | ${seconds.toFixed(2)} s | ${(seconds / idle).toFixed(1)} | ${megabytes} |`,
    );
    return seconds / idle;
  });
  console.log(`\nGeometric mean: ${geometricMean(ratios).toFixed(1)} times \`node -e 0\`.`);
}

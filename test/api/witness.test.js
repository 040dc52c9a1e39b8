import test from 'ava';
import { check } from '../../dist/index.js';
import { judgeWitness, justiceBesideCounter } from '../support/aiger.js';

async function judged(design, options) {
  let text;
  const { verdict, warnings } = await check(design, [], { ...options, witness: (written) => (text = written) });
  return { verdict, warnings: warnings.join('\n'), entries: judgeWitness(design, text) };
}

/** The first latch stays 0, and the second copies it. Bad are: the second latch, the input, and nothing. */
const STUCK = 'aag 3 1 2 0 0 3\n2\n4 4\n6 4\n6\n2\n0\n';

test('the checker rejects a wrong start and an open loop', (t) => {
  t.deepEqual(judgeWitness(STUCK, '1\nb0\n10\n0\n0\n.\n'), ['b0: not a start state']);
  t.deepEqual(judgeWitness(justiceBesideCounter(2), '1\nj0\n000\n1\n1\n.\n'), ['j0: no loop']);
});

test('a step that breaks an induction is no witness, but a failure at the start is', async (t) => {
  t.deepEqual((await judged(STUCK)).entries, ['b0: 0', 'b1: 1', 'b2: 0']);
  const { verdict, entries, warnings } = await judged(STUCK, { inductive: true });
  t.deepEqual([verdict, entries], ['fails', ['b0: 2', 'b1: 1', 'b2: 0']]);
  t.regex(warnings, /witness gives `b0=0` as unknown/);
});

test('a justice loop closes in the latches that the property does not read', async (t) => {
  for (const width of [2, 12]) t.deepEqual((await judged(justiceBesideCounter(width))).entries, ['j0: 1']);
});

test('a justice loop that is too long to write is unknown in the witness only', async (t) => {
  const { verdict, entries, warnings } = await judged(justiceBesideCounter(40));
  t.deepEqual([verdict, entries], ['fails', ['j0: 2']]);
  t.regex(warnings, /witness gives .* as unknown/);
});

import test from 'ava';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, equiv, reach } from '../../dist/index.js';
import { vonNeumannAdder } from '../support/netlists.js';
import { folderWith, run, testWith } from '../support/run.js';

/** A bit that toggles when the input is 1. Its gates are out of order, which the ASCII form allows. */
const toggle = (counts, latch, sections) =>
  `aag 5 1 1 ${counts}\n2\n${latch}\n${sections}\n10 9 7\n6 5 3\n8 4 2\ni0 enable\nl0 the state\nc\nanything\n`;
const lengths = async (text) => (await check(text)).properties.map(({ counterexample }) => counterexample?.length);

test('outputs are the bad states unless there are any', async (t) => {
  t.deepEqual(await lengths(toggle('2 3', '4 10', '4\n0')), [2, undefined]);
  t.deepEqual(await lengths(toggle('1 3 1', '4 10', '4\n5')), [1]);
});

test('a latch starts at 0, at 1, or at either', async (t) => {
  const starts = { 0: [2, 1], 1: [1, 2], 4: [1, 1] };
  for (const [start, expected] of Object.entries(starts))
    t.deepEqual(await lengths(toggle('0 3 2', `4 10 ${start}`, '4\n5')), expected);
});

test('a constraint must hold up to the bad state, and need not after it', async (t) => {
  t.deepEqual(await lengths(toggle('0 3 1 1', '4 10', '4\n3')), [undefined]);
  t.deepEqual(await lengths(toggle('0 3 1 1', '4 10', '2\n5')), [1]);
  t.deepEqual(await lengths(toggle('0 3 1 1', '4 10', '4\n5')), [undefined]);
});

test('a witness has the status, the property, the start state, one line of inputs a step, and a dot', async (t) => {
  let text;
  await check(toggle('0 3 2', '4 10', '8\n0'), [], { witness: (written) => (text = written) });
  t.is(text, '1\nb0\n0\n1\n1\n.\n0\nb1\n.\n');
});

testWith('berkeley-abc')('the binary form that ABC writes, with symbols, is the design that it read', async (t) => {
  const design = vonNeumannAdder(12).replace('.outputs bad', '.outputs bad x3');
  const cwd = folderWith(t, { 'design.blif': design });
  run('berkeley-abc', ['-q', 'read design.blif; strash; write_aiger -s design.aig'], { cwd });
  t.is((await equiv(design, { name: 'design.aig', text: readFileSync(join(cwd, 'design.aig')) })).verdict, 'holds');
});

test('a symbol is the same in the binary form as in the ASCII one', async (t) => {
  for (const [name, encoding] of [
    ['voilà', 'utf8'],
    ['voilà', 'latin1'],
    ['Р', 'utf8'],
    ['aig é', 'utf8'],
  ]) {
    for (const start of ['aig 1 1 0 1 0\n2\n', 'aag 1 1 0 1 0\n2\n2\n']) {
      const { properties } = await check({ name: 'wire', text: Buffer.from(`${start}i0 ${name}\n`, encoding) });
      t.deepEqual(properties[0].counterexample.inputs, [name]);
    }
  }
});

const faults = [
  ['aag 1 1 0 1 0\n2\n4\n', 3, /4 is not defined/],
  ['aag 2 2 0 0 0\n2\n2\n', 3, /two drivers/],
  ['aag 2 0 0 1 2\n2\n2 4 1\n4 2 1\n', 3, /combinational cycle/],
  ['aag 2 0 2 0 0\n2 2 4\n4 4\n', 2, /starts at 0, at 1/],
  ['aag 4000000000 4000000000 0 0 0\n2\n', 3, /ends before an input/],
  ['aig 4000000000 0 0 0 4000000000\n\x01\x01', 1, /gates end before/],
  ['aig 4000000000 4000000000 0 0 0\n', 1, /at most/],
  ['aig 7 1 0 0 0\n', 1, /does not fit/],
];

for (const [text, line, message] of faults) {
  test(`${JSON.stringify(text)} is refused on line ${line}`, async (t) => {
    t.is((await t.throwsAsync(reach(text), { name: 'InputError', message })).location.line, line);
  });
}

// Pairs that differ only in what they leave open: what is advised, and that following the advice proves them.

import test from 'ava';
import { equiv, refines } from '../../dist/node/library.js';
import { range } from '../support/random.js';

const file = (name, text) => ({ name, text });
const adviceOf = ({ warnings }) => warnings.filter((warning) => /: try /.test(warning));

/** A ring of states that moves on `go` and starts again on `!rst_n`. `o` shows the last state. */
function ring(codes, start = 3) {
  const bits = range(codes[0].length);
  const state = bits.map((bit) => `state[${bit}]`).join(' ');
  const isOneHot = codes.length === bits.length;
  const cube = (code) => (isOneHot ? code.replaceAll('0', '-') : code);
  const rows = (bit) =>
    [
      ['0-', '-'.repeat(bits.length), codes[0]],
      ...codes.flatMap((code, index) => [
        ['10', cube(code), code],
        ['11', cube(code), codes[(index + 1) % codes.length]],
      ]),
    ].flatMap(([inputs, from, to]) => (to[bit] === '1' ? `${inputs}${from} 1` : []));
  return [
    '.model ring\n.inputs rst_n go\n.outputs o',
    ...bits.flatMap((bit) => [
      `.latch d${bit} state[${bit}] ${start}`,
      `.names rst_n go ${state} d${bit}`,
      ...rows(bit),
    ]),
    `.names ${state} o\n${cube(codes.at(-1))} 1\n`,
  ].join('\n');
}

const binary = (count) => range(count).map((code) => code.toString(2).padStart(4, '0'));
const oneHot = (count) => range(count).map((code) => '1'.padStart(code + 1, '0').padEnd(count, '0'));

test('a state machine equals its one-hot copy after the reset that is advised', async (t) => {
  const pair = [ring(binary(11)), ring(oneHot(11))];
  const result = await equiv(...pair);
  t.is(result.verdict, 'fails');
  t.deepEqual(adviceOf(result), [
    "`rst_n` looks like a reset, and the designs are equal after a reset: try `--reset '!rst_n'`",
  ]);
  for (const decide of [equiv, refines])
    for (const designs of [pair, pair.toReversed()])
      t.is((await decide(...designs, { reset: '!rst_n' })).verdict, 'holds');
});

test('a one-hot copy with a state too few fails when it first gets to its last, and earns no advice', async (t) => {
  const pair = [ring(binary(11)), ring(oneHot(10))];
  t.is((await equiv(...pair, { reset: '!rst_n' })).counterexample.length, 1 + 10);
  t.deepEqual(adviceOf(await equiv(...pair)), []);
});

test('a reset that must reach the end of a pipeline is advised with its length', async (t) => {
  const pipeline = (start) =>
    `.model p\n.inputs rst a\n.outputs o\n.names rst a d\n01 1\n.latch d p ${start}\n.latch p q ${start}\n.latch q o ${start}\n`;
  t.deepEqual(adviceOf(await equiv(pipeline(3), pipeline(1))), [
    '`rst` looks like a reset, and the designs are equal after a reset: try `--reset rst --reset-steps 3`',
  ]);
});

test('without a reset, zeros at the start are advised', async (t) => {
  const toggle = (start) => `.model t\n.inputs a\n.outputs o\n.latch d o ${start}\n.names a o d\n01 1\n10 1\n`;
  t.deepEqual(adviceOf(await equiv(toggle(3), toggle(0))), [
    'the designs are equal if all registers start at 0: try `--init zero`',
  ]);
});

test('an output that is only `x` is advised to be ignored, and a dead undriven wire is not mentioned', async (t) => {
  const design = (body) => `module t(input a, output y, output [1:0] spare); assign y = !a; ${body} endmodule`;
  const { warnings } = await equiv(
    file('rtl.v', design('assign spare = {a, a};')),
    file('net.v', design("wire loose; wire dead = loose & a; assign spare = 2'bx;")),
  );
  t.regex(warnings.join('\n'), /equal apart from `spare`, where one has only an `x`: try `--ignore spare`/);
  t.notRegex(warnings.join('\n'), /nothing drives/);
});

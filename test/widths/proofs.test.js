import test from 'ava';
import { check, compile, equiv, expand, refines, solve } from '../../dist/node/library.js';
import { elgot, example, folderWith, load, mona, testWith } from '../support/run.js';

const ALL = { forAll: 'N', oneReader: true, timeout: 60 };
const design = (name, ports, body) => ({
  name: `${name}.v`,
  text: `module ${name} #(parameter N = 4) (${ports});\n${body}\nendmodule\n`,
});
const wordly = (name, body) => design(name, 'input [N-1:0] a, b, output [N-1:0] y', body);
const clocked = (name, body) => design(name, 'input clk, rst, input [N-1:0] d, output [N-1:0] q', body);
const outcome = ({ verdict, counterexample: trace }) => (trace ? [verdict, trace.width, trace.length] : [verdict]);

test.serial('sums are proved or refuted at the least width, as arithmetic modulo 2^N says', async (t) => {
  const sum = wordly('sum', 'assign y = a + b;');
  const cases = [
    ['(a ^ b) + 2 * (a & b)', ['holds']],
    ['a - ~b - 1', ['holds']],
    ['3 * (a | b) - 2 * (a ^ b) - (a & b)', ['holds']],
    ['a | b', ['fails', 1, 1]],
    ['a + 65 * b', ['fails', 7, 1]],
    ["a + (b & 32'hffff_ffff)", ['fails', 33, 1]],
    ['N == 12 ? a : a + b', ['fails', 12, 1]],
  ];
  for (const [expression, expected] of cases)
    t.deepEqual(outcome(await equiv(sum, wordly('other', `assign y = ${expression};`), ALL)), expected, expression);
});

test.serial('the widths start where the designs are well formed, or where the user says', async (t) => {
  const [rotated, shifted] = ['{a[N-3:0], a[N-1:N-2]}', 'a << 2 | a >> N - 2'].map((each) =>
    wordly('m', `assign y = ${each};`),
  );
  t.like(await equiv(rotated, shifted, ALL), { verdict: 'holds', widths: { from: 3, step: 1 } });
  t.like(await equiv(rotated, shifted, { ...ALL, least: 7, multipleOf: 3 }), {
    verdict: 'holds',
    widths: { from: 9, step: 3 },
  });
  await t.throwsAsync(equiv(rotated, shifted, { ...ALL, least: 1 }), { message: /with `N` = 1, / });
});

test.serial('a design that is not regular is searched width by width, and never holds', async (t) => {
  const reversed = (index) =>
    wordly('m', `genvar i;\nfor (i = 0; i < N; i = i + 1)\n  assign y[i] = a[${index}] & b[i];`);
  const same = await equiv(reversed('N-1-i'), reversed('N-i-1'), { ...ALL, least: 60 });
  t.like(same, { verdict: 'unknown', checked: 65 });
  t.regex(same.reason, /m\.v:4: /);
  t.deepEqual(outcome(await equiv(reversed('N-1-i'), reversed('N > 9 ? i : N-1-i'), ALL)), ['fails', 10, 1]);
  const [product, commuted] = ['a * b', 'b * a'].map((each) => wordly('m', `assign y = ${each};`));
  const limited = await equiv(product, commuted, { ...ALL, timeout: 1.5 });
  t.is(limited.verdict, 'unknown');
  t.regex(limited.reason, /m\.v:2: a product of two signals.*time limit/);
});

test.serial('registers are paired by what they do', async (t) => {
  const plain = clocked(
    'plain',
    'reg [N-1:0] total = 0;\nalways @(posedge clk) total <= rst ? 0 : total + d;\nassign q = total;',
  );
  const inverted = (start) =>
    clocked(
      'inverted',
      `reg [N-1:0] other = ${start};\nalways @(posedge clk) other <= rst ? '1 : other - d;\nassign q = ~other;`,
    );
  const packed = clocked(
    'packed_up',
    "reg [N:0] both = 0;\nalways @(posedge clk) both <= {rst ? {N{1'b0}} : q + d, rst};\nassign q = both[N:1];",
  );
  t.is((await equiv(plain, inverted("'1"), ALL)).verdict, 'holds');
  t.is((await equiv(plain, packed, ALL)).verdict, 'holds');
  t.deepEqual(outcome(await equiv(plain, inverted("8'hff"), ALL)), ['fails', 9, 1]);
  t.is((await equiv(plain, inverted("8'hff"), { ...ALL, reset: 'rst' })).verdict, 'holds');
});

test.serial('a register without a start value allows more, and can stand for only one other', async (t) => {
  const holder = (start) => clocked('m', `reg [N-1:0] r${start};\nalways @(posedge clk) r <= d;\nassign q = r;`);
  t.is((await equiv(holder(''), holder(''), ALL)).verdict, 'holds');
  t.is((await refines(holder(' = 0'), holder(''), ALL)).verdict, 'holds');
  t.deepEqual(outcome(await refines(holder(''), holder(' = 0'), ALL)), ['fails', 1, 1]);
  const twins = clocked(
    'twins',
    'reg [N-1:0] r, s;\nalways @(posedge clk) begin r <= d; s <= d; end\nassign q = N < 4 ? 0 : r ^ s;',
  );
  t.deepEqual(outcome(await equiv(twins, clocked('zero', 'assign q = 0;'), ALL)), ['fails', 4, 1]);
});

test.serial('a clock that changes its edge at some width is not passed over', async (t) => {
  const body = (test) =>
    `reg [N-1:0] r = 0;\nif (${test}) always @(posedge clk) r <= d; else always @(negedge clk) r <= d;\nassign q = r;`;
  await t.throwsAsync(equiv(clocked('one', body('N > 0')), clocked('other', body('N < 9')), ALL), {
    message: /different clocks/,
  });
});

test.serial('assertions are proved by induction, under assumptions and a reset', async (t) => {
  const ring = (more) =>
    design(
      'ring',
      'input clk, rst, go, input [N-1:0] d',
      `reg [N-1:0] token;\nalways @(posedge clk) token <= rst ? 1 : go ? d : token << 1 | token >> N - 1;\n${more}`,
    );
  const single = 'single: assert property (@(posedge clk) $onehot(token));';
  const options = { ...ALL, reset: 'rst' };
  t.deepEqual(outcome((await check(ring(single), [], options)).properties[0]), ['fails', 1, 3]);
  t.is((await check(ring(single), [], { ...options, assume: ['!go'] })).verdict, 'holds');
  t.is((await check(ring(`${single}\nalways @* assume ($onehot(d));`), [], options)).verdict, 'holds');
  t.is((await check(ring('assert property (@(posedge clk) rst |=> token == 1);'), [], ALL)).verdict, 'holds');
  const late = await check(ring("assert property (@(posedge clk) rst |=> token != 4'd1 || N < 7);"), [], ALL);
  t.deepEqual(outcome(late.properties[0]), ['fails', 7, 2]);
});

test.serial(
  'an assertion that exists only at some widths is found, and liveness is not taken for proved',
  async (t) => {
    const guarded = design('m', 'input [N-1:0] a', 'if (N > 40) begin : wide always @* never: assert (a != 5); end');
    t.like((await check(guarded, [], ALL)).properties, [
      { label: 'never', verdict: 'fails', counterexample: { width: 41 } },
    ]);
    const live = design('m', 'input clk, input [N-1:0] a', 'assert property (@(posedge clk) s_eventually a == 0);');
    t.is((await check(live, [], { ...ALL, least: 63 })).verdict, 'unknown');
    await t.throwsAsync(check(wordly('m', 'assign y = a;'), [], ALL), { message: /no property/ });
  },
);

test.serial('invariants and formulas name vectors as sets, also at width 1', async (t) => {
  const subset = wordly('m', 'wire [N-1:0] inner = a & b;\nassign y = inner & -inner;');
  const properties = [
    { invariant: 'y -> a' },
    { formula: 'y sub inner & all1 i: i in y => i < N' },
    { invariant: '!y[5]' },
  ];
  t.deepEqual((await check(subset, properties, ALL)).properties.map(outcome), [['holds'], ['holds'], ['fails', 6, 1]]);
});

test.serial('a Verilog design is compared with a BLIF family', async (t) => {
  const [skip, sum] = [example('families/adders/carry_skip.blif'), example('widths/sum.v')];
  t.like(await equiv(sum, skip, { ...ALL, load }), { verdict: 'holds', widths: { from: 4, step: 4 } });
  const wrong = { ...sum, text: sum.text.replace('+ cin', '+ (cin && N < 10)') };
  t.deepEqual(outcome(await equiv(skip, wrong, { ...ALL, load })), ['fails', 12, 1]);
});

test.serial('`compile` gives the step at every width, across ranges, and `expand` one member', async (t) => {
  const masked = wordly('m', 'assign y = N < 3 ? a : a & b;');
  const { program } = await compile(masked, ALL);
  const claim = (text) => solve(program.replace(/\n\n(?![^]*\n\n)([^]*);\s*$/, (_, body) => `\n(${body}) => ${text};`));
  t.is((await claim('y sub a & (N >= 3 => y sub b)')).verdict, 'valid');
  t.is((await claim('N >= 2 => y sub b')).verdict, 'satisfiable');
  const { text } = await expand(masked, { ...ALL, width: 2 });
  t.is((await equiv({ name: 'm.blif', text }, wordly('copy', 'assign y = a;'), { ...ALL, width: 2 })).verdict, 'holds');
  await t.throwsAsync(compile(wordly('m', 'assign y = a * b;'), ALL), { message: /no regular family: a product/ });
});

test.serial('a second reader that disagrees, or cannot read, leaves the answer unknown', async (t) => {
  const folder = folderWith(t, {
    'm.v': wordly('m', 'assign y = a;').text,
    broken: '#!/bin/sh\necho "ERROR: no" >&2\nexit 1\n',
  });
  (await import('node:fs')).chmodSync(`${folder}/broken`, 0o755);
  const unread = elgot(['equiv', 'm.v', 'm.v', '--for-all', 'N', '--yosys', './broken'], { cwd: folder });
  t.is(unread.status, 3);
  t.regex(unread.stdout, /Yosys cannot read `m`.*--one-reader/);

  // A file that changes between two readings stands in for a reader's fault.
  const including = wordly('m', '`include "body.vh"');
  const changing = (first, later, count) => (name) => ({ name, text: `assign y = ${count-- > 0 ? first : later};` });
  const options = { forAll: 'N', timeout: 60 };
  const differing = await equiv(including, wordly('copy', 'assign y = a;'), {
    ...options,
    load: changing('a', 'b', 1),
  });
  t.like(differing, { verdict: 'unknown' });
  t.regex(differing.reason, /differ about `m` with `N` = 1, on `y`/);
  const unconfirmed = await equiv(including, wordly('copy', 'assign y = a;'), {
    ...options,
    load: changing('b', 'a', 1),
  });
  t.regex(unconfirmed.reason, /at width 1 it fails as Elgot's own reader/);
});

test.serial('options that cannot apply are refused', async (t) => {
  const copy = wordly('m', 'assign y = a;');
  await t.throwsAsync(equiv(copy, copy, { forAll: 'M' }), { message: /no parameter `M`/ });
  await t.throwsAsync(equiv(copy, copy, { ...ALL, parameters: { N: 3 } }), { message: /both `-G` and `--for-all`/ });
  await t.throwsAsync(equiv(copy, copy, { least: 3 }), { message: /need `--for-all`/ });
  await t.throwsAsync(equiv(copy, example('multipliers/array.blif'), { ...ALL, load }), { message: /is one circuit/ });
  await t.throwsAsync(check(copy, [{ ctl: 'AG y[0]' }], ALL), { message: /one circuit is needed/ });
});

testWith('mona')('MONA finds the emitted program valid exactly if the designs agree', async (t) => {
  for (const [expression, isValid] of [
    ['~(~a | ~b)', true],
    ['N == 3 ? a : a & b', false],
  ]) {
    let program;
    await equiv(wordly('m', 'assign y = a & b;'), wordly('m', `assign y = ${expression};`), {
      ...ALL,
      emitMona: (text) => (program = text),
    });
    t.is(mona(folderWith(t), program).stdout.includes('Formula is valid'), isValid);
  }
});

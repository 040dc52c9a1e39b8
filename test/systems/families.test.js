import test from 'ava';
import { check, equiv, refines } from '../../dist/node/library.js';
import { example, folderWith, mona, testWith } from '../support/run.js';

const ALL = { forAll: 'N', oneReader: true, timeout: 60 };
const clocked = (name, body) => ({
  name: `${name}.v`,
  text: `module ${name} #(parameter N = 4) (input clk, go, input [N-1:0] d, output q);\n${body}\nendmodule\n`,
});
const outcome = ({ verdict, counterexample: trace }) => (trace ? [verdict, trace.width, trace.length] : [verdict]);
const RING = 'reg [N-1:0] token = 1;\nalways @(posedge clk) if (go) token <= token << 1 | token >> N - 1;';

/** A ring of latches, of which the first starts at 1. `seen` is the parity of all, or whether any is 1. */
const blifRing = (gate, more = '') => ({
  name: 'ring.blif',
  text: `.model ring\n.parameter n from 2\n.outputs seen\n.latch t[n-1] t[0] 1\n.names chain[0]\n.for i from 1 to n-1\n.latch t[i-1] t[i] 0\n.endfor
.for i from 0 to n-1\n.names chain[i] t[i] chain[i+1]\n${gate}\n.endfor\n.conn chain[n] seen\n${more}.end\n`,
});
const [PARITY, ANY] = ['01 1\n10 1', '1- 1\n-1 1'];

test.serial('a Verilog assertion that is not inductive is proved by an invariant, which is shown', async (t) => {
  const { properties } = await check(example('widths/token_ring.v'), [], ALL);
  t.deepEqual(properties.map(outcome), [['holds'], ['holds']]);
  t.regex(properties[0].invariant.join(), /token\[i\].*token\[j\]|token\[j\].*token\[i\]/);
});

test.serial(
  'Verilog designs that agree only in reachable states are equivalent, and a late fault is found',
  async (t) => {
    const [parity, one] = [clocked('parity', `${RING}\nassign q = ^token;`), clocked('one', 'assign q = 1;')];
    t.is((await equiv(parity, one, ALL)).verdict, 'holds');
    const leaking = clocked(
      'leaking',
      `${RING.replace('token << 1 |', "token << 1 & ~(1'b1 << 6) |")}\nassign q = ^token;`,
    );
    t.deepEqual(outcome(await equiv(leaking, one, ALL)), ['fails', 7, 7]);
  },
);

test.serial('registers without start values are not taken to start alike, unless they are namesakes', async (t) => {
  const holder = (name, output) =>
    clocked('m', `${RING}\nreg [N-1:0] ${name};\nalways @(posedge clk) ${name} <= d;\nassign q = ${output};`);
  t.is((await equiv(holder('r', '^r & |token'), holder('r', '^r'), ALL)).verdict, 'holds');
  t.deepEqual(outcome(await refines(holder('r', '^r & |token'), holder('r', 'N < 5 && ^r'), ALL)), ['fails', 5, 1]);
});

test.serial(
  'an invariant of a Verilog design is proved under its assumptions, and a false lemma is not used',
  async (t) => {
    const guarded = clocked(
      'm',
      'reg [N-1:0] r = 0;\nalways @(posedge clk) r <= r ^ d;\nalways @* assume (!(^d));\nassign q = ^r;',
    );
    t.is((await check(guarded, [{ invariant: '!q' }], ALL)).verdict, 'holds');
    const result = await check(clocked('m', `${RING}\nassign q = N > 4 && token[4];`), [{ invariant: '!q' }], {
      ...ALL,
      lemmas: ['token = {0}'],
    });
    t.deepEqual(outcome(result.properties[0]), ['fails', 5, 5]);
  },
);

test.serial('BLIF families are proved by an invariant too', async (t) => {
  t.like(await check(blifRing(PARITY), [{ invariant: 'seen' }]), { verdict: 'holds', widths: { from: 2, step: 1 } });
  t.is((await equiv(blifRing(PARITY), blifRing(ANY))).verdict, 'holds');
  const { properties, warnings } = await check(blifRing(ANY), [{ invariant: '!t[3]' }], { lemmas: ['t = {0}'] });
  t.deepEqual(outcome(properties[0]), ['fails', 4, 4]);
  t.regex(warnings.join(), /lemma .* is false/);
  const mixed = { name: 'one.v', text: 'module one #(parameter N = 2) (output seen); assign seen = 1; endmodule' };
  t.is((await equiv(mixed, blifRing(PARITY), ALL)).verdict, 'holds');
});

test.serial('a deadlock of a family is found at its least width, or ruled out by an invariant', async (t) => {
  const blocking = (inputs, rows) => ({
    name: 'ring.mv',
    text: `.model ring\n.parameter n from 2\n.outputs go\n.latch t[n-1] t[0]\n.reset t[0]\n1
.for i from 1 to n-1\n.latch t[i-1] t[i]\n.reset t[i]\n0\n.endfor\n.table ${inputs} -> go\n${rows}\n.end\n`,
  });
  const never = await check(blocking('t[0] t[1]', '0 - 1\n1 0 1'), [], { deadlock: true });
  t.deepEqual(outcome(never.properties[0]), ['holds']);
  const atLast = await check(blocking('t[n-1]', '0 1'), [], { deadlock: true });
  t.deepEqual(outcome(atLast.properties[0]), ['fails', 2, 2]);
});

testWith('mona')('MONA finds the certificate of a family valid, and not once its invariant is gone', async (t) => {
  let program;
  await check(blifRing(PARITY), [{ invariant: '!(t[0] * t[1])' }], { certificate: (text) => (program = text) });
  const isValid = (text) => mona(folderWith(t), text).stdout.includes('Formula is valid');
  t.true(isValid(program));
  t.false(isValid(program.replace(/(pred invariant\([^)]*\) =)[^;]*;/, '$1 true;')));
  await equiv(blifRing(PARITY), blifRing(ANY), { certificate: (text) => (program = text) });
  t.true(isValid(program));
});

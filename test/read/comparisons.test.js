import test from 'ava';
import { check, simulate } from '../../dist/index.js';
import { range } from '../support/random.js';

const bus = (name, width) => range(width).map((bit) => `${name}[${bit}]`);
const inputs = (names, more = '') => `.model m\n.inputs ${names.join(' ')}\n.outputs z\n${more}.table z\n0\n`;
const free = inputs([...bus('a', 3), ...bus('b', 2), 'k'], '.mv k 5\n');
const verdicts = async (design, invariant) =>
  (await check(design, [{ invariant }])).properties.map(({ verdict }) => verdict[0]).join('');

const RELATIONS = {
  '==': (left, right) => left === right,
  '!=': (left, right) => left !== right,
  '<': (left, right) => left < right,
  '<=': (left, right) => left <= right,
  '>': (left, right) => left > right,
  '>=': (left, right) => left >= right,
};

for (const [relation, isMet] of Object.entries(RELATIONS)) {
  test(`${relation} agrees with JavaScript on buses, numbers and numeric signals`, async (t) => {
    const cases = range(8).flatMap((a) =>
      range(4).flatMap((b) => [
        [`a=${a} && b=${b} -> a ${relation} b`, isMet(a, b)],
        [`a=${a} && k=${b + 1} -> k${relation}a`, isMet(b + 1, a)],
        [`a=${a} -> a${relation}${2 * b}`, isMet(a, 2 * b)],
        [`a=${a} -> 3'd${b} ${relation} a[2:0]`, isMet(b, a)],
        [`k=${a % 5} -> k ${relation} ${b}`, isMet(a % 5, b)],
      ]),
    );
    const expected = cases.map(([, holds]) => (holds ? 'h' : 'f')).join('');
    t.is(await verdicts(free, cases.map(([text]) => text).join(';')), expected);
  });
}

test("numbers may be Verilog's literals, and a bound may pass the width", async (t) => {
  const same = ["3'b1_01", "8'h05", "'o5", "4'D5", '0x5', 'b101'].map((five) => `a == ${five} <-> a=5`);
  t.is(await verdicts(free, [...same, "a < 8'hff", "z == 1'b0", 'a < 7 || a > 6'].join(';')), 'hhhhhhhhh');
  await t.throwsAsync(verdicts(free, "a == 2'd5"), { message: /does not fit in its own 2 bits/ });
  await t.throwsAsync(verdicts(free, 'a == 8'), { message: /does not fit in the 3 bits/ });
  await t.throwsAsync(verdicts(free, 'a == bb'), { message: /no signal `bb`/ });
});

test('a wire may be spelled like a comparison or a number', async (t) => {
  const design = inputs(['v<0>', 'v<1>', 'n[-1]', 'n[0]', '1', 'p', 'b1']);
  t.is(await verdicts(design, 'v<1>=1 <-> v>=2; v<1 <-> !v<1> * !v<0>; n[-1] -> n[0:-1] != 2; n[0] <-> n>1'), 'hhhh');
  t.is(await verdicts(design, 'p == 1 <-> (p <-> "1"); p != 1 <-> !p; p != b1 <-> p ^ b1; v == 1 <-> v=1'), 'hhhh');
  t.regex((await check(design, [{ invariant: 'p == 1' }])).warnings.join(), /signal named `1`/);
});

test('named values can be equal, but have no order', async (t) => {
  const design = inputs(['s', 'r'], '.mv s,r 3 IDLE BUSY DONE\n');
  t.is(await verdicts(design, 's == BUSY <-> s=BUSY; s != r <-> !(s == r)'), 'hh');
  await t.throwsAsync(verdicts(design, 's < 2'), { message: /no order/ });
  await t.throwsAsync(verdicts(design, 's == BUZY'), { message: /no value `BUZY`/ });
});

test("a family's bare bus is not taken for a number", async (t) => {
  const family = '.model f\n.parameter n from 4\n.inputs a[0:n-1]\n.outputs y\n.names a[0] y\n1 1\n';
  for (const invariant of ['a < 5', 'a == 1']) await t.throwsAsync(verdicts(family, invariant), { message: /one bit/ });
  t.is(await verdicts(family, 'a[1:0] < 1 -> !y; a[1:0] < 3'), 'hf');
});

test('comparisons stand in macros, under temporal operators and in quotes', async (t) => {
  t.is((await check(free, [{ ctl: '\\DEFINE P a < 4\nAG(\\P || a[2]);' }])).verdict, 'holds');
  t.deepEqual((await simulate(free, { where: '0 in "a > 6"' })).trace.buses.a, ['7']);
});

test('a chain of implications groups to the right, with a warning', async (t) => {
  const chain = await check(free, [{ invariant: 'z -> a[0] -> b[0]' }]);
  t.is(chain.verdict, 'holds');
  t.regex(chain.warnings.join(), /`z -> a\[0\] -> b\[0\]`.*to the right/);
  t.notRegex((await check(free, [{ invariant: 'z -> (a[0] -> b[0])' }])).warnings.join(), /to the right/);
});

import test from 'ava';
import { solve } from '../../dist/index.js';

const files = {
  'a.mona': 'include "b.mona";',
  'b.mona': 'include "a.mona"; # b',
  'even.mona': 'pred small(var1 x) = x < 2;',
  'bad.dfa': 'MONA DFA\nnumber of variables: x',
};
const load = (name) => ({ name, text: files[name] });

const faults = [
  ['var2 Carry;\n0 in Cary;', '2:6', /`Cary` is not declared/],
  ['var1 x; x in x;', '1:14', /expected a set, but this is a position/],
  ['var1 x; x = ;', '1:13', /expected a formula or term, but found `;`/],
  ['var1 x\nx = 1;', '2:1', /expected `;`/],
  ['var1 x, x;', '1:9', /declared twice/],
  ['pred p(x) = true; p(1, 2);', '1:19', /takes 1 argument/],
  ['var1 x; x = 2 - 5;', '1:13', /cannot be negative/],
  ['var1 x; x = 2000000000;', '1:13', /at most/],
  ['true; /* open', '1:7', /never closed/],
  ['var1 x; x.0 = x;', '1:10', /needs tree mode/],
  ['include "a.mona";', '1:9', /include cycle: a.mona -> b.mona -> a.mona/],
  ['import("bad.dfa");', '2:22', /not a MONA automaton/],
];

for (const [text, where, message] of faults) {
  test(`${JSON.stringify(text)} is refused at ${where}`, async (t) => {
    const { location } = await t.throwsAsync(solve(text, { load }), { name: 'InputError', message });
    t.is(`${location.line}:${location.column}`, where);
  });
}

test('several faults are reported at once, with a suggestion for a misspelt name', async (t) => {
  const error = await t.throwsAsync(solve('var2 Carry;\npred p = 0 in Cary;\np & & p;\np & Carry;'));
  t.deepEqual(
    [error, ...error.others].map(({ location }) => location.line),
    [2, 3, 4],
  );
  t.is(error.hint, 'did you mean `Carry`?');
});

test('an included file declares for its includer, and a comment may be very long', async (t) => {
  t.is(
    (await solve(`include "even.mona"; /* ${'*x'.repeat(200_000)} */ # ${'y'.repeat(200_000)}\nsmall(1);`, { load }))
      .verdict,
    'valid',
  );
});

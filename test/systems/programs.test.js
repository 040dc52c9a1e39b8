import test from 'ava';
import { check } from '../../dist/node/library.js';
import { elgot, folderWith, mona, testWith } from '../support/run.js';

const outcome = ({ verdict, counterexample: trace }) => (trace ? [verdict, trace.width, trace.length] : [verdict]);
const outcomes = async (text, options) =>
  (await check({ name: 'system.mona', text }, [], { timeout: 60, ...options })).properties.map(outcome);

/** A step flips two neighbours, so the number of 1s stays even, and every such set is reached. */
const FLIPS = `m2l-str;
var2 X, X';
pred start = empty(X);
pred step = ex1 p, q: q = p + 1 & all1 r: (r in X' <=> r in X) <=> (r ~= p & r ~= q);
`;
const NOT_ONE = 'verify "not one" ~(ex1 p: X = {p});';

/** Two counters, of which the second never overtakes the first. */
const COUNTERS = `var1 a, a', b, b';
pred start = a = 0 & b = 0;
pred step = (a' = a + 2 & b' = b) | (b < a & b' = b + 1 & a' = a);
`;

test.serial('an invariant that counts is learnt, and failures have the least size and length', async (t) => {
  const text = `${FLIPS}${NOT_ONE}\nverify ~(0 in X & 3 in X & 1 notin X & 2 notin X);\nverify ~(X = $ & 4 in $);`;
  t.deepEqual(await outcomes(text), [['holds'], ['fails', 4, 4], ['fails', 6, 4]]);
});

test.serial('in `ws1s` a position is an unbounded counter', async (t) => {
  t.deepEqual(await outcomes(`${COUNTERS}verify a ~= 7;\nverify b ~= a + 3;\nverify b ~= 3;`), [
    ['holds'],
    ['holds'],
    ['fails', undefined, 6],
  ]);
});

test.serial('a position in the state of a string lies within it', async (t) => {
  const walker =
    "m2l-str;\nvar1 p, p';\nvar2 S, S';\npred start = p = 0 & empty(S);\npred step = p' = p + 1 & S' = S union {p};\n";
  t.deepEqual(await outcomes(`${walker}verify p notin S;\nverify 2 notin S;`), [['holds'], ['fails', 4, 4]]);
  t.deepEqual(await outcomes(walker, { deadlock: true }), [['fails', 1, 1]]);
});

test.serial('a lemma is proved, and never assumed', async (t) => {
  const result = await check(`${FLIPS}verify 2 notin X;`, [], { lemmas: ['empty(X)'] });
  t.deepEqual(outcome(result.properties[0]), ['fails', 3, 2]);
  t.regex(result.warnings.join(), /lemma `empty\(X\)` is false/);
  const helped = await check(`${COUNTERS}verify b ~= a + 1;`, [], { lemmas: ['b <= a'], timeout: 60 });
  t.like(helped.properties[0], { verdict: 'holds', invariant: ['b <= a'] });
});

test.serial('a system without a start, or a step that never fires, earns a warning', async (t) => {
  t.regex((await check(`${FLIPS.replace('empty(X)', 'false')}verify false;`)).warnings.join(), /no start state/);
  t.regex(
    (await check(`${FLIPS.replace('ex1 p, q:', '~empty(X) & ex1 p, q:')}verify empty(X);`)).warnings.join(),
    /no transition ever fires/,
  );
});

test.serial('what is no system is refused', async (t) => {
  const refused = (text, message) => t.throwsAsync(check(text), { name: 'InputError', message });
  await refused("var2 X, X';\npred start = true;\nverify true;", /predicate `step`/);
  await refused(`${FLIPS}var0 input;\nverify input;`, /`input`, which is no part of the state/);
  await refused(`${FLIPS}verify X = X';`, /about one state, but mentions `X'`/);
  await refused(`${FLIPS}verify restrict(0 notin X);`, /neither true nor false/);
  await refused(FLIPS, /no property/);
});

test.serial('what would change the states unnoticed is refused', async (t) => {
  const refused = (text, message, options) => t.throwsAsync(check(text, [], options), { name: 'InputError', message });
  await refused(`${COUNTERS}var2 All;\nallpos All;\nverify a in All;`, /`allpos` or `lastpos`/);
  await refused(`${COUNTERS}lastpos a;\nverify b <= a;`, /`allpos` or `lastpos`/);
  await refused(`${FLIPS}var2 $';\n${NOT_ONE}`, /`\$` cannot have a twin/);
  const vague = FLIPS.replace('empty(X)', 'empty(X) | restrict(0 in X)');
  await refused(`${vague}verify ~empty(X);`, /`start` is neither true nor false/);
  await refused(`${COUNTERS}verify a < 4;`, /only one formula/, { lemmas: ['true; defaultwhere1(p) = p < 4'] });
});

test.serial('a property that has no regular invariant leaves the next one its time', async (t) => {
  const text = `var1 a, a', b, b';
pred start = a = 0 & b = 0;
pred step = (a' = a + 2 & b' = b + 1) | (b > 0 & a' = a - 2 & b' = b - 1);
verify b = 0 => a = 0;
verify a ~= 4;`;
  t.deepEqual(await outcomes(text, { timeout: 12 }), [['unknown'], ['fails', undefined, 3]]);
});

test.serial('a trace has a column for each process', (t) => {
  const folder = folderWith(t, { 'flips.mona': `${FLIPS}verify 1 notin X;` });
  const { stdout, status, stderr } = elgot(['check', 'flips.mona', '--certificate', 'proof.mona'], { cwd: folder });
  t.is(status, 1);
  t.regex(stdout, /least size 2, 2 states.*\n\n +step +#0 +#1\n +0 +X=0 +X=0\n +1 +X=1 +X=1\n/);
  t.regex(stderr, /no certificate is written/);
});

testWith('mona')('MONA finds each kind of certificate valid, and a weakened one invalid', async (t) => {
  const isValid = (text) => mona(folderWith(t), text).stdout.includes('Formula is valid');
  for (const text of [FLIPS + NOT_ONE, `${COUNTERS}verify b ~= a + 3;`]) {
    let program;
    await check(text, [], { certificate: (written) => (program = written) });
    t.true(isValid(program));
    t.false(isValid(program.replace(/(pred invariant\([^)]*\) =)[^;]*;/, '$1 true;')));
  }
});

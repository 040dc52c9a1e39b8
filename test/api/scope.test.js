// No proof is of nothing, and each says what it covered.

import test from 'ava';
import { check, equiv, refines } from '../../dist/index.js';
import { elgot, folderWith } from '../support/run.js';

const gate = (name, rows) => `.model ${name}\n.inputs a b\n.outputs y\n.names a b y\n${rows}\n.end\n`;
const aiger = (counts, ...literals) => `aag 2 2 0 ${counts}\n2\n4\n${literals.map((each) => `${each}\n`).join('')}`;

test('designs without outputs are refused', async (t) => {
  const family = '.model f\n.parameter n\n.inputs a[0:n-1]\n';
  for (const design of [aiger('0 0'), family, '.model m\n.inputs a\n'])
    for (const question of [equiv, refines])
      await t.throwsAsync(question(design, design), { message: /nothing to compare/ });
});

test('every section of an AIGER file is compared', async (t) => {
  // An output, then a bad state, a constraint, a justice property or a fairness constraint; or just a bad state.
  const kinds = [['1 0 1', 2], ['1 0 0 1', 2], ['1 0 0 0 1', 2, 1], ['1 0 0 0 0 1', 2], ['0 0 1']];
  for (const kind of kinds) {
    t.like(await equiv(aiger(...kind, 4), aiger(...kind, 4)), {
      verdict: 'holds',
      scope: { outputs: Number(kind[0][0]) + 1 },
    });
    t.is((await equiv(aiger(...kind, 4), aiger(...kind, 5))).verdict, 'fails');
  }
  t.is((await equiv(aiger('0 0 1', 4), aiger('1 0', 4), { match: 'order' })).verdict, 'holds');
  await t.throwsAsync(equiv(aiger('1 0 1', 2, 4), aiger('1 0', 2)), { message: /no output `b0`/ });
  await t.throwsAsync(equiv(aiger('0 0 2', 2, 4), aiger('0 0 1 1', 2, 4), { match: 'order' }), {
    message: /unmatched sections/,
  });
});

test('a check counts assertions, properties and assumptions', async (t) => {
  const design = { name: 'd.aag', text: aiger('0 0 2 1', 3, 0, 2) };
  t.like(await check(design), {
    verdict: 'holds',
    covers: [],
    scope: { tops: ['d'], assertions: 2, properties: 0, assumptions: 1 },
  });
  t.like((await check(design, [{ invariant: 'i0' }])).scope, { assertions: 0, properties: 1 });
});

test('two tops are for two designs, and a proof names them', (t) => {
  const cwd = folderWith(t, { 'all.blif': gate('and', '11 1') + gate('or', '00 0') + gate('same', '0- 0\n-0 0') });
  const compare = (...tops) =>
    elgot(['equiv', 'all.blif', 'all.blif', ...tops.flatMap((top) => ['--top', top])], { cwd });
  t.is(compare('and', 'or').status, 1);
  t.regex(compare('and', 'same').stdout, /^holds: .*\nCompared 1 output of `and` and `same`/);
  t.regex(compare('and', 'and', 'or').stderr, /at most twice/);
  t.is(elgot(['reach', 'all.blif', '--top', 'and', '--top', 'or'], { cwd }).status, 2);
  t.regex(elgot(['check', 'all.blif', '--invariant', 'y -> a'], { cwd }).stdout, /Checked 1 property of `and`/);
});

test('no repeated option is dropped', (t) => {
  const run = (...more) => elgot(['simulate', '-', '--json', ...more], { input: gate('and', '11 1') });
  for (const [option, ...values] of [
    ['--where', '0 in a', '0 in b'],
    ['--init', 'any', 'zero'],
    ['--steps', '1', '2'],
  ])
    t.regex(JSON.parse(run(...values.flatMap((value) => [option, value])).stdout).error.message, /takes one value/);
  t.is(run('--init', 'zero', '--init', 'zero').status, 0);
  t.regex(run('--without', 'first', '--without', 'second').stdout, /no technique `first`/);
});

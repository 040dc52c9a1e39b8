import test from 'ava';
import { equiv, refines } from 'elgot';
import { elgot, folderWith } from '../support/run.js';

/** Each output copies one input. */
function wires(inputs, copies) {
  const tables = Object.entries(copies).map(([output, input]) => `.names ${input} ${output}\n1 1\n`);
  return `.model m\n.inputs ${inputs}\n.outputs ${Object.keys(copies).join(' ')}\n${tables.join('')}.end\n`;
}

const BUS = wires('a[0] a[1] c', { 'y[0]': 'a[0]', 'y[1]': 'a[1]', z: 'c' });
const RENAMED = wires('b_0_ b_1_ c', { 'y[0]': 'b_0_', 'y[1]': 'b_1_', z: 'c' });

test('split bits pair whatever their spelling, and the result says how', async (t) => {
  const split = wires('a_1_ a_0_ c[0]', { 'y<1>': 'a_1_', 'y<0>': 'a_0_', z: 'c[0]' });
  const { verdict, scope } = await equiv(BUS, split);
  t.is(verdict, 'holds');
  t.is(scope.paired.map((pair) => pair.join('=')).join(' '), 'a[0]=a_0_ a[1]=a_1_ c=c[0] y[0]=y<0> y[1]=y<1>');
  t.is((await equiv(BUS, wires('a_1_ a_0_ c', { y_1_: 'a_0_', y_0_: 'a_1_', z: 'c' }))).verdict, 'fails');
});

test('no pairing is a guess', async (t) => {
  const [one, twice] = [wires('a[0]', { y: 'a[0]' }), wires('a_0_ a<0>', { y: 'a_0_' })];
  await t.throwsAsync(equiv(one, twice, { ignore: ['a<0>'] }), { message: /unmatched/ });
  t.is((await equiv(one, twice, { ignore: ['a<0>'], map: ['a[0]=a_0_'] })).verdict, 'holds');
  const wide = wires('a[0] a[1]', { y: 'a[0]' });
  await t.throwsAsync(equiv(wires('a', { y: 'a' }), wide, { ignore: ['a[1]'] }), { message: /unmatched/ });
});

test('`map` pairs vectors or bits, before names do', async (t) => {
  t.is((await equiv(BUS, RENAMED, { map: ['a=b'] })).verdict, 'holds');
  t.is((await equiv(BUS, BUS, { map: ['a[0]=a[1]', 'a[1]=a[0]'] })).verdict, 'fails');
  for (const [map, message] of [
    [['a=d'], /has no port `d`/],
    [['a=c'], /2 inputs with 1 input/],
    [['c=z'], /1 input with 1 output/],
    [['a=b', 'c=b[0]'], /two partners/],
    [['a'], /the form/],
  ])
    await t.throwsAsync(equiv(BUS, RENAMED, { map }), { message });
});

test('an ignored output is not compared, and an ignored input stays free', async (t) => {
  const scan = wires('scan a[0] a[1] c', { 'y[0]': 'a[0]', 'y[1]': 'scan', z: 'c', more: 'c' });
  const ignore = ['scan', 'more'];
  t.is((await equiv(BUS, scan, { ignore })).verdict, 'fails');
  t.is((await refines(scan, BUS, { ignore })).verdict, 'fails');
  for (const match of ['name', 'order']) {
    const { verdict, scope } = await equiv(BUS, scan, { match, ignore: [...ignore, 'y[1]'] });
    t.is(verdict, 'holds');
    t.like(scope, { outputs: 2, ignored: ['scan', 'y[1]', 'more'] });
  }
  await t.throwsAsync(equiv(BUS, BUS, { ignore: ['y', 'z'] }), { message: /every output is ignored/ });
  await t.throwsAsync(equiv(BUS, BUS, { ignore: ['w'] }), { message: /neither design has a port `w`/ });
});

test('an ignored input that both designs have is still the same input', async (t) => {
  const copy = wires('a', { y: 'a' });
  for (const match of ['name', 'order'])
    t.is((await equiv(copy, copy.replace('1 1', '0 1'), { match, ignore: ['a'] })).verdict, 'fails');
});

test('the text shows what was paired and ignored', (t) => {
  const cwd = folderWith(t, { 'a.blif': BUS, 'b.blif': RENAMED });
  const { stdout } = elgot('equiv a.blif b.blif --map a=b --ignore z'.split(' '), { cwd });
  t.true(stdout.endsWith('Paired `a[0]`..`a[1]` with `b_0_`..`b_1_`.\nIgnored `z`.\n'), stdout);
});

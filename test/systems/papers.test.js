import test from 'ava';
import { abstract, check, reach, refines } from '../../dist/index.js';
import { example, load } from '../support/run.js';

const system = (name) => example(`systems/${name}`);
const verdicts = ({ properties }) => properties.map(({ verdict }) => verdict);

/** The example with a fault, which shows that its property is not true for want of runs. */
function changed(name, from, to) {
  const { text, ...rest } = system(name);
  if (!text.includes(from)) throw new Error(`${name} has no ${from}`);
  return { ...rest, text: text.replace(from, to) };
}

for (const name of ['array', 'ring', 'channels', 'requests']) {
  test(`MUX (${name}) has mutual exclusion at every size, and its token reaches the third process`, async (t) => {
    const { text, ...rest } = system(`mux_${name}.mona`);
    const extended = { ...rest, text: `${text} verify ~ex1 i, j, k: i < j & j < k & k in Critical;` };
    const result = await check(extended, [], { load });
    t.deepEqual(verdicts(result), ['holds', 'fails']);
    t.is(result.properties[1].counterexample.width, 3);
  });
}

test('Bakery has mutual exclusion, though its tickets keep growing', async (t) => {
  t.deepEqual(verdicts(await check(changed('bakery.mona', 'verify', 'verify y1 < 5; verify'))), ['fails', 'holds']);
});

test("Bakery's abstraction has nine states, and shows exclusion and accessibility", async (t) => {
  const { text, warnings } = await abstract(system('bakery.mona'), system('bakery_predicates.mona'));
  t.deepEqual(warnings, []);
  t.is((await reach(text)).states, '9');
  const result = await check(text, [{ invariant: 'property1 * !deadlock' }, { ltl: 'G(waiting1 -> F critical1)' }]);
  t.deepEqual(verdicts(result), ['holds', 'holds']);
});

test('Illinois gives the latest value, unless a dirty line is shared without being written back', async (t) => {
  t.is((await check(system('illinois.cub'))).verdict, 'holds');
  t.is((await check(changed('illinois.cub', '; Memory := Copy[j]', ''))).verdict, 'fails');
});

test('Futurebus+ fails with two caches when an exclusive line is written during a split read', async (t) => {
  const { width, length, signals } = (await check(system('futurebus_bug.cub'))).properties[0].counterexample;
  t.is(width, 2);
  t.deepEqual(
    signals.transition.slice(0, length - 1).map((name) => name.replace(/\[.*/, '')),
    ['read_shared_alone', 'split_read_shared', 'write', 'shared_response'],
  );
});

test('the repaired Futurebus+ is coherent for any number of caches, and every transition fires', async (t) => {
  const { verdict, warnings } = await check(system('futurebus.cub'));
  t.deepEqual([verdict, warnings], ['holds', []]);
});

test('the abstraction of Futurebus+ proves the repair, and keeps the bug', async (t) => {
  for (const [name, verdict] of [
    ['futurebus.cub', 'holds'],
    ['futurebus_bug.cub', 'fails'],
  ]) {
    const { text } = await abstract(system(name), system('futurebus_predicates.cub'));
    t.is((await check(text, [{ invariant: 'property1' }])).verdict, verdict);
  }
});

const network = (...names) => refines(...names.map((name) => system(`network/${name}.mv`)), { load });

test('the network invariant meets both premises, and is never incoherent', async (t) => {
  t.is((await network('cache', 'invariant')).verdict, 'holds');
  t.is((await network('cache_and_invariant', 'invariant')).verdict, 'holds');
  t.is((await check(system('network/invariant.mv'), [{ invariant: '!state=BAD' }], { load })).verdict, 'holds');
  t.is((await network('cache_and_invariant', 'cache')).verdict, 'fails');
});

test('the earlier invariant cannot follow a read while it is shared', async (t) => {
  const { signals } = (await network('cache_and_earlier', 'earlier')).counterexample;
  t.is(signals.state.at(-1), 'SHARED');
  t.regex(signals.command.at(-1), /^READ_/);
  t.is((await network('cache', 'earlier')).verdict, 'fails');
});

test("Lamport's algorithm excludes, and starves a process: against the paper, even one of two", async (t) => {
  const properties = [{ file: system('lamport.ctl') }];
  for (const assume of [[], ['!wants3']])
    t.deepEqual(verdicts(await check(system('lamport.mv'), properties, { assume })), ['holds', 'fails']);
  const hasty = changed('lamport.mv', '0 - DELAY1', '0 - RETEST_Y');
  t.is(verdicts(await check(hasty, properties))[0], 'fails');
});

test('a write race is a deadlock, until one of the writes may be lost', async (t) => {
  const { deadlock } = (await check(system('race.mv'), [], { deadlock: true })).properties[0].counterexample;
  t.like(deadlock.table.inputs, { writes1: '1', writes2: '1' });
  const yielding = changed('race.mv', 'WRITE   - - RELEASE 1 0', 'WRITE - - RELEASE 1 0\nWRITE - - WRITE 0 0');
  t.is((await check(yielding, [], { deadlock: true })).verdict, 'holds');
});

import test from 'ava';
import { check } from '../../dist/index.js';
import { designText, randomDesign } from '../support/designs.js';
import { allows, valuationsOf } from '../support/enumerate.js';
import { randomFrom, seeds } from '../support/random.js';
import { elgot, example } from '../support/run.js';

/** The length of a shortest run to a state without a successor: Infinity if there is none, and 0 if nothing starts. */
function shortestDeadlock(design, isAssumed) {
  const { latches, tables, resets } = design;
  const state = (values) => latches.map(({ output }) => values[output]).join();
  const nextState = (values) => latches.map(({ input }) => values[input]).join();
  const isStart = (values) => resets.every((table) => allows(table, values));
  const read = tables.filter(({ outputs }) => resets.some(({ inputs }) => inputs.includes(outputs[0])));
  const starts = valuationsOf({ ...design, tables: read }).filter(isStart);
  if (starts.length === 0) return 0;
  const steps = valuationsOf(design).filter(isAssumed);
  const seen = new Set();
  let layer = new Set(starts.map(state));
  for (let length = 1; layer.size > 0; length++) {
    const taken = steps.filter((values) => layer.has(state(values)) && (length > 1 || isStart(values)));
    if (new Set(taken.map(state)).size < layer.size) return length;
    layer = new Set(taken.map(nextState).filter((key) => !seen.has(key)));
    for (const key of layer) seen.add(key);
  }
  return Infinity;
}

test('random partial designs have the deadlocks that a search of their states finds', async (t) => {
  const lengths = new Set();
  for (const seed of seeds(300)) {
    const random = randomFrom(seed);
    const design = randomDesign(random, random.pick([0.2, 0.4, 0.8]));
    const [assume, isAssumed] = random.pick([
      [[], () => true],
      [[], () => true],
      [['i=1'], ({ i }) => i === 1],
      [['s0=1 -> o=0'], ({ s0, o }) => s0 !== 1 || o === 0],
    ]);
    const expected = shortestDeadlock(design, isAssumed);
    const engine = random.pick(['auto', 'automata', 'bdd', 'sat']);
    const found = await check(designText(design), [], { deadlock: true, assume, engine }).then(
      ({ verdict, properties }) => (verdict === 'holds' ? Infinity : properties[0].counterexample.length),
      (error) => (/has no infinite run/.test(error.message) ? 0 : error.message),
    );
    t.is(found, expected, `seed ${seed}`);
    lengths.add(expected);
  }
  for (const length of [0, 1, 2, 3, Infinity]) t.true(lengths.has(length), `no case of length ${length}`);
});

const DOOMED = `.model doomed
.inputs go
.outputs next
.mv count, next 3
.table go count -> next
- 0 1
1 1 2
.latch next count
.reset count
0
`;

test('a design without an infinite run gets its trace, with no value where a table gives none', async (t) => {
  await t.throwsAsync(check(DOOMED, [{ invariant: 'go' }]), { message: /has no infinite run/ });
  const { signals, deadlock } = (await check(DOOMED, [], { deadlock: true })).properties[0].counterexample;
  t.like(signals, { count: ['0', '1', '2'], next: ['1', '2', '-'] });
  t.like(deadlock.table, { line: 5, outputs: ['next'], inputs: { count: '2' } });
});

test('an assumption is blamed only if no step can meet it', async (t) => {
  const traceUnder = async (assumption) =>
    (await check(DOOMED, [], { deadlock: true, assume: [assumption] })).properties[0].counterexample;
  t.like(await traceUnder('go'), { length: 3, deadlock: { table: { inputs: { go: '1', count: '2' } } } });
  t.like(await traceUnder('!go'), { length: 2, deadlock: { table: { inputs: { go: '0', count: '1' } } } });
  t.deepEqual((await traceUnder('!count=0')).deadlock, {});
});

test('the command names the conflicting writes', (t) => {
  const { status, stdout } = elgot(['check', 'examples/systems/race.mv', '--deadlock']);
  t.is(status, 1);
  t.regex(stdout, /table for `next_owner` on line 15 of .*race\.mv allows nothing for writes1=1 writes2=1/);
});

test('what `--deadlock` would ignore is refused', async (t) => {
  await t.throwsAsync(check(DOOMED, [{ invariant: 'go' }], { deadlock: true }), { message: /of its own/ });
  const options = { deadlock: true, width: 2, assume: ['TRUE'] };
  await t.throwsAsync(check(example('systems/illinois.cub'), [], options), { message: /takes no `--assume`/ });
});

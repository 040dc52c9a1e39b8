import test from 'ava';
import { abstract, check } from '../../dist/index.js';
import { product, randomFrom, range, seeds } from '../support/random.js';
import { example } from '../support/run.js';

/** Each is a formula about the set `A`, and its meaning on an array of bits. None counts past two. */
const CONDITIONS = [
  ['empty(A)', (bits) => !bits.includes(1)],
  ['all1 p: p in A', (bits) => !bits.includes(0)],
  ['0 in A', (bits) => bits[0] === 1],
  ['ex1 p, q: p < q & p in A & q in A', (bits) => bits.indexOf(1) < bits.lastIndexOf(1)],
  ['ex1 p, q: p < q & p in A & q notin A', (bits) => /10/.test(bits.join(''))],
];
const changing = (bits, from) =>
  range(bits.length).flatMap((at) => (bits[at] === from ? [bits.with(at, 1 - from)] : []));
const MOVES = [
  ["ex1 p: p notin A & A' = A union {p}", (bits) => changing(bits, 0)],
  ["ex1 p: p in A & A' = A \\ {p}", (bits) => changing(bits, 1)],
  ["all1 p: p in A' <=> p notin A", (bits) => [bits.map((bit) => 1 - bit)]],
  ["A' = {0}", (bits) => [bits.map((_, at) => Number(at === 0))]],
];
/** Whatever these conditions and moves can do, they can do at this size or below. */
const LARGEST_SIZE = 7;
const STATES = range(LARGEST_SIZE).flatMap((size) => product(range(size + 1).map(() => [0, 1])));

/** The rows of the table whose heading ends so, each without its blanks. */
function rowsOf(text, ending) {
  const table = text.split(/^(?=\.table|\.reset|\.end)/m).find((part) => ending.test(part.split('\n')[0]));
  const rows = table.trim().split('\n');
  return rows.flatMap((row) => (row.startsWith('.') ? [] : row.replaceAll(' ', ''))).sort();
}

test('the abstractions of random systems are those that a list of their states gives', async (t) => {
  for (const seed of seeds(30)) {
    const random = randomFrom(seed);
    const [start, property, ...predicates] = range(random.between(3, 6)).map(() => random.pick(CONDITIONS));
    const moves = range(random.between(1, 3)).map(() => ({
      guard: random.pick(CONDITIONS),
      wanted: random.chance(0.4),
      move: random.pick(MOVES),
    }));
    const step = moves.map(({ guard, wanted, move }) => `(${wanted ? '' : '~'}(${guard[0]}) & (${move[0]}))`);
    const { text, states } = await abstract(
      `m2l-str; var2 A, A'; pred start = ${start[0]}; pred step = ${step.join(' | ')}; verify ${property[0]};`,
      predicates.map(([formula], index) => `pred b${index} = ${formula};`).join('\n'),
    );

    const valuesOf = (bits) => predicates.map(([, holds]) => Number(holds(bits))).join('');
    const after = (bits) =>
      moves.flatMap(({ guard, wanted, move }) => (guard[1](bits) === wanted ? move[1](bits) : []));
    const reached = new Set(STATES.filter(start[1]).map(valuesOf));
    const expected = { starts: [...reached].sort(), steps: new Set(), ending: [], safe: [] };
    for (const values of reached) {
      const own = STATES.filter((bits) => valuesOf(bits) === values);
      for (const next of own.flatMap(after).map(valuesOf)) {
        reached.add(next);
        expected.steps.add(`${values}step${next}`);
      }
      if (own.every(property[1])) expected.safe.push(`${values}1`);
      if (own.some((bits) => after(bits).length === 0)) {
        expected.ending.push(`${values}1`);
        expected.steps.add(`${values}_${values}`);
      }
    }
    t.deepEqual(
      [states, ...[/^\.reset/, /-> transition/, /-> deadlock/, /-> property1/].map((ending) => rowsOf(text, ending))],
      [reached.size, expected.starts, [...expected.steps].sort(), expected.ending.sort(), expected.safe.sort()],
      `seed ${seed}`,
    );
  }
});

const COUNTER = `var1 n, n'; pred start = n = 0; pred step = n < 2 & n' = n + 1; verify "small" n < 2;`;

test('a failure in a state without a successor does not vanish', async (t) => {
  const { text } = await abstract(COUNTER, 'pred zero = n = 0; pred one = n = 1;');
  const { properties } = await check(text, [{ invariant: 'property1' }, { invariant: '!deadlock' }]);
  t.deepEqual(
    properties.map(({ counterexample }) => counterexample.length),
    [3, 3],
  );
});

test('a property that the predicates leave open is 0, with a warning', async (t) => {
  const { text, warnings } = await abstract(COUNTER, 'pred zero = n = 0;');
  t.regex(warnings.join(), /do not decide `small`/);
  t.is((await check(text, [{ invariant: 'property1' }])).properties[0].counterexample.length, 2);
});

test('predicates that would change the system, or say nothing of one state, are refused', async (t) => {
  const cases = [
    ['pred zero = n = 0; defaultwhere1(p) = p < 1;', /only a `pred`/],
    ['pred above(var1 p) = n > p;', /no predicate without parameters/],
    ["pred grows = n < n';", /about one state/],
    ['pred deadlock = n = 2;', /two signals `deadlock`/],
  ];
  for (const [predicates, message] of cases) await t.throwsAsync(abstract(COUNTER, predicates), { message });
  await t.throwsAsync(abstract(COUNTER.replace('n = 0', 'false'), 'pred zero = n = 0;'), { message: /no start state/ });
  await t.throwsAsync(abstract(example('arbiter.mv'), 'pred a = true;'), { message: /neither a Cubicle file/ });
});

test('a fault in the predicates of a Cubicle file is shown in its place', async (t) => {
  const faultIn = (text) => t.throwsAsync(abstract(example('systems/illinois.cub'), { name: 'own.cub', text }));
  const misspelt = await faultIn('(* one *)\npredicate dirty () { exists i. Stat[i] = Dirty }');
  t.like(misspelt.location, { file: 'own.cub', line: 2, column: 32 });
  t.regex((await faultIn('predicate dirty (i) { State[i] = Dirty }')).message, /without parameters/);
});

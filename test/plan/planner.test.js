import test from 'ava';
import { Budget } from '../../dist/base/budget.js';
import { Dag, inSlots, negate } from '../../dist/logic/dag.js';
import { Compiler } from '../../dist/plan/compile.js';
import { Planner } from '../../dist/plan/planner.js';
import { Statistics } from '../../dist/plan/statistics.js';
import { product, randomFrom, range, seeds } from '../support/random.js';

const VARIABLES = 5;

/** Every assignment to some tracks, as an object with a Boolean for each. */
const assignments = (tracks) =>
  product(tracks.map((track) => [false, true].map((value) => [track, value]))).map(Object.fromEntries);

const table = (tracks, holds) => ({ tracks, rows: assignments(tracks).map(holds) });
const lookUp = ({ tracks, rows }, values) => rows[tracks.reduce((row, track) => 2 * row + Number(values[track]), 0)];
const connective = (combine) => (left, right) =>
  table([...new Set([...left.tracks, ...right.tracks])], (values) =>
    combine(lookUp(left, values), lookUp(right, values)),
  );

/** An algebra for quantified Boolean formulas, which have no positions and no prefixes. */
const truthTables = {
  constant: (truth) => table([], () => truth),
  atom: (_, [track]) => table([track], (values) => values[track]),
  complement: ({ tracks, rows }) => ({ tracks, rows: rows.map((row) => !row) }),
  and: connective((left, right) => left && right),
  iff: connective((left, right) => left === right),
  rename: ({ tracks, rows }, target) => ({ tracks: tracks.map(target), rows }),
  project: (body, hidden) =>
    table(
      body.tracks.filter((track) => !hidden.has(track)),
      (values) => assignments([...hidden]).some((chosen) => lookUp(body, { ...values, ...chosen })),
    ),
  sizeOf: ({ rows }) => rows.length,
  rejectsAll: ({ rows }) => !rows.includes(true),
};

/** A node of the DAG, and its meaning by brute force. */
function randomFormula(random, dag, tracks, depth) {
  const operand = () => randomFormula(random, dag, tracks, depth - 1);
  const makers = {
    variable: (track = random.pick(tracks)) => ({
      node: dag.atom({ kind: 'boolean' }, [track]),
      holds: (values) => values[track],
    }),
    and: (parts = range(random.between(2, 3)).map(operand)) => ({
      node: dag.and(parts.map(({ node }) => node)),
      holds: (values) => parts.every(({ holds }) => holds(values)),
    }),
    iff: (left = operand(), right = operand()) => ({
      node: dag.iff(left.node, right.node),
      holds: (values) => left.holds(values) === right.holds(values),
    }),
    exists: (bound = tracks.filter(() => random.chance(0.35)), body = operand()) => ({
      node: dag.exists(bound, body.node),
      holds: (values) => assignments(bound).some((chosen) => body.holds({ ...values, ...chosen })),
    }),
    predicate: (body = operand()) => ({ node: dag.apply({ kind: 'predicate' }, [body.node]), holds: body.holds }),
  };
  const { node, holds } =
    makers[depth === 0 ? 'variable' : random.pick(['and', 'and', 'iff', 'exists', 'predicate'])]();
  const negated = random.chance(0.4);
  return { node: negate(node, negated), holds: (values) => holds(values) !== negated };
}

for (const without of [undefined, 'scheduling', 'blocks', 'track-order']) {
  test(`the planner decides Boolean formulas with truth tables${without ? `, without ${without}` : ''}`, (t) => {
    for (const seed of seeds(150)) {
      const budget = new Budget();
      const dag = new Dag(budget);
      const tracks = range(VARIABLES).map(() => dag.newTrack(0));
      const { node, holds } = randomFormula(randomFrom(seed), dag, tracks, 4);
      const ranked = inSlots(node, tracks);
      const planner = new Planner(truthTables, budget, new Statistics(), (technique) => technique !== without);
      const compiled = new Compiler([ranked], planner).automaton(ranked);
      const found = assignments(range(VARIABLES)).map((values) => lookUp(compiled, values));
      t.deepEqual(found, assignments(tracks).map(holds), `seed ${seed}`);
    }
  });
}

// Factoring, exhaustive simulation and sweeping, each against truth tables that are worked out one gate at a time.

import test from 'ava';
import { Budget } from '../../dist/base/budget.js';
import { factored } from '../../dist/gates/factor.js';
import { Graph, ONE, ZERO } from '../../dist/gates/graph.js';
import { sweep } from '../../dist/sat/sweeping/sweep.js';
import { plainKernel, ROW_BYTES, ROW_WORDS, vectorKernel } from '../../dist/sat/tables/kernel.js';
import { firstHit } from '../../dist/sat/tables/tabulate.js';
import { randomFrom, range, seeds } from '../support/random.js';

function finished(generator) {
  for (;;) {
    const { done, value } = generator.next();
    if (done) return value;
  }
}

function graphWith(count) {
  const graph = new Graph(new Budget());
  return { graph, inputs: range(count).map(() => graph.input()) };
}

/** The truth tables of some literals. Bit `row` is the value where the inputs spell `row`. */
function tablesOf(graph, count, literals) {
  const all = (1n << (1n << BigInt(count))) - 1n;
  const tables = [0n, ...range(count).map((input) => all ^ (all / ((1n << (1n << BigInt(input))) + 1n)))];
  const tableOf = (literal) => (literal & 1 ? all ^ tables[literal >> 1] : tables[literal >> 1]);
  for (let node = count + 1; node < graph.size; node++)
    tables.push(tableOf(graph.left(node)) & tableOf(graph.right(node)));
  return literals.map(tableOf);
}

const randomCubes = (random, width, count) => {
  const letters = random.pick(['01', '01-', '01---', '1-']);
  return range(count).map(() =>
    range(width)
      .map(() => random.pick(letters))
      .join(''),
  );
};

const plainSum = (graph, cubes, inputs) =>
  graph.any(
    cubes.map((cube) =>
      graph.all(inputs.flatMap((input, column) => (cube[column] === '-' ? [] : input ^ (cube[column] === '0')))),
    ),
  );

/** Two forms of one network of tables. In a near miss, one table of the second is wrong for one rare pattern. */
function randomPair(random, count, size, isNearMiss) {
  const { graph, inputs } = graphWith(count);
  const [ones, others] = [[...inputs], [...inputs]];
  const wrong = isNearMiss ? random.between(size - 12, size - 1) : -1;
  for (let index = 0; index < size; index++) {
    const columns = range(random.between(2, 5)).map(() => random.below(ones.length));
    const cubes = randomCubes(random, columns.length, random.between(1, 6));
    const mixed = random.below(ones.length);
    const one = plainSum(
      graph,
      cubes,
      columns.map((column) => ones[column]),
    );
    let other = factored(
      graph,
      cubes,
      columns.map((column) => others[column]),
    );
    if (index === wrong) other = graph.xor(other, graph.all(inputs.map((input) => input ^ random.below(2))));
    ones.push(graph.xor(one, ones[mixed]));
    others.push(graph.and(graph.or(other, others[mixed]), graph.and(other, others[mixed]) ^ 1));
  }
  const targets = range(8).map((back) => graph.xor(ones.at(-1 - back), others.at(-1 - back)));
  return { machine: { graph, inputs: count, latches: [], constraint: ONE, targets }, signals: others };
}

test('a factored cover is the sum of its cubes, whatever drives its columns', (t) => {
  for (const seed of seeds(600)) {
    const random = randomFrom(seed);
    const { graph, inputs } = graphWith(9);
    const width = random.pick([0, 1, 2, 3, 4, 5, 6, 6, 6, 7, 9, 15, 16]);
    const columns = range(width).map((column) =>
      column < 9 && random.chance(0.9) ? inputs[column] : random.pick([ZERO, ...inputs]) ^ random.below(2),
    );
    const cubes = randomCubes(random, width, random.below(30));
    const [made, expected] = tablesOf(graph, 9, [factored(graph, cubes, columns), plainSum(graph, cubes, columns)]);
    t.is(made, expected, `seed ${seed}`);
  }
});

test('the vector kernel exists, and computes what the plain one does', (t) => {
  const random = randomFrom(1);
  const rows = range(8 * ROW_WORDS).map(() => random.below(2 ** 32) | 0);
  for (const seed of seeds(60)) {
    const step = [seed % 6, ...range(4).map(() => random.below(8) * ROW_BYTES)];
    const words = rows.length + step.length;
    const [vector, plain] = [vectorKernel(words), plainKernel(new Int32Array(words))].map(({ memory, run }) => {
      memory.set([...rows, ...step]);
      run(rows.length * 4, words * 4);
      return memory.slice(0, words).join();
    });
    t.is(vector, plain, `seed ${seed}`);
  }
});

test('exhaustive simulation finds a hit just if there is one, though it be one pattern of all', (t) => {
  const outcomes = seeds(60).map((seed) => {
    const random = randomFrom(seed);
    const count = random.pick([3, 8, 11, 12, 16, 16]);
    const { graph, targets } = randomPair(random, count, 60, seed % 2 === 1).machine;
    const hits = tablesOf(graph, count, targets).reduce((any, table) => any | table);
    const hit = finished(
      firstHit(
        graph,
        range(count).map((input) => input + 1),
        targets,
      ),
    );
    if (hit) t.is((hits >> BigInt(hit.reduce((row, input) => row + 2 ** (input - 1), 0))) & 1n, 1n, `seed ${seed}`);
    else t.is(hits, 0n, `seed ${seed}`);
    return hit !== undefined;
  });
  t.true(outcomes.includes(true) && outcomes.includes(false));
});

test('exhaustive simulation takes constants, inputs and complements as targets', (t) => {
  const { graph, inputs } = graphWith(2);
  const hitOf = (...targets) => finished(firstHit(graph, [1, 2], targets));
  t.deepEqual([hitOf(ZERO), hitOf(ONE), hitOf(ZERO, inputs[1]), hitOf(graph.or(...inputs))], [undefined, [], [2], [1]]);
});

test('sweeping keeps every function, near misses included, and with enough conflicts removes the false targets', (t) => {
  let misses = 0;
  for (const seed of seeds(80)) {
    const random = randomFrom(seed);
    const count = random.pick([6, 14, 16]);
    const pair = randomPair(random, count, random.pick([20, 60, 150]), seed % 4 > 0);
    const machine = { ...pair.machine, targets: [...pair.machine.targets, ...pair.signals] };
    const expected = tablesOf(machine.graph, count, machine.targets);
    misses += expected.slice(0, 8).some((table) => table !== 0n);
    for (const conflicts of [2, 1_000_000]) {
      const { graph, targets } = finished(sweep(machine, { depth: 1, conflicts, skipped: 0, hasTwins: true }));
      t.true(
        tablesOf(graph, count, targets).every((table, index) => table === expected[index]),
        `seed ${seed}`,
      );
      if (conflicts > 2)
        t.true(
          targets.every((target, index) => expected[index] !== 0n || target === ZERO),
          `seed ${seed}`,
        );
    }
  }
  t.true(misses > 20);
});

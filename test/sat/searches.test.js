// Each search for one property by itself, against an enumeration of the states of random machines with constraints.

import test from 'ava';
import { Budget } from '../../dist/base/budget.js';
import { Blackboard } from '../../dist/gates/blackboard.js';
import { violationLatches } from '../../dist/gates/constraints.js';
import { withoutDuplicates } from '../../dist/gates/duplicates.js';
import { Graph, ONE, valueOf } from '../../dist/gates/graph.js';
import { valuesAlong } from '../../dist/gates/system.js';
import { proveInductively } from '../../dist/sat/induction/search.js';
import { checkBounded, proveByDepth } from '../../dist/sat/unrolling/bounded.js';
import { walk } from '../../dist/search/walk.js';
import { randomFrom, range, seeds } from '../support/random.js';

function randomMachine(seed) {
  const random = randomFrom(seed);
  const graph = new Graph(new Budget());
  const inputs = random.between(1, 3);
  const pool = range(inputs).map(() => graph.input());
  const currents = range(random.between(3, 12)).map(() => graph.input());
  const broken = graph.input();
  pool.push(...currents);
  const some = (from = pool) => random.pick(from) ^ random.below(2);
  const makers = [
    () => graph.and(some(), some()),
    () => graph.xor(some(), some()),
    () => graph.ifThenElse(some(), some(), some()),
    () => graph.all(range(random.between(3, 7)).map(() => some())),
    () => graph.xor(graph.and(some(), some()), graph.ifThenElse(some(), some(), graph.or(some(), some()))),
  ];
  range(random.between(4, 30)).forEach(() => pool.push(random.pick(makers)()));
  // Some latches count, so that runs are long.
  let carry = some();
  const latches = currents.map((current) => {
    if (random.chance(0.6)) return { current, next: some(), start: 0 };
    const next = graph.xor(current, carry);
    carry = graph.and(carry, current);
    return { current, next, start: 0 };
  });
  const violated = random.chance(0.6) ? graph.and(some(), some()) : 0;
  // A latch that forgets a violation is no constraint.
  const next = random.chance(0.85) ? graph.or(broken, violated) : graph.and(broken ^ 1, violated);
  latches.push({ current: broken, next, start: 0 });
  const goal = () => graph.all([some(), ...range(random.between(1, 5)).map(() => some(currents))]);
  const targets = range(random.chance(0.8) ? 1 : 2).map(() => graph.and(goal(), random.chance(0.9) ? next ^ 1 : ONE));
  return { graph, inputs, latches, targets, constraint: ONE };
}

/** Of a run to a target; `Infinity` if there is none. */
function leastLength({ graph, inputs, latches, targets }) {
  const values = new Uint8Array(graph.size);
  const lengths = new Map([[0, 1]]);
  for (const [state, length] of lengths)
    for (let letter = 0; letter < 2 ** inputs; letter++) {
      for (let node = 1; node < graph.size; node++)
        values[node] = graph.isGate(node)
          ? valueOf(values, graph.left(node)) & valueOf(values, graph.right(node))
          : (((state << inputs) | letter) >> (node - 1)) & 1;
      if (targets.some((target) => valueOf(values, target))) return length;
      const after = latches.reduce((bits, { next }, index) => bits | (valueOf(values, next) << index), 0);
      if (!lengths.has(after)) lengths.set(after, length + 1);
    }
  return Infinity;
}

function outcome(search, machine, bound = Infinity) {
  const facts = [];
  const blackboard = new Blackboard(machine.targets.length, bound, (fact) => facts.push(fact));
  const turns = search(machine, blackboard);
  while (!blackboard.isSettled && !turns.next().done);
  const { run } = blackboard;
  const isReal = run && valuesAlong(machine, run, machine.targets).at(-1).includes(1);
  return { length: run ? isReal && run.length : Infinity, blackboard, facts };
}

const machines = seeds(600).map((seed) => {
  const machine = randomMachine(seed);
  return { machine, length: leastLength(machine), name: `seed ${seed}` };
});

test('the machines are varied', (t) => {
  const count = (holds) => machines.filter(holds).length;
  t.true(count(({ length }) => length === Infinity) > 100);
  t.true(count(({ length }) => length > 5 && length < Infinity) > 30);
  t.true(count(({ machine }) => violationLatches(machine).length > 0) > 100);
  t.true(count(({ machine }) => withoutDuplicates(machine) !== machine) > 100);
});

test('IC3 finds a shortest run or a proof', (t) => {
  for (const { machine, length, name } of machines) {
    const found = outcome(proveInductively, machine);
    t.is(found.length, length, name);
    t.true(found.blackboard.isSettled, name);
  }
});

test('bounded model checking finds a shortest run', (t) => {
  for (const { machine, length, name } of machines)
    t.is(outcome(checkBounded, machine, 40).length, length < 40 ? length : Infinity, name);
});

test('k-induction never gives a depth below the shortest run, and proves some machines', (t) => {
  let proofs = 0;
  for (const { machine, length, name } of machines.slice(0, machines.length / 2)) {
    const depth = outcome(proveByDepth, machine).facts[0]?.depth ?? Infinity;
    if (length < Infinity) t.true(length <= depth, name);
    else if (depth > 0 && depth < Infinity) proofs++;
  }
  t.true(proofs > 10);
});

test('a depth is a proof only once runs of that length are ruled out', (t) => {
  const blackboard = new Blackboard(1);
  blackboard.note({ depth: 3, clear: 2 }, 'sat');
  t.false(blackboard.isSettled);
  blackboard.note({ clear: 3 }, 'sat');
  t.true(blackboard.isSettled);
});

test('removing duplicate latches keeps the shortest run', (t) => {
  for (const { machine, length, name } of machines) t.is(leastLength(withoutDuplicates(machine)), length, name);
});

test('a walk loops only if some run keeps the constraint for ever', (t) => {
  const graph = new Graph(new Budget());
  const [input, first, second] = range(3).map(() => graph.input());
  const latches = [
    { current: first, next: input, start: 0 },
    { current: second, next: first, start: 0 },
  ];
  const system = { graph, latches, constraint: ONE };
  t.true(walk(system, second ^ 1).loops);
  t.like(walk(system, graph.and(input, second ^ 1)), { loops: false, steps: 2 });
  t.like(walk(system, second), { loops: false, steps: 0 });
});

// Faults that are deep, or that unknown start values can hide for a while.

import test from 'ava';
import { equiv, refines } from '../../dist/index.js';
import { Blackboard } from '../../dist/gates/blackboard.js';
import { Budget } from '../../dist/base/budget.js';
import { Graph, ONE } from '../../dist/gates/graph.js';
import { valuesAlong } from '../../dist/gates/system.js';
import { simulateSwarm } from '../../dist/sat/swarm.js';
import { range } from '../support/random.js';

const summary = ({ verdict, counterexample: trace }) => [verdict, trace?.length, trace?.only, trace?.shortest];

test('swarm simulation gets past an input that clears a counter, and shortens its run', (t) => {
  const graph = new Graph(new Budget());
  const [clear, enable, ...bits] = range(9).map(() => graph.input());
  const latches = bits.map((current, index) => ({
    current,
    next: graph.and(clear ^ 1, graph.xor(current, graph.all([enable, ...bits.slice(0, index)]))),
    start: 0,
  }));
  const machine = { graph, inputs: 2, latches, constraint: ONE, targets: [graph.all(bits)] };
  const blackboard = new Blackboard(1);
  Array.from(simulateSwarm(machine, blackboard));
  const hits = valuesAlong(machine, blackboard.run, machine.targets).map(([hit]) => hit);
  t.deepEqual([hits.length, hits.indexOf(1)], [128, 127]);
});

test('two registers that can imitate one are not equivalent to it', async (t) => {
  const design = (second) =>
    `.model m\n.outputs y z\n.latch p p 3\n.latch q q 3\n.names p y\n1 1\n.names ${second} z\n1 1\n`;
  for (const engine of ['bdd', 'sat', 'auto']) {
    t.deepEqual(summary(await equiv(design('p'), design('q'), { engine })), ['fails', 1, 'second', undefined]);
    t.deepEqual(summary(await equiv(design('q'), design('p'), { engine })), ['fails', 1, 'first', undefined]);
  }
});

test('among hundreds of start values that the outputs show, a difference that another start hides is no failure', async (t) => {
  const shown = range(250).map((index) => `s${index}`);
  const design = (row) =>
    [
      `.model m\n.inputs a\n.outputs y ${shown.join(' ')}`,
      ...shown.map((name) => `.latch ${name} ${name} 3`),
      `.latch a q 3\n.names q y\n${row}\n`,
    ].join('\n');
  t.deepEqual(summary(await refines(design('0 1'), design('1 1'), { timeout: 30 })), ['fails', 2, 'first', undefined]);
});

// Bounded model checking: one more step at a time, so the first run found is a shortest one.

import { range } from '../base/collections.js';
import { Graph, valueOf, ZERO } from '../gates/graph.js';
import type { Blackboard, Coroutine } from '../gates/blackboard.js';
import { fanoutsOf, type Machine } from '../gates/machine.js';
import { Clausal } from './clausal.js';

const CONFLICTS_AT_A_TIME = 300;
/** Deeper than this, another engine will have to do. */
const MOST_GATES = 4_000_000;
const MOST_STEPS = 3000;

export function* checkBounded(machine: Machine, blackboard: Blackboard): Coroutine {
  const { graph, inputs, latches, targets } = machine;
  const unrolled = new Graph(graph.budget);
  const fanouts = fanoutsOf(machine);
  const clausal = new Clausal(unrolled, []);
  const { solver } = clausal;
  const frame = graph.budget.integers(graph.size);
  const firstInputs: number[] = [];
  for (let step = 0; step === 0 || (latches.length > 0 && unrolled.size < MOST_GATES && step < MOST_STEPS); step++) {
    frame.set(
      latches.map(({ next }) => (step === 0 ? ZERO : valueOf(frame, next))),
      inputs + 1,
    );
    firstInputs.push(unrolled.size);
    for (let input = 1; input <= inputs; input++) frame[input] = unrolled.input();
    for (let node = inputs + latches.length + 1; node < graph.size; node++) {
      const before = unrolled.size;
      frame[node] = unrolled.and(valueOf(frame, graph.left(node)), valueOf(frame, graph.right(node)));
      clausal.fanouts![frame[node] >> 1] = unrolled.size > before ? fanouts[node] : 2;
    }
    graph.budget.spend(graph.size);
    for (const [index, target] of targets.entries()) {
      if (blackboard.clear > step || blackboard.proved.has(index)) continue;
      const literal = clausal.literal(valueOf(frame, target));
      let reachable: boolean | undefined;
      while (reachable === undefined && blackboard.clear <= step && !blackboard.proved.has(index)) {
        reachable = solver.solve([literal], { conflicts: CONFLICTS_AT_A_TIME });
        if (reachable) {
          const run = firstInputs.map((first) =>
            range(inputs)
              .filter((input) => clausal.value(first + input) > 0)
              .map((input) => input + 1),
          );
          return blackboard.note({ run }, 'sat');
        }
        yield;
      }
      solver.add([literal ^ 1]);
      if (latches.length === 0) blackboard.note({ proved: [index] }, 'sat');
    }
    blackboard.note({ clear: step + 1 }, 'sat');
    yield;
  }
}

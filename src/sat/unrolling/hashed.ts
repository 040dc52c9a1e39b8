// A timeline that copies each step into one graph. Two designs compute much the same from their start states, and hashing
// then gives them the same gates.

import { range } from '../../base/collections.js';
import { Graph, valueOf, ZERO, type Literal } from '../../gates/graph.js';
import { fanoutsOf, type Machine } from '../../gates/machine.js';
import type { Run } from '../../gates/system.js';
import { Clausal } from '../clausal.js';
import type { SatSolver } from '../solver.js';
import type { Timeline } from './timeline.js';

const MOST_GATES = 4_000_000;

export class HashedTimeline implements Timeline {
  readonly solver: SatSolver;
  private readonly clausal: Clausal;
  private readonly fanouts: Int32Array;
  private readonly frame: Int32Array;
  private readonly firstInputs: number[] = [];

  constructor(private readonly machine: Machine) {
    const { budget, size } = machine.graph;
    this.clausal = new Clausal(new Graph(budget), []);
    this.solver = this.clausal.solver;
    this.fanouts = fanoutsOf(machine);
    this.frame = budget.integers(size);
  }

  get hasRoom(): boolean {
    return this.clausal.graph.size < MOST_GATES;
  }

  extend(): void {
    const { clausal, fanouts, frame, firstInputs } = this;
    const { graph, inputs, latches } = this.machine;
    const unrolled = clausal.graph;
    frame.set(
      latches.map(({ next }) => (firstInputs.length === 0 ? ZERO : valueOf(frame, next))),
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
  }

  literal(target: Literal): number {
    return this.clausal.literal(valueOf(this.frame, target));
  }

  run(): Run {
    return this.firstInputs.map((first) =>
      range(this.machine.inputs)
        .filter((input) => this.clausal.value(first + input) > 0)
        .map((input) => input + 1),
    );
  }
}

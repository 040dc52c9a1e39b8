import type { Literal } from '../gates/graph.js';
import type { Machine } from '../gates/machine.js';

/** Literals over latches, ascending, standing for the states that satisfy them all. */
export type StateCube = readonly Literal[];

/** Widens a state to the cube of the latches that its effect rests on. */
export class Lifter {
  private readonly values: Uint8Array;
  /** The dearest latch that a node's value needs. Inputs are free, as the run keeps them. */
  private readonly costs: Float64Array;
  private readonly neededIn: Int32Array;
  private lifts = 0;

  constructor(private readonly machine: Machine) {
    this.values = new Uint8Array(machine.graph.size);
    this.costs = new Float64Array(machine.graph.size);
    this.neededIn = new Int32Array(machine.graph.size);
  }

  /** `isTrue` gives the inputs and latches, which must make each goal true. Popular latches are kept in preference. */
  lift(
    goals: readonly Literal[],
    isTrue: (node: number) => boolean,
    popularity: Float64Array,
  ): { cube: StateCube; inputs: number[] } {
    const { values, costs, neededIn } = this;
    const { graph, inputs: inputCount, latches } = this.machine;
    const { operands } = graph;
    const firstGate = inputCount + latches.length + 1;
    const last = goals.reduce((most, goal) => Math.max(most, goal >> 1), firstGate - 1);
    for (let node = 1; node < firstGate; node++) {
      values[node] = Number(isTrue(node));
      costs[node] = node <= inputCount ? 0 : 1 / (1 + popularity[node]);
    }
    for (let node = firstGate; node <= last; node++) {
      const left = operands[node * 2];
      const right = operands[node * 2 + 1];
      const leftValue = values[left >> 1] ^ (left & 1);
      const rightValue = values[right >> 1] ^ (right & 1);
      const leftCost = costs[left >> 1];
      const rightCost = costs[right >> 1];
      values[node] = leftValue & rightValue;
      if (leftValue !== rightValue) costs[node] = leftValue ? rightCost : leftCost;
      else costs[node] = leftCost > rightCost === (leftValue === 1) ? leftCost : rightCost;
    }
    graph.budget.spend(last >> 2);

    const lift = ++this.lifts;
    for (const goal of goals) neededIn[goal >> 1] = lift;
    for (let node = last; node >= firstGate; node--) {
      if (neededIn[node] !== lift) continue;
      const left = operands[node * 2] >> 1;
      const right = operands[node * 2 + 1] >> 1;
      const leftHolds = values[left] !== (operands[node * 2] & 1);
      const rightHolds = values[right] !== (operands[node * 2 + 1] & 1);
      if (leftHolds && rightHolds) neededIn[left] = neededIn[right] = lift;
      else if (leftHolds || rightHolds) neededIn[leftHolds ? right : left] = lift;
      else if (neededIn[left] !== lift && neededIn[right] !== lift)
        neededIn[costs[left] <= costs[right] ? left : right] = lift;
    }
    const cube: Literal[] = [];
    const inputs: number[] = [];
    for (let node = 1; node < firstGate; node++) {
      if (node <= inputCount && values[node]) inputs.push(node);
      if (node > inputCount && neededIn[node] === lift) cube.push(node * 2 + 1 - values[node]);
    }
    return { cube, inputs };
  }
}

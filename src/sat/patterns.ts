// Simulation of 32 patterns at once, one a bit.

import { seededRandom } from '../base/hash.js';
import type { Machine } from '../gates/machine.js';
import type { Literal } from '../gates/graph.js';

export class Patterns {
  /** One word for each node. */
  readonly words: Int32Array;
  readonly random: () => number;
  private readonly carried: Int32Array;

  constructor(
    readonly machine: Machine,
    seed = 1,
  ) {
    this.words = machine.graph.budget.integers(machine.graph.size);
    this.carried = new Int32Array(machine.latches.length);
    this.random = seededRandom(seed);
  }

  word(literal: Literal): number {
    return this.words[literal >> 1] ^ -(literal & 1);
  }

  restart(): void {
    this.words.fill(0);
  }

  /** In a quarter of the patterns each input is mostly 0, and in another mostly 1, to get past wide gates and resets. */
  randomInputs(): void {
    const { words, random } = this;
    for (let input = 1; input <= this.machine.inputs; input++) {
      const rare = random() & random() & random();
      words[input] = (random() & 0xffff) | (rare & 0xff0000) | (~rare & 0xff000000);
    }
  }

  /** Neighbouring inputs are mostly equal, in stretches of about 4 to 32. Such numbers make long carries. */
  stretchedInputs(): void {
    const { words, random } = this;
    for (let input = 1, word = random(); input <= this.machine.inputs; input++) {
      word ^= random() & random() & (random() | 0xff) & (random() | 0xffff) & (random() | 0xffffff);
      words[input] = word;
    }
  }

  /** Computes the gates from the inputs and the latches. */
  settle(): void {
    const { words } = this;
    const { graph, inputs, latches } = this.machine;
    const { operands } = graph;
    for (let node = inputs + latches.length + 1; node < words.length; node++) {
      const left = operands[node * 2];
      const right = operands[node * 2 + 1];
      words[node] = (words[left >> 1] ^ -(left & 1)) & (words[right >> 1] ^ -(right & 1));
    }
    graph.budget.spend(1 + (words.length >> 4));
  }

  /** Puts one of the marked patterns in the place of each other. */
  keepOnly(marked: number): void {
    const { words } = this;
    const lowest = marked & -marked;
    if (marked !== -1)
      for (let node = 1; node < words.length; node++)
        words[node] = words[node] & lowest ? words[node] | ~marked : words[node] & marked;
  }

  /** Moves each latch to its next value. */
  tick(): void {
    const { latches, inputs } = this.machine;
    for (let index = 0; index < latches.length; index++) this.carried[index] = this.word(latches[index].next);
    this.words.set(this.carried, inputs + 1);
  }

  /** The patterns in which some target is 1. */
  hits(): number {
    return this.machine.targets.reduce((any, target) => any | this.word(target), 0);
  }
}

/** The inputs that are 1 in the lowest pattern that `hits` marks. */
export function inputsOf(words: ArrayLike<number>, inputs: number, hits: number): number[] {
  const ones = [];
  for (let input = 1; input <= inputs; input++) if (words[input] & hits & -hits) ones.push(input);
  return ones;
}

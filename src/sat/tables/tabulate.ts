// Works through whole truth tables, a row of patterns at a time.

import type { Graph, Literal } from '../../gates/graph.js';
import { plainKernel, ROW_BYTES, ROW_WORDS, STEP_WORDS, vectorKernel } from './kernel.js';
import { FIRST_INPUT, HITS, programFor } from './program.js';

const WITHIN_A_WORD = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];
const WITHIN_A_ROW = Math.log2(ROW_WORDS * 32);
/** Fewer steps in all are over before a module is compiled. */
const LEAST_STEPS_FOR_VECTORS = 10_000;
const STEPS_AT_A_TIME = 20_000;

/** The inputs that are 1 in some pattern that makes a target 1, if there is one. `inputs` are all that matter. */
export function* firstHit(
  graph: Graph,
  inputs: readonly number[],
  targets: readonly Literal[],
): Generator<void, number[] | undefined> {
  const { budget } = graph;
  const { steps, rows } = programFor(graph, inputs, targets);
  const count = steps.length / STEP_WORDS;
  const rounds = 2 ** Math.max(0, inputs.length - WITHIN_A_ROW);
  const words = rows * ROW_WORDS + steps.length;
  const plain = plainKernel(budget.integers(words));
  const { memory, run } = (count * rounds >= LEAST_STEPS_FOR_VECTORS && vectorKernel(words)) || plain;
  memory.set(steps, rows * ROW_WORDS);
  const rowOf = (index: number): number => (FIRST_INPUT + index) * ROW_WORDS;
  for (let index = 0; index < Math.min(inputs.length, WITHIN_A_ROW); index++)
    for (let word = 0; word < ROW_WORDS; word++)
      memory[rowOf(index) + word] = WITHIN_A_WORD[index] ?? -((word >> (index - WITHIN_A_WORD.length)) & 1);
  const roundsAtATime = Math.ceil(STEPS_AT_A_TIME / count);
  for (let round = 0; round < rounds; round++) {
    // In a Gray code, each round changes one input.
    if (round > 0) {
      const row = rowOf(WITHIN_A_ROW + 31 - Math.clz32(round & -round));
      memory.fill(~memory[row], row, row + ROW_WORDS);
    }
    run(rows * ROW_BYTES, words * 4);
    for (let word = 0; word < ROW_WORDS; word++) {
      const hits = memory[HITS * ROW_WORDS + word];
      if (hits !== 0) return inputs.filter((_, index) => memory[rowOf(index) + word] & hits & -hits);
    }
    budget.spend(count);
    if (round % roundsAtATime === 0) yield;
  }
  return undefined;
}

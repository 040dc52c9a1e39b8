// Tries every input, where a target has few. This is what decides multipliers, on which all else is exponential too,
// but with a far larger constant.

import type { Blackboard, Coroutine } from '../gates/blackboard.js';
import { rebuilt, type Machine } from '../gates/machine.js';

const MOST_INPUTS = 34;
/** Words simulated for each gate in turn, so that its operands are decoded once for them all. */
const BLOCK_BITS = 5;
const BLOCK = 1 << BLOCK_BITS;
const WITHIN_A_WORD = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];

function settle(words: Int32Array, operands: Int32Array, firstGate: number): void {
  for (let node = firstGate; node * BLOCK < words.length; node++) {
    const left = (operands[node * 2] >> 1) * BLOCK;
    const right = (operands[node * 2 + 1] >> 1) * BLOCK;
    const leftFlip = -(operands[node * 2] & 1);
    const rightFlip = -(operands[node * 2 + 1] & 1);
    for (let word = 0; word < BLOCK; word++)
      words[node * BLOCK + word] = (words[left + word] ^ leftFlip) & (words[right + word] ^ rightFlip);
  }
}

/** Returns whether no input makes a target 1. */
function* tryAll(
  { graph, inputs, targets }: Machine,
  support: readonly number[],
  blackboard: Blackboard,
): Generator<void, boolean> {
  const words = graph.budget.integers(graph.size * BLOCK);
  for (let block = 0; block < 2 ** (support.length - 5 - BLOCK_BITS); block++) {
    support.forEach((input, bit) => {
      for (let word = 0; word < BLOCK; word++)
        words[input * BLOCK + word] = WITHIN_A_WORD[bit] ?? -(((block * BLOCK + word) >>> (bit - 5)) & 1);
    });
    settle(words, graph.operands, inputs + 1);
    graph.budget.spend(graph.size);
    for (let word = 0; word < BLOCK; word++) {
      const hits = targets.reduce((any, target) => any | (words[(target >> 1) * BLOCK + word] ^ -(target & 1)), 0);
      if (hits === 0) continue;
      blackboard.note({ run: [support.filter((input) => words[input * BLOCK + word] & hits & -hits)] }, 'sat');
      return false;
    }
    yield;
  }
  return true;
}

/** For a machine without latches. Targets whose inputs are among another's are tried along with it. */
export function* exhaust(machine: Machine, blackboard: Blackboard): Coroutine {
  const candidates: { index: number; support: number[] }[] = [];
  for (const [index, target] of machine.targets.entries()) {
    const support = machine.graph.cone([target]).filter((node) => node <= machine.inputs);
    if (support.length <= MOST_INPUTS && !blackboard.proved.has(index)) candidates.push({ index, support });
    yield;
  }
  for (const { index, support } of candidates.sort((one, other) => other.support.length - one.support.length)) {
    if (blackboard.proved.has(index)) continue;
    const group = candidates
      .filter((other) => other.support.every((input) => support.includes(input)))
      .map((other) => other.index);
    if (
      !(yield* tryAll(
        rebuilt({ ...machine, targets: group.map((each) => machine.targets[each]) }),
        support,
        blackboard,
      ))
    )
      return;
    blackboard.note({ proved: group }, 'sat');
  }
}

// Tries every input, where a target has few. This is what decides multipliers, on which all else is exponential too,
// but with a far larger constant.

import type { Blackboard, Coroutine } from '../gates/blackboard.js';
import type { Machine } from '../gates/machine.js';
import { firstHit } from './tables/tabulate.js';

const MOST_INPUTS = 34;
const GATES_AT_A_TIME = 1000;

type Support = readonly number[];

/** Of two ascending lists. It is one of them if that holds the other, so that most gates need no list of their own. */
function union(one: Support, other: Support): Support {
  if (one === other) return one;
  const merged: number[] = [];
  for (let left = 0, right = 0; left < one.length || right < other.length;) {
    const least = right === other.length || (left < one.length && one[left] < other[right]) ? one[left] : other[right];
    merged.push(least);
    if (left < one.length && one[left] === least) left++;
    if (right < other.length && other[right] === least) right++;
  }
  return merged.length === one.length ? one : merged.length === other.length ? other : merged;
}

/** For each node, the inputs that it depends on, unless they are too many. */
function* smallSupports({ graph }: Machine): Generator<void, (Support | undefined)[]> {
  const supports: (Support | undefined)[] = [[]];
  for (let node = 1; node < graph.size; node++) {
    const left = supports[graph.left(node) >> 1];
    const right = supports[graph.right(node) >> 1];
    const support = graph.isGate(node) ? left && right && union(left, right) : [node];
    supports.push(support && support.length <= MOST_INPUTS ? support : undefined);
    graph.budget.spend(4);
    if (node % GATES_AT_A_TIME === 0) yield;
  }
  return supports;
}

/** For a machine without latches. Targets whose inputs are among another's are tried along with it. */
export function* exhaust(machine: Machine, blackboard: Blackboard): Coroutine {
  const supports = yield* smallSupports(machine);
  const candidates = machine.targets.flatMap((target, index) => {
    const support = supports[target >> 1];
    return support && !blackboard.proved.has(index) ? [{ index, support }] : [];
  });
  for (const { index, support } of candidates.sort((one, other) => other.support.length - one.support.length)) {
    if (blackboard.proved.has(index)) continue;
    const group = candidates
      .filter((other) => !blackboard.proved.has(other.index) && other.support.every((input) => support.includes(input)))
      .map((other) => other.index);
    const hit = yield* firstHit(
      machine.graph,
      support,
      group.map((each) => machine.targets[each]),
    );
    if (hit) return blackboard.note({ run: [hit] }, 'sat');
    blackboard.note({ proved: group }, 'sat');
  }
}

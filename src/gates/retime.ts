import { valueOf, type Literal } from './graph.js';
import { extracted, rebuilt, type Machine } from './machine.js';
import type { StateBit } from './system.js';

/**
 * Moves the latches forward over every gate that reads only latches. Two designs whose latches were put in different
 * places then tend to have them in the same ones, where induction can match them.
 */
function retimedOnce(original: Machine): Machine {
  const machine = rebuilt(original);
  const { graph, inputs, latches, targets } = machine;
  const size = graph.size;
  /** For each node that depends on latches alone: its value at the start, and its literal one step later. */
  const starts = new Uint8Array(size);
  const later = new Int32Array(size).fill(-1);
  const copies = later.map((_, node) => node * 2);
  const added: StateBit[] = [];
  for (const { current, next } of latches) later[current >> 1] = next;
  const moved = (literal: Literal): Literal => valueOf(copies, literal);
  for (let node = inputs + latches.length + 1; node < size; node++) {
    const [left, right] = [graph.left(node), graph.right(node)];
    if (later[left >> 1] < 0 || later[right >> 1] < 0) copies[node] = graph.and(moved(left), moved(right));
    else {
      starts[node] = valueOf(starts, left) & valueOf(starts, right);
      later[node] = 0;
      copies[node] = graph.input() ^ starts[node];
    }
  }
  for (const { current, next } of latches) later[current >> 1] = moved(next);
  for (let node = inputs + latches.length + 1; node < size; node++) {
    if (later[node] < 0) continue;
    later[node] = graph.and(valueOf(later, graph.left(node)), valueOf(later, graph.right(node)));
    added.push({ current: copies[node] & ~1, next: later[node] ^ starts[node], start: 0 });
  }
  const kept = latches.map((latch) => ({ ...latch, next: moved(latch.next) }));
  return extracted(
    { ...machine, latches: [...kept, ...added] },
    targets.map(moved),
    Array.from({ length: inputs }, (_, index) => index + 1),
  );
}

const ROUNDS_WITHOUT_GAIN = 4;

/** Retimes at least once, and again for as long as that leads to fewer latches. */
export function retimedForward(machine: Machine): Machine {
  let best = retimedOnce(machine);
  for (
    let latest = best, left = ROUNDS_WITHOUT_GAIN;
    left > 0 && latest.latches.length < 2 * best.latches.length;
    left--
  ) {
    latest = retimedOnce(latest);
    if (latest.latches.length < best.latches.length) [best, left] = [latest, ROUNDS_WITHOUT_GAIN + 1];
  }
  return best;
}

import { Graph, ONE, valueOf, type Literal } from '../gates/graph.js';
import type { System } from '../gates/system.js';
import { Clausal } from './clausal.js';

/** Values for some latches, by their nodes. */
export type Start = ReadonlyMap<number, number>;

/** The start of a run of `length` steps in which the observed literals have the given values. */
export function startThatFollows(
  { graph, latches, constraint }: System,
  observed: readonly Literal[],
  length: number,
  value: (index: number, step: number) => number,
): Start | undefined {
  const unrolled = new Graph(graph.budget);
  const frame = graph.budget.integers(graph.size);
  const demands: Literal[] = [];
  const starts = new Map(latches.map(({ current, start }) => [current >> 1, start ?? unrolled.input()]));
  for (let step = 0; step < length; step++) {
    const known = new Map(observed.map((literal, index) => [literal >> 1, value(index, step) ^ (literal & 1)]));
    for (const { current, next } of latches)
      known.set(current >> 1, step > 0 ? valueOf(frame, next) : starts.get(current >> 1)!);
    for (let node = 1; node < graph.size; node++) {
      frame[node] = graph.isGate(node)
        ? unrolled.and(valueOf(frame, graph.left(node)), valueOf(frame, graph.right(node)))
        : (known.get(node) ?? unrolled.input());
    }
    graph.budget.spend(graph.size);
    const shown = observed.map((literal, index) => valueOf(frame, literal) ^ value(index, step) ^ ONE);
    demands.push(unrolled.all([valueOf(frame, constraint), ...shown]));
  }
  const clausal = new Clausal(unrolled);
  if (!clausal.solver.solve([clausal.literal(unrolled.all(demands))])) return undefined;
  return new Map(
    Array.from(starts, ([latch, start]) => [latch, start <= ONE ? start : Number(clausal.value(start >> 1) > 0)]),
  );
}

import { partition } from '../base/collections.js';
import { Graph, ONE, valueOf, type Literal } from '../gates/graph.js';
import type { System } from '../gates/system.js';
import { Clausal } from './clausal.js';
import type { SatSolver } from './solver.js';

/** Values for some latches, by their nodes. */
export type Start = ReadonlyMap<number, number>;

/** Leaves a satisfiable solver with a solution in which no further wish could be granted as well. */
function grantMost(solver: SatSolver, wishes: readonly number[]): void {
  const doubtful: number[] = [];
  let granted = [...wishes];
  while (!solver.solve(granted)) {
    const [blamed, others] = partition(granted, (wish) => solver.core.has(wish));
    for (const wish of blamed) doubtful.push(wish);
    granted = others;
  }
  for (const wish of doubtful) if (solver.solve([...granted, wish])) granted.push(wish);
  solver.solve(granted);
}

/** The start of a run of `length` steps in which the observed literals have the given values, near the `preferred` one. */
export function startThatFollows(
  { graph, latches, constraint }: System,
  observed: readonly Literal[],
  length: number,
  value: (index: number, step: number) => number,
  preferred?: Start,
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
  const { solver } = clausal;
  solver.add([clausal.literal(unrolled.all(demands))]);
  if (!solver.solve([])) return undefined;
  const wishes = [...(preferred ?? [])].filter(([latch]) => starts.get(latch)! > ONE);
  if (wishes.length > 0)
    grantMost(
      solver,
      wishes.map(([latch, wanted]) => clausal.literal(starts.get(latch)!) ^ wanted ^ 1),
    );
  return new Map(
    Array.from(starts, ([latch, start]) => [latch, start <= ONE ? start : Number(clausal.value(start >> 1) > 0)]),
  );
}

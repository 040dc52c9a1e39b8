import { Graph, ONE, valueOf, type Literal } from '../gates/graph.js';
import type { System } from '../gates/system.js';
import { Clausal } from './clausal.js';

/** Values for some latches, by their nodes. */
export type Start = ReadonlyMap<number, number>;

/** The runs of a system, of a given length, in which the observed literals have given values. */
export class Followers {
  private readonly clausal: Clausal;
  private readonly starts: Map<number, Literal>;
  private readonly demand: Literal;

  constructor(
    { graph, latches, constraint }: System,
    observed: readonly Literal[],
    length: number,
    value: (index: number, step: number) => number,
  ) {
    const unrolled = new Graph(graph.budget);
    const frame = graph.budget.integers(graph.size);
    const demands: Literal[] = [];
    const starts = (this.starts = new Map(
      latches.map(({ current, start }) => [current >> 1, start ?? unrolled.input()]),
    ));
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
    this.demand = unrolled.all(demands);
    this.clausal = new Clausal(unrolled);
  }

  /** The start of such a run that agrees with `fixed`, and with none of `avoided` in full. */
  start(fixed: Start = new Map(), avoided: readonly Start[] = []): Start | undefined {
    const { clausal, starts } = this;
    const { graph } = clausal;
    const has = (start: Start): Literal =>
      graph.all(Array.from(start, ([latch, value]) => starts.get(latch)! ^ value ^ ONE));
    const wanted = graph.all([this.demand, has(fixed), ...avoided.map((start) => has(start) ^ 1)]);
    if (!clausal.solver.solve([clausal.literal(wanted)])) return undefined;
    return new Map(
      Array.from(starts, ([latch, start]) => [latch, start <= ONE ? start : Number(clausal.value(start >> 1) > 0)]),
    );
  }
}

import { ONE, valueOf, type Graph, type Literal } from './graph.js';

export interface StateBit {
  /** An input of the graph. */
  readonly current: Literal;
  readonly next: Literal;
  /** Absent if the latch may start at either value. */
  readonly start?: 0 | 1;
}

/** A stepwise formula as a machine. Inputs of the graph that are not latches take any value at each step. */
export interface System {
  readonly graph: Graph;
  readonly latches: readonly StateBit[];
  /** Holds at every step of a run. */
  readonly constraint: Literal;
}

/** A finite run, given by the graph's inputs that are 1 at each step. Latches count at the first step only. */
export type Run = readonly (readonly number[])[];

/** The nodes and latches that `roots` or the constraint depend on, at this step or through earlier ones. */
export function influence(system: System, roots: readonly Literal[]): { nodes: number[]; latches: StateBit[] } {
  const latchAt = new Map(system.latches.map((latch) => [latch.current >> 1, latch]));
  const seen = new Uint8Array(system.graph.size);
  const pending = [...roots, system.constraint];
  const nodes: number[] = [];
  const latches: StateBit[] = [];
  for (const root of pending) {
    for (const node of system.graph.cone([root], seen)) {
      nodes.push(node);
      const latch = system.graph.isGate(node) ? undefined : latchAt.get(node);
      if (latch) pending.push(latches[latches.push(latch) - 1].next);
    }
  }
  return { nodes, latches };
}

/** The value of every node at each step of a run. The array is reused from step to step. */
export function* evaluate({ graph, latches }: System, run: Run): Generator<Uint8Array> {
  const values = new Uint8Array(graph.size);
  for (const [step, ones] of run.entries()) {
    const carried = latches.map((latch) => (step === 0 ? latch.start : valueOf(values, latch.next)));
    values.fill(0);
    for (const node of ones) values[node] = 1;
    latches.forEach(({ current }, index) => (values[current >> 1] = carried[index] ?? values[current >> 1]));
    for (let node = 1; node < values.length; node++) {
      if (graph.isGate(node)) values[node] = valueOf(values, graph.left(node)) & valueOf(values, graph.right(node));
    }
    graph.budget.spend(values.length >> 2);
    yield values;
  }
}

/** For each step of a run, the values of some literals. */
export function valuesAlong(system: System, run: Run, literals: readonly Literal[]): Uint8Array[] {
  return Array.from(evaluate(system, run), (values) =>
    Uint8Array.from(literals, (literal) => valueOf(values, literal)),
  );
}

/** Tells the literals that are an input of the graph, neither negated nor a latch. */
export function inputTest({ graph, latches }: System): (literal: Literal) => boolean {
  const held = new Set(latches.map(({ current }) => current >> 1));
  return (literal) => literal > ONE && !(literal & 1) && !graph.isGate(literal >> 1) && !held.has(literal >> 1);
}

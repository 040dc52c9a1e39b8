import type { Budget } from '../base/budget.js';
import { Graph, ONE, valueOf, ZERO, type Literal } from './graph.js';
import { influence, type System } from './system.js';

/**
 * The question whether some run makes a target 1, in normal form. There is no constraint, and every latch starts at 0.
 * Nodes 1 to `inputs` are the inputs, then come the latches in order, then the gates.
 */
export interface Machine extends System {
  readonly inputs: number;
  readonly targets: readonly Literal[];
}

/**
 * A copy of what the targets depend on. `inputNodes` become the inputs, and each node is replaced by its entry in
 * `replacements`, which must be no later than it.
 */
export function extracted(
  system: System,
  targets: readonly Literal[],
  inputNodes: readonly number[],
  replacements?: Int32Array,
): Machine {
  const old = system.graph;
  const graph = new Graph(old.budget);
  const needed = new Uint8Array(old.size);
  for (const node of influence(system, replacements ? Array.from(replacements.keys(), (node) => node * 2) : targets)
    .nodes)
    needed[node] = 1;
  const copies = old.budget.integers(old.size);
  const isKept = (node: number): boolean => needed[node] === 1 && (!replacements || replacements[node] >> 1 === node);
  for (const node of inputNodes) copies[node] = graph.input();
  const latches = system.latches.filter(({ current }) => isKept(current >> 1));
  for (const { current } of latches) copies[current >> 1] = graph.input();
  for (let node = 1; node < old.size; node++) {
    if (replacements && !isKept(node)) copies[node] = valueOf(copies, replacements[node]);
    else if (needed[node] && old.isGate(node))
      copies[node] = graph.and(valueOf(copies, old.left(node)), valueOf(copies, old.right(node)));
  }
  return {
    graph,
    inputs: inputNodes.length,
    latches: latches.map(({ current, next }) => ({
      current: copies[current >> 1],
      next: valueOf(copies, next),
      start: 0,
    })),
    constraint: ONE,
    targets: targets.map((target) => valueOf(copies, target)),
  };
}

/** Like `extracted`, with the same inputs, so that a run of one is a run of the other. */
export function rebuilt(machine: Machine, replacements?: Int32Array): Machine {
  return extracted(
    machine,
    machine.targets,
    Array.from({ length: machine.inputs }, (_, index) => index + 1),
    replacements,
  );
}

/** A copy with one target, which is 1 when any of the given ones is. */
export function withOneTarget(machine: Machine): Machine {
  const copy = rebuilt(machine);
  return { ...copy, targets: [copy.graph.any(copy.targets.filter((target) => target !== ZERO))] };
}

/** A guess: a property has one target and some latches. */
export function isComparison({ latches, targets }: Machine): boolean {
  return latches.length === 0 || targets.length > 1;
}

/** The latches that a constant 1 runs through, as it does while a reset lasts: those that it reaches at each step. */
export function timers({ latches }: Machine): Set<Literal>[] {
  const stages: Set<Literal>[] = [];
  for (let reached = new Set([ONE]); ; stages.push(reached)) {
    reached = new Set(latches.filter(({ next }) => reached.has(next)).map(({ current }) => current));
    if (reached.size === 0) return stages;
  }
}

export function fanoutsOf({ graph, latches, targets }: Machine): Int32Array {
  const fanouts = graph.budget.integers(graph.size);
  for (let at = 0; at < graph.size * 2; at++) fanouts[graph.operands[at] >> 1]++;
  for (const root of [...targets, ...latches.map(({ next }) => next)]) fanouts[root >> 1] += 2;
  return fanouts;
}

/** A machine as plain data, which can be sent to another thread. */
export type PackedMachine = Omit<Machine, 'graph'> & { readonly operands: Int32Array };

export function pack({ graph, ...rest }: Machine): PackedMachine {
  return { ...rest, operands: graph.operands.slice(0, graph.size * 2) };
}

export function unpack({ operands, ...rest }: PackedMachine, budget: Budget): Machine {
  const graph = new Graph(budget);
  for (let at = 2; at < operands.length; at += 2) {
    if (operands[at] === ZERO) graph.input();
    else graph.and(operands[at], operands[at + 1]);
  }
  return { ...rest, graph };
}

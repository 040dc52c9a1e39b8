// Liveness as safety. A finite system has a fair infinite run exactly if it has a lasso whose loop meets every fairness
// condition. So a machine guesses the step at which the loop starts, saves the state there, and keeps a flag for each
// condition met since. Its target is the saved state again, with every flag set. Only the latches that the conditions or
// the constraint depend on are compared: the others can neither block a run nor change what it shows.
//
// Biere, Artho and Schuppan, "Liveness checking as safety checking", FMICS 2002.

import { Graph, ONE, valueOf, type Literal } from '../gates/graph.js';
import { extracted, type Machine } from '../gates/machine.js';
import { influence, type Run, type StateBit, type System } from '../gates/system.js';

/** What an infinite run must do, besides keeping the constraint. */
export interface LoopGoal {
  /** Each is 1 again and again. */
  readonly recurring: readonly Literal[];
  /** For each there is a step at which `trigger` is 1, and from which `kept` always is. */
  readonly lasting: readonly { readonly trigger: Literal; readonly kept: Literal }[];
}

export interface LoopMachine {
  readonly machine: Machine;
  /** The system's lasso for a run of the machine to its target. */
  readonly lassoOf: (run: Run) => { run: Run; loop: number };
}

export function loopMachine(system: System, { recurring, lasting }: LoopGoal): LoopMachine {
  const old = system.graph;
  const graph = new Graph(old.budget);
  const cone = influence(system, [...recurring, ...lasting.flatMap(({ trigger, kept }) => [trigger, kept])]);
  const copies = old.budget.integers(old.size);
  const copy = (literal: Literal): Literal => valueOf(copies, literal);
  const latches: StateBit[] = [];
  const inputs: { node: number; origin?: number }[] = [];
  const input = (origin?: number): Literal => {
    const literal = graph.input();
    inputs.push({ node: literal >> 1, origin });
    return literal;
  };
  const latch = (nextOf: (current: Literal) => Literal): StateBit => {
    const current = graph.input();
    latches.push({ current, next: nextOf(current), start: 0 });
    return latches.at(-1)!;
  };
  const flag = (event: Literal): StateBit => latch((current) => graph.or(current, event));

  // It is input 1 of the machine.
  const wantsToSave = input();
  const hasStarted = latch(() => ONE).current;
  // A machine's latches start at 0: one that starts at 1 is stored negated, and an input stands in for a free start.
  const stored = cone.latches.map(({ current, start }) => {
    const own = graph.input();
    copies[current >> 1] = start === undefined ? graph.ifThenElse(hasStarted, own, input(current >> 1)) : own ^ start;
    return own;
  });
  const held = new Set(cone.latches.map(({ current }) => current >> 1));
  for (const node of cone.nodes.toSorted((one, other) => one - other)) {
    if (node === 0 || held.has(node)) continue;
    copies[node] = old.isGate(node) ? graph.and(copy(old.left(node)), copy(old.right(node))) : input(node);
  }
  cone.latches.forEach(({ next, start = 0 }, index) =>
    latches.push({ current: stored[index], next: copy(next) ^ start, start: 0 }),
  );

  // Not every trigger is followed by `kept` for ever, so the machine guesses which is.
  const bound = lasting.map(({ trigger }) => flag(graph.and(copy(trigger), input())).next);
  const isAllowed = graph.all([
    copy(system.constraint),
    ...lasting.map(({ kept }, index) => graph.or(bound[index] ^ 1, copy(kept))),
    graph.or(wantsToSave ^ 1, graph.all(bound)),
  ]);
  const isBroken = flag(isAllowed ^ 1).next;
  const { current: hasSaved, next: isInLoop } = flag(wantsToSave);
  const saves = graph.and(wantsToSave, hasSaved ^ 1);
  const same = cone.latches.map(({ current, start = 0 }) => {
    const value = copy(current) ^ start;
    return graph.xor(value, latch((saved) => graph.ifThenElse(saves, value, saved)).current) ^ 1;
  });
  const met = recurring.map((literal) => flag(graph.and(isInLoop, copy(literal))).current);
  const target = graph.all([isBroken ^ 1, hasSaved, ...met, ...same]);

  return {
    machine: extracted(
      { graph, latches, constraint: ONE },
      [target],
      inputs.map(({ node }) => node),
    ),
    lassoOf: (run) => ({
      // The last step is the first of the loop once more.
      run: run.slice(0, -1).map((ones) => ones.flatMap((node) => inputs[node - 1]?.origin ?? [])),
      loop: run.findIndex((ones) => ones.includes(1)),
    }),
  };
}

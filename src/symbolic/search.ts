// Reachability with diagrams, forward from the start or backward from a target. Both go layer by layer, so the first
// layer that meets the other end gives a shortest run, and an empty layer proves that there is none. Which direction
// keeps its diagrams small depends on the design.

import type { Budget } from '../base/budget.js';
import { countAssignments, someAssignment } from '../bdd/inspect.js';
import { FALSE, type Bdd } from '../bdd/manager.js';
import type { Literal } from '../gates/graph.js';
import type { Blackboard, Coroutine } from '../gates/blackboard.js';
import type { Machine } from '../gates/machine.js';
import type { System } from '../gates/system.js';
import { Layers } from './layers.js';
import { StateSpace } from './space.js';

const FIRST_SLICE = 50_000;

/** Runs an operation that cannot pause, in ever longer attempts with pauses between. Its cache carries some work over. */
function* patiently<Result>(budget: Budget, operation: () => Result): Generator<void, Result> {
  for (let work = FIRST_SLICE; ; work *= 3) {
    const outcome = budget.attempt(work, () => ({ result: operation() }));
    yield;
    if (outcome) return outcome.result;
  }
}

export function* searchForward(machine: Machine, blackboard: Blackboard): Coroutine {
  const { budget } = machine.graph;
  const space = new StateSpace(machine, machine.targets);
  const { manager } = space;
  const targets: Bdd[] = [];
  for (const [index, target] of machine.targets.entries()) {
    const diagram = blackboard.proved.has(index) ? FALSE : yield* patiently(budget, () => space.diagram(target));
    if (diagram === FALSE) blackboard.note({ proved: [index] }, 'bdd');
    else targets.push(diagram);
    if (diagram !== FALSE && machine.latches.length === 0) break;
  }
  const search = new Layers(manager, space.start(), (states) => space.image(states));
  const hit = (): Bdd =>
    targets.reduce(
      (found, target) => (found !== FALSE ? found : manager.guarded(() => manager.and(search.last, target))),
      FALSE,
    );
  let found: Bdd;
  while ((found = yield* patiently(budget, hit)) === FALSE) {
    blackboard.note({ clear: search.layers.length }, 'bdd');
    if (!(yield* patiently(budget, () => search.extend()))) return blackboard.note({ safe: true }, 'bdd');
  }
  const steps = [someAssignment(manager, found)];
  for (const layer of search.layers.slice(0, -1).reverse()) steps.push(space.stepInto(layer, steps.at(-1)!));
  blackboard.note(
    { run: steps.reverse().map((values) => space.ones(values).filter((node) => node <= machine.inputs)) },
    'bdd',
  );
}

export function* searchBackward(machine: Machine, blackboard: Blackboard): Coroutine {
  const { budget } = machine.graph;
  const [target] = machine.targets;
  const space = new StateSpace(machine, [target]);
  const { manager } = space;
  const search = new Layers(
    manager,
    yield* patiently(budget, () => space.withoutInputs(space.diagram(target))),
    (states) => space.preimage(states),
  );
  while (manager.and(search.last, space.start()) === FALSE) {
    blackboard.note({ clear: search.layers.length }, 'bdd');
    if (!(yield* patiently(budget, () => search.extend()))) return blackboard.note({ safe: true }, 'bdd');
  }
  const run: number[][] = [];
  const state = manager.hold([space.start()]);
  for (let distance = search.layers.length - 1; distance >= 0; distance--) {
    const later = distance > 0 ? space.image(state[0]) : FALSE;
    const next = distance > 0 ? someAssignment(manager, manager.and(later, search.layers[distance - 1])) : undefined;
    const values = next
      ? space.stepInto(state[0], next)
      : someAssignment(manager, manager.and(state[0], space.diagram(target)));
    run.push(space.ones(values).filter((node) => node <= machine.inputs));
    if (next) state[0] = space.point(next);
  }
  blackboard.note({ run }, 'bdd');
}

export interface Reach {
  readonly count: bigint;
  /** The last step at which a new valuation appears. */
  readonly depth: number;
}

/** How many valuations some of the system's latches take in its runs. */
export function countReachable(system: System, latches: readonly Literal[], from = 0): Reach {
  const space = new StateSpace(system, latches);
  const { manager } = space;
  const counted = new Set(latches.map((latch) => space.variables.get(latch >> 1)!));
  const others = [...space.current, ...space.inputs].filter((variable) => !counted.has(variable));
  const search = new Layers(manager, space.start(), (states) => space.image(states));
  const seen = manager.hold([FALSE]);
  let depth = 0;
  system.graph.budget.activity = () => `counting states, at step ${search.layers.length}`;
  do {
    const layer = search.layers.length > from ? space.allowed(search.last) : FALSE;
    const all = manager.guarded(() => manager.or(seen[0], manager.exists(layer, manager.cube(others))), layer);
    if (all !== seen[0]) [seen[0], depth] = [all, search.layers.length - 1 - from];
    search.layers.fill(FALSE, Math.max(0, search.layers.length - 2), -1);
  } while (search.extend());
  return { count: countAssignments(manager, seen[0], counted.size), depth };
}

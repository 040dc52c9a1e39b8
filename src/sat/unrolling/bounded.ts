// Searches that unroll the machine, one more step at a time.

import type { Blackboard, Coroutine } from '../../gates/blackboard.js';
import { isComparison, withOneTarget, type Machine } from '../../gates/machine.js';
import { HashedTimeline } from './hashed.js';
import { LazyTimeline } from './lazy.js';

const CONFLICTS_AT_A_TIME = 300;
/** Deeper than this, another engine will have to do. */
const MOST_STEPS = 3000;
const MOST_STEPS_OF_INDUCTION = 64;

/** Bounded model checking. The first run found is a shortest one. */
export function* checkBounded(machine: Machine, blackboard: Blackboard): Coroutine {
  const { latches, targets } = machine;
  const timeline = isComparison(machine) ? new HashedTimeline(machine) : new LazyTimeline(machine, true);
  const { solver } = timeline;
  for (let step = 0; step === 0 || (latches.length > 0 && step < MOST_STEPS && timeline.hasRoom); step++) {
    timeline.extend();
    for (const [index, target] of targets.entries()) {
      if (blackboard.clear > step || blackboard.proved.has(index)) continue;
      const literal = timeline.literal(target);
      let reachable: boolean | undefined;
      while (reachable === undefined && blackboard.clear <= step && !blackboard.proved.has(index)) {
        reachable = solver.solve([literal], { conflicts: CONFLICTS_AT_A_TIME });
        if (reachable) return blackboard.note({ run: timeline.run() }, 'sat');
        yield;
      }
      solver.add([literal ^ 1]);
      if (latches.length === 0) blackboard.note({ proved: [index] }, 'sat');
    }
    blackboard.note({ clear: step + 1 }, 'sat');
    yield;
  }
}

/**
 * k-induction (Sheeran, Singh and Stålmarck, FMCAD 2000). If no state at all leads to a target in step `k + 1` and
 * not before, then a shortest run to one has at most `k` steps. It suits pipelines, whose invariants would take
 * IC3 a clause for every value.
 */
export function* proveByDepth(original: Machine, blackboard: Blackboard): Coroutine {
  const machine = original.targets.length === 1 ? original : withOneTarget(original);
  const timeline = new LazyTimeline(machine, false);
  const { solver } = timeline;
  for (let step = 0; step <= MOST_STEPS_OF_INDUCTION && timeline.hasRoom && !blackboard.run; step++) {
    timeline.extend();
    const literal = timeline.literal(machine.targets[0]);
    let reachable: boolean | undefined;
    do {
      reachable = solver.solve([literal], { conflicts: CONFLICTS_AT_A_TIME });
      if (reachable !== false) yield;
    } while (reachable === undefined);
    if (!reachable) return blackboard.note({ depth: step }, 'sat');
    solver.add([literal ^ 1]);
  }
}

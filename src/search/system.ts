import { memoized } from '../base/collections.js';
import type { System } from '../gates/system.js';
import type { Observed, Steps } from '../logic/steps.js';
import { withoutDeadEnds } from '../symbolic/endless.js';

const endlessSystems = new WeakMap<Steps, System>();

/** The machine whose finite runs are exactly the ones that a stepwise atom counts. */
export function systemOf({ steps, endless }: Observed): System {
  return endless ? memoized(endlessSystems, steps, () => withoutDeadEnds(steps.system)) : steps.system;
}

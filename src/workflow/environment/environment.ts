// What the user says of a design's surroundings: a reset in the first steps, and assumptions for all of them.

import { hasValue, type Condition } from '../../circuit/condition.js';
import type { Signal } from '../../circuit/model.js';
import type { Netlist } from '../../circuit/netlist.js';
import type { Context } from '../context.js';
import type { Options } from '../options.js';
import { addCondition, addTimer } from './gates.js';

export function isEnvironmentGiven({ reset, resetSteps, assume = [] }: Options): boolean {
  return reset !== undefined || resetSteps !== undefined || assume.length > 0;
}

/** The condition, but true while the reset lasts. */
export function afterReset(condition: Condition, isOver?: Signal): Condition {
  return isOver === undefined ? condition : { kind: 'or', operands: [hasValue(isOver, 0), condition] };
}

/** The condition, but true once the reset is over. */
export function duringReset(condition: Condition, isOver: Signal): Condition {
  return { kind: 'or', operands: [hasValue(isOver, 1), condition] };
}

/** Adds the environment to a design's own constraints, and returns the constraints that it added. */
export async function surround({ flat }: Netlist, context: Context): Promise<Signal[]> {
  if (!isEnvironmentGiven(context.options)) return [];
  const { reset, steps, assumptions } = (await import('./read.js')).environmentOf(flat, context);
  const isOver = reset && addTimer(flat, steps);
  const conditions = reset ? [duringReset(reset, isOver!), ...assumptions] : assumptions;
  const added = conditions.map((condition) => addCondition(flat, condition));
  flat.specification = {
    ...flat.specification,
    constraints: [...flat.specification.constraints, ...added],
    reset: reset && { steps, isOver: isOver! },
  };
  return added;
}

import { InputError } from '../../base/errors.js';
import type { Circuit } from '../circuit.js';
import { invariantClaim } from './claims.js';
import type { Context } from '../context.js';
import { afterReset, isEnvironmentGiven } from '../environment/environment.js';
import { cheaply } from '../explain/vacuity.js';
import { behaviourOf } from '../temporal/runs.js';

/** With more, diagrams show at once that every run ends, or they blow up. */
const FEW_LATCHES = 100;
const PART_FOR_MANY_LATCHES = 0.01;

/**
 * Warns if a design's constraints allow no run, or only runs that end, as far as that is cheap to see. An environment
 * from the user that allows no run is refused.
 */
export function warnOfAssumptions(circuit: Circuit, context: Context): void {
  const { meaning, model } = circuit;
  const { reset, constraints } = model.specification;
  const { loops, steps, latches } = context.solver.walk(meaning.behaviour([]), meaning.variablesOf(constraints));
  if (loops) return;
  const never = afterReset({ kind: 'or', operands: [] }, reset?.isOver);
  const isEmpty = (): boolean => !invariantClaim('', never, circuit, context).refute();
  const isGiven = isEnvironmentGiven(context.options);
  if (isGiven && isEmpty())
    throw new InputError('no run meets `--reset` and `--assume` for long enough to check anything');
  const part = latches > FEW_LATCHES ? PART_FOR_MANY_LATCHES : 1;
  if (!isGiven && steps === 0 && cheaply(isEmpty, context))
    context.warnings.add('the assumptions cannot be met even at the first step, so every property holds');
  else if (cheaply(() => !behaviourOf(circuit, [], context).hasFairRun([]), context, part))
    context.warnings.add('the assumptions end every run, and nothing is checked after that');
}

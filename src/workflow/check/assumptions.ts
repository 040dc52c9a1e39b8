import type { Circuit } from '../circuit.js';
import { invariantClaim } from './claims.js';
import type { Context } from '../context.js';
import { afterReset } from '../environment/environment.js';
import { cheaply } from '../explain/vacuity.js';
import { behaviourOf } from '../temporal/runs.js';

/** Warns if a design's constraints allow no run, or only runs that end, as far as that is cheap to see. */
export function warnOfAssumptions(circuit: Circuit, context: Context): void {
  const { reset } = circuit.model.specification;
  const never = afterReset({ kind: 'or', operands: [] }, reset?.isOver);
  if (cheaply(() => !invariantClaim('', never, circuit, context).refute(), context))
    context.warnings.add(
      `the assumptions cannot be met ${reset ? 'past the reset' : 'even at the first step'}, so every property holds`,
    );
  else if (cheaply(() => !behaviourOf(circuit, [], context).hasFairRun([]), context))
    context.warnings.add('the assumptions end every run, and nothing is checked after that');
}

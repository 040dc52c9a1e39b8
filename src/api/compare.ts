import { InputError } from '../base/errors.js';
import { Unfinished } from '../decide/solver.js';
import type { Comparison, Finding } from '../report/results.js';
import { answer, type Context } from './context.js';
import { asNetlist, isFamily, readDesign } from './design.js';
import type { Input, Options } from './options.js';
import { CircuitPair } from './pair.js';
import type { Match } from './ports.js';
import { decided } from './tasks.js';

export interface CompareOptions extends Options {
  /** How ports are paired. The default is `name`. */
  readonly match?: Match;
}

async function compare(
  inputs: readonly [Input, Input],
  match: Match,
  both: boolean,
  context: Context,
): Promise<Finding> {
  if (match !== 'name' && match !== 'order') throw new InputError('the option `match` must be one of name, order');
  const first = await readDesign(inputs[0], context, { side: 0, isHardware: true });
  const second = await readDesign(inputs[1], context, { side: 1, isHardware: true });
  if (isFamily(first) && isFamily(second)) {
    return decided(await (await import('./family/compare.js')).compareFamilies([first, second], match, both, context));
  }
  const pair = new CircuitPair([asNetlist(first), asNetlist(second)], match, both, context);
  await context.emit(
    () => pair.question,
    `Valid exactly if the first design ${both ? 'is equivalent to' : 'refines'} the second.`,
  );
  try {
    return decided(pair.refute());
  } catch (error) {
    if (!(error instanceof Unfinished)) throw error;
    return decided({ reason: error.message, depth: error.depth, proved: pair.outputsAmong(error.agreeing) });
  }
}

const UNDECIDED: Finding = { verdict: 'unknown', counterexample: null };

/** Do two designs have the same input and output traces? */
export function equiv(first: Input, second: Input, options: CompareOptions = {}): Promise<Comparison> {
  return answer(options, (context) => compare([first, second], options.match ?? 'name', true, context), UNDECIDED);
}

/** Is every trace of the implementation a trace of the specification? */
export function refines(
  implementation: Input,
  specification: Input,
  options: CompareOptions = {},
): Promise<Comparison> {
  return answer(
    options,
    (context) => compare([implementation, specification], options.match ?? 'name', false, context),
    UNDECIDED,
  );
}

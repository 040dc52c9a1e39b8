import type { Comparison, Finding } from '../report/results.js';
import { compare, type CompareOptions } from '../workflow/compare/compare.js';
import type { DesignInput } from '../workflow/options.js';
import { answer } from './answer.js';

export type { CompareOptions };

const UNDECIDED: Finding = { verdict: 'unknown', counterexample: null };

/** Do two designs have the same input and output traces? */
export function equiv(first: DesignInput, second: DesignInput, options: CompareOptions = {}): Promise<Comparison> {
  return answer(options, (context) => compare([first, second], options, true, context), UNDECIDED);
}

/** Is every trace of the implementation a trace of the specification? */
export function refines(
  implementation: DesignInput,
  specification: DesignInput,
  options: CompareOptions = {},
): Promise<Comparison> {
  return answer(options, (context) => compare([implementation, specification], options, false, context), UNDECIDED);
}

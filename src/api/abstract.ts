import type { AbstractionResult } from '../report/results.js';
import { abstractSystem } from '../workflow/abstraction/abstract.js';
import type { Input, Options } from '../workflow/options.js';
import { answer } from './answer.js';

/** The finite system over some predicates about a system of any size, as BLIF-MV. */
export function abstract(system: Input, predicates: Input, options: Options = {}): Promise<AbstractionResult> {
  return answer(options, async (context) => abstractSystem(system, predicates, context));
}

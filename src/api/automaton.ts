import type { AutomatonResult } from '../report/results.js';
import type { DesignInput } from '../workflow/options.js';
import { writeAutomaton, type AutomatonOptions } from '../workflow/picture.js';
import { answer } from './answer.js';

export type { AutomatonOptions };

/** The minimal automaton of a formula or a design. Throws a `LimitError` at a limit. */
export function automaton(input: DesignInput, options: AutomatonOptions = {}): Promise<AutomatonResult> {
  return answer(options, (context) => writeAutomaton(input, options, context));
}

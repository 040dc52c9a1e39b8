import type { Writer } from '../report/listing.js';
import { writeMonaOutput, type MonaOptions } from '../workflow/mona.js';
import type { Input } from '../workflow/options.js';
import { isTreeProgram } from '../workflow/input/program.js';
import { answer } from './answer.js';

export type { MonaOptions };

/** Writes what MONA would, from the automaton to the analysis. */
export function mona(input: Input, options: MonaOptions, write: Writer): ReturnType<typeof answer<object>> {
  return answer(options, async (context) => {
    const source = context.source(input, '<formula>');
    if (!isTreeProgram(source)) writeMonaOutput(source, options, context, write);
    else (await import('../workflow/trees/mona.js')).writeTreeOutput(source, options, context, write);
    return {};
  });
}

import type { Writer } from '../report/listing.js';
import { writeMonaOutput, type MonaOptions } from '../workflow/mona.js';
import type { Input } from '../workflow/options.js';
import { isTreeProgram } from '../workflow/input/program.js';
import { withRival } from '../workflow/rival.js';
import { answer } from './answer.js';

export type { MonaOptions };

/** Writes what MONA would, from the automaton to the analysis. */
export function mona(input: Input, options: MonaOptions, write: Writer): ReturnType<typeof answer<object>> {
  return answer(options, async (context) => {
    const source = context.source(input, '<formula>');
    const writeOutput = isTreeProgram(source)
      ? (await import('../workflow/trees/mona.js')).writeTreeOutput
      : writeMonaOutput;
    const { format, quiet, analyse, unrestrict, lastPositionStrings, drawn, untyped } = options;
    const text = (): string => {
      let all = '';
      writeOutput(source, options, context, (piece) => (all += piece));
      return all;
    };
    const shared = { quiet, analyse, unrestrict, lastPositionStrings, drawn, untyped };
    // A whole automaton may be too long for one string.
    if (format) writeOutput(source, options, context, write);
    else write(withRival({ command: 'mona', source, options: shared }, context, text));
    return {};
  });
}

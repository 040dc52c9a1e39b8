// What `solve`, `automaton` and `mona` share.

import { InputError } from '../../base/errors.js';
import { and } from '../../logic/build.js';
import type { Program } from '../../logic/syntax.js';
import { readMona, type MonaProgram } from '../../read/mona/read.js';
import { externalText } from '../../report/listing.js';
import type { Context } from '../context.js';
import type { Input } from '../options.js';

export function readProgram(input: Input, context: Context, lastPositionStrings = false): MonaProgram {
  const source = context.source(input, '<formula>');
  return context.reading(source, () =>
    readMona(source, { resolve: context.resolve, lastPositionStrings }, context.budget),
  );
}

/** What each `verify` asks, under the program's assertions. */
export function verificationsOf(program: MonaProgram): (Program & { title?: string })[] {
  return program.verifications.map(({ title, formula }) => ({
    ...program,
    title,
    formula: and([...program.assertions, formula]),
  }));
}

export function runExports(program: MonaProgram, { solver, options, warnings }: Context): void {
  if (!program.exports) return;
  const formulas = [program.formula, ...program.executions, ...program.verifications.map(({ formula }) => formula)];

  for (const [{ file, place }, automaton] of solver.exports(formulas.map((formula) => ({ ...program, formula })))) {
    const text = externalText(automaton);
    try {
      if (options.save) options.save(file, text);
      else warnings.add(`${file} is not written, as no \`save\` option was given`);
    } catch (error) {
      throw new InputError((error as Error).message, place, error instanceof InputError ? error.hint : undefined);
    }
  }
}

// What `solve`, `automaton` and `mona` share.

import { InputError } from '../../base/errors.js';
import { and } from '../../logic/build.js';
import type { Export, Program } from '../../logic/syntax.js';
import { readMona, type MonaProgram } from '../../read/mona/read.js';
import { externalText } from '../../report/listing.js';
import type { Context } from '../context.js';
import type { Input } from '../options.js';

export { isTreeProgram } from '../../read/format.js';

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

/** Each formula of a program in which an `export` may stand. */
export function exportingParts(program: MonaProgram): Program[] {
  if (!program.exports) return [];
  const formulas = [program.formula, ...program.executions, ...program.verifications.map(({ formula }) => formula)];
  return formulas.map((formula) => ({ ...program, formula }));
}

export function saveExport({ file, place }: Export, text: string, { options, warnings }: Context): void {
  try {
    if (options.save) options.save(file, text);
    else warnings.add(`${file} is not written, as no \`save\` option was given`);
  } catch (error) {
    throw new InputError((error as Error).message, place, error instanceof InputError ? error.hint : undefined);
  }
}

export function runExports(program: MonaProgram, context: Context): void {
  if (!program.exports) return;
  for (const [statement, automaton] of context.solver.exports(exportingParts(program)))
    saveExport(statement, externalText(automaton), context);
}

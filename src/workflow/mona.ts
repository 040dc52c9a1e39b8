// The output of the `mona` program.

import { range } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import type { Valuation } from '../decide/valuation.js';
import { firstExamples, type Automaton, type ExamplePair } from '../decide/solver.js';
import { unrestrict } from '../automata/unrestrict.js';
import { freeVariables, type Variable } from '../logic/syntax.js';
import { sizeLine, writeExternal, writeGraphviz, writeListing, type Writer } from '../report/listing.js';
import type { Context } from './context.js';
import type { Input, Options } from './options.js';
import { readProgram, runExports, verificationsOf } from './input/program.js';

export interface MonaOptions extends Options {
  readonly format?: 'listing' | 'graphviz' | 'external';
  readonly quiet?: boolean;
  readonly analyse?: boolean;
  readonly unrestrict?: boolean;
  readonly lastPositionStrings?: boolean;
  /** In tree mode: which tree to draw for Graphviz, in place of the analysis; and whether to ignore types in examples. */
  readonly drawn?: 'example' | 'counterexample';
  readonly untyped?: boolean;
}

const WRITERS = { listing: writeListing, graphviz: writeGraphviz, external: writeExternal };

/** Within this much work the whole automaton is built, so that even the choice among shortest examples is MONA's. */
const WORK_FOR_SAME_EXAMPLES = 1_000_000;

function exampleText(title: string, model: Valuation, variables: readonly Variable[]): string {
  const bit = (variable: Variable, position: number): string => String(model.bit(variable, position) ?? 'X');
  const table = variables.map(
    (each) =>
      `${each.name.padEnd(15)} ${bit(each, -1)} ${range(model.length)
        .map((position) => bit(each, position))
        .join('')}\n`,
  );
  const values = variables.map(
    (each) => `${each.name} = ${each.order === 2 ? `{${model.value(each)}}` : model.value(each)}\n`,
  );
  return `A ${title} of least length (${model.length}) is:\n${table.join('')}\n${values.join('')}`;
}

function analysis({ example, counterexample }: ExamplePair, variables: readonly Variable[]): string {
  const verdict = !example ? 'Formula is unsatisfiable\n' : counterexample ? '' : 'Formula is valid\n';
  const against = counterexample
    ? (example ? '' : '\n') + exampleText('counter-example', counterexample, variables)
    : '';
  const favouring = example
    ? (variables.length > 0 ? '\n' : '') + exampleText('satisfying example', example, variables)
    : '';
  return verdict + against + favouring;
}

/** What stands before each formula's output, if there are several. */
export function headingOf(programs: readonly { title?: string }[], index: number): string {
  if (programs.length === 1) return '';
  return index === 0 ? 'Main formula:\n' : `Formula ${programs[index].title ?? '<untitled>'}:\n`;
}

export function writeMonaOutput(input: Input, options: MonaOptions, context: Context, write: Writer): void {
  const { format, quiet, analyse } = options;
  const { solver, budget } = context;
  if (options.untyped) throw new InputError('the option -f is supported only in tree mode');
  const main = readProgram(input, context, options.lastPositionStrings);
  runExports(main, context);
  const programs = [{ ...main, title: undefined }, ...verificationsOf(main)];
  const heading = (index: number): string => (format === 'graphviz' ? '' : headingOf(programs, index));
  if (options.drawn) write('Warning: options -gc, -gs, and -h are only used in tree mode\n');

  const automata = programs.map((program, index): Automaton | undefined => {
    if (!format && !analyse) return undefined;
    const automaton = format
      ? solver.automaton(program)
      : budget.attempt(WORK_FOR_SAME_EXAMPLES, () => solver.automaton(program));
    const shown =
      automaton && options.unrestrict ? { ...automaton, dfa: unrestrict(automaton.dfa, budget) } : automaton;
    if (format) {
      write((index > 0 || format !== 'external' ? '\n' : '') + heading(index));
      WRITERS[format](shown!, write);
    } else if (shown && !quiet) write(`\n${heading(index)}${sizeLine(shown)}\n`);
    return automaton;
  });
  if (!analyse) return;
  if (!quiet) write('\nANALYSIS\n');
  programs.forEach((program, index) => {
    const automaton = automata[index];
    const examples = automaton ? firstExamples(automaton) : solver.findExamples(program);
    write((index > 0 ? '\n' : '') + heading(index) + analysis(examples, freeVariables(program)));
  });
}

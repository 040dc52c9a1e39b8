import type { Source } from '../base/source.js';
import type { Valuation } from '../decide/valuation.js';
import { freeVariables, type Program } from '../logic/syntax.js';
import type { MonaProgram } from '../read/mona/read.js';
import type { Assignment, Decision, Result, Solution } from '../report/results.js';
import type { Context } from './context.js';
import { readProgram, runExports, verificationsOf } from './input/program.js';

export type Solved = Omit<Solution, keyof Result>;

/** The verdicts on the main formula and on each `verify`. */
export function solutionOf<Model>(
  main: MonaProgram,
  find: (program: Program) => { example?: Model; counterexample?: Model },
  shown: (model: Model) => Assignment,
): Solved {
  const decide = (program: Program): Decision => {
    const { example, counterexample } = find(program);
    return {
      verdict: !example ? 'unsatisfiable' : counterexample ? 'satisfiable' : 'valid',
      counterexample: counterexample ? shown(counterexample) : null,
      example: example ? shown(example) : null,
    };
  };
  const verifications = verificationsOf(main).map((each) => ({ title: each.title ?? '', ...decide(each) }));
  return { ...decide(main), ...(verifications.length > 0 && { verifications }) };
}

export function solveWords(source: Source, context: Context): Solved {
  const program = readProgram(source, context);
  context.options.emitMona?.(source.text);
  runExports(program, context);
  const shown = (model: Valuation): Assignment => ({
    length: model.length,
    values: Object.fromEntries(freeVariables(program).map((each) => [each.name, model.value(each)])),
  });
  return solutionOf(program, (each) => context.solver.findExamples(each), shown);
}

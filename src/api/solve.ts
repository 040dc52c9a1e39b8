import type { Valuation } from '../decide/valuation.js';
import { freeVariables, type Program } from '../logic/syntax.js';
import type { Assignment, Decision, Result, Solution } from '../report/results.js';
import type { Context } from '../workflow/context.js';
import { answer } from './answer.js';
import type { Input, Options } from '../workflow/options.js';
import { readProgram, runExports, verificationsOf } from '../workflow/input/program.js';

function assignment(program: Program, model?: Valuation): Assignment | null {
  if (!model) return null;
  return {
    length: model.length,
    values: Object.fromEntries(freeVariables(program).map((each) => [each.name, model.value(each)])),
  };
}

function decide(program: Program, { solver }: Context): Decision {
  const { example, counterexample } = solver.findExamples(program);
  const verdict = !example ? 'unsatisfiable' : counterexample ? 'satisfiable' : 'valid';
  return { verdict, counterexample: assignment(program, counterexample), example: assignment(program, example) };
}

/** Is a program in MONA's language valid, satisfiable or unsatisfiable? */
export function solve(input: Input, options: Options = {}): Promise<Solution> {
  const work = async (context: Context): Promise<Omit<Solution, keyof Result>> => {
    const program = readProgram(input, context);
    options.emitMona?.(context.source(input).text);
    runExports(program, context);
    const verifications = verificationsOf(program).map((each) => ({
      title: each.title ?? '',
      ...decide(each, context),
    }));
    return { ...decide(program, context), ...(verifications.length > 0 && { verifications }) };
  };
  return answer(options, work, { verdict: 'unknown', counterexample: null, example: null });
}

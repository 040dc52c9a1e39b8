import type { Solution } from '../report/results.js';
import { isTreeProgram } from '../workflow/input/program.js';
import type { Input, Options } from '../workflow/options.js';
import { solveWords } from '../workflow/solve.js';
import { answer } from './answer.js';

/** Is a program in MONA's language valid, satisfiable or unsatisfiable? */
export function solve(input: Input, options: Options = {}): Promise<Solution> {
  return answer(
    options,
    async (context) => {
      const source = context.source(input, '<formula>');
      const solver = isTreeProgram(source) ? (await import('../workflow/trees/solve.js')).solveTrees : solveWords;
      return solver(source, context);
    },
    { verdict: 'unknown', counterexample: null, example: null },
  );
}

import { InputError } from '../base/errors.js';
import type { Solution } from '../report/results.js';
import { isTreeProgram } from '../workflow/input/program.js';
import type { Input, Options } from '../workflow/options.js';
import { withRival } from '../workflow/rival.js';
import { solveWords, type Solved } from '../workflow/solve.js';
import { answer } from './answer.js';

export interface SolveOptions extends Options {
  /** In tree mode, draw the counterexample, or else the example. */
  readonly picture?: 'dot' | 'svg';
}

/** Is a program in MONA's language valid, satisfiable or unsatisfiable? */
export function solve(input: Input, options: SolveOptions = {}): Promise<Solution> {
  return answer(
    options,
    async (context) => {
      const { picture } = options;
      const source = context.source(input, '<formula>');
      if (picture !== undefined && !['dot', 'svg'].includes(picture))
        throw new InputError('the option `picture` must be one of dot, svg');
      const raced = (solver: typeof solveWords): Solved =>
        withRival({ command: 'solve', source, options: {} }, context, () => solver(source, context));
      if (!isTreeProgram(source)) {
        if (!picture) return raced(solveWords);
        throw new InputError(
          'only an example in tree mode is drawn',
          undefined,
          '`elgot automaton` draws an automaton',
        );
      }
      const solved = raced((await import('../workflow/trees/solve.js')).solveTrees);
      return picture ? (await import('../workflow/trees/picture.js')).withPicture(solved, picture, context) : solved;
    },
    { verdict: 'unknown', counterexample: null, example: null },
  );
}

import { LimitError } from '../../base/errors.js';
import type { Context } from '../context.js';

const WORK_FOR_VACUITY = 5_000_000;

/** Whether the answer is yes, and cheap. The question leaves no mark on the result, even if it meets a limit. It gets `part` of the usual work. */
export function cheaply(question: () => boolean, { budget, warnings, solver }: Context, part = 1): boolean {
  const [{ engine }, known] = [solver, new Set(warnings)];
  try {
    return budget.attempt(WORK_FOR_VACUITY * part, question) ?? false;
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  } finally {
    solver.engine = engine;
    for (const warning of warnings) if (!known.has(warning)) warnings.delete(warning);
  }
}

export function warnIfVacuous(text: string, isNeverMet: () => boolean, context: Context, premise?: string): void {
  if (cheaply(isNeverMet, context))
    context.warnings.add(
      `\`${text}\` holds only because ${premise ? `the premise \`${premise}\`` : 'its premise'} is never met`,
    );
}

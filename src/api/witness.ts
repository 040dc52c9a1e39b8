import { InputError } from '../base/errors.js';
import type { PropertyResult } from '../report/results.js';
import { witnessText } from '../report/witness.js';
import type { Context } from './context.js';
import type { Task } from './tasks.js';

function entryOf({ verdict, counterexample }: PropertyResult, name: string, context: Context): string {
  const [run] = (counterexample && context.runs.get(counterexample)) ?? [];
  if (!run) return witnessText(verdict, name);
  const { model, steps } = run;
  if (model.domains.some(({ size }) => size > 2))
    throw new InputError('an AIGER witness can hold only Boolean signals');
  const start = model.latches.map(({ output }) => steps[0][output]);
  return witnessText(verdict, name, {
    start,
    steps: steps.map((values) => model.inputs.map((input) => values[input])),
  });
}

/** The results of the tasks, in AIGER's witness format. */
export function witnessOf(results: readonly PropertyResult[], tasks: readonly Task[], context: Context): string {
  return results.map((result, index) => entryOf(result, tasks[index].witnessName ?? `b${index}`, context)).join('');
}

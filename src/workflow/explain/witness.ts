// Results as AIGER witnesses. A run is written only if a simulator would accept it from the design's start.

import { range } from '../../base/collections.js';
import { InputError, LimitError } from '../../base/errors.js';
import { roundsToClose } from '../../simulator/lasso.js';
import type { Model } from '../../circuit/model.js';
import type { Waveform } from '../../simulator/run.js';
import type { PropertyResult } from '../../report/results.js';
import { witnessText } from '../../report/witness.js';
import type { Context } from '../context.js';
import type { Task } from '../tasks.js';

const WORK_FOR_CLOSING = 30_000_000;

/** The steps, with those of the loop repeated until every latch is as it was before. Only their inputs hold. */
function closed(model: Model, steps: Waveform, loop: number, { budget }: Context): Waveform | undefined {
  try {
    const rounds = budget.attempt(WORK_FOR_CLOSING, () => roundsToClose(model, steps, loop, budget));
    const cycle = steps.slice(loop);
    return rounds === undefined ? undefined : [...steps.slice(0, loop), ...range(rounds).flatMap(() => cycle)];
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

function entryOf({ text, verdict, counterexample }: PropertyResult, name: string, context: Context): string {
  const [run] = (counterexample && context.runs.get(counterexample)) ?? [];
  if (!counterexample || !run) return witnessText(verdict, name);
  const { model } = run;
  if (model.domains.some(({ size }) => size > 2))
    throw new InputError('an AIGER witness can hold only Boolean signals');
  const withoutRun = (reason: string): string => {
    context.warnings.add(`the witness gives \`${text}\` as unknown: ${reason}`);
    return witnessText('unknown', name);
  };
  const { premise, loop } = counterexample;
  if (premise === 'step') return withoutRun('the step that breaks the induction need not be reachable');
  const steps = loop !== undefined && name.startsWith('j') ? closed(model, run.steps, loop, context) : run.steps;
  if (!steps) return withoutRun('its loop takes too long to repeat in every latch');
  return witnessText(verdict, name, {
    start: model.latches.map(({ output }) => steps[0][output]),
    steps: steps.map((values) => model.inputs.map((input) => values[input])),
  });
}

/** The results of the tasks, in AIGER's witness format. */
export function witnessOf(results: readonly PropertyResult[], tasks: readonly Task[], context: Context): string {
  return results.map((result, index) => entryOf(result, tasks[index].witnessName ?? `b${index}`, context)).join('');
}

import { InputError } from '../base/errors.js';
import type { Finding, PropertyResult, Trace, Verdict } from '../report/results.js';
import type { Context } from './context.js';

/** One property, ready to be decided. */
export interface Task {
  readonly text: string;
  /** What a person calls it, if it is an assertion. */
  readonly label?: string;
  /** What an AIGER witness calls it, unless it is a bad state. */
  readonly witnessName?: string;
  /** A counterexample, nothing if the property holds, or why that cannot be told. */
  refute(): TaskOutcome | Promise<TaskOutcome>;
}

export type Inconclusive = Pick<Finding, 'step' | 'depth' | 'proved' | 'checked'> & { readonly reason: string };

/** A property holds by an inductive invariant. */
export type Inductive = Required<Pick<Finding, 'invariant'>>;

export type TaskOutcome = Trace | undefined | Inconclusive | Inductive;

export function decided(outcome: TaskOutcome): Finding {
  if (!outcome || 'invariant' in outcome) return { verdict: 'holds', counterexample: null, ...outcome };
  return 'reason' in outcome
    ? { verdict: 'unknown', counterexample: null, ...outcome }
    : { verdict: 'fails', counterexample: outcome };
}

export function noProperty(hint = 'give a property file, `--invariant`, `--ctl`, `--ltl` or `--formula`'): InputError {
  return new InputError('there is no property to check', undefined, hint);
}

/** A limit that one property meets leaves the others their verdicts. */
export async function runTasks(
  tasks: Iterable<Task> | AsyncIterable<Task>,
  context: Context,
): Promise<{ verdict: Verdict; properties: PropertyResult[] }> {
  const properties: PropertyResult[] = [];
  for await (const { text, label, refute } of tasks) {
    properties.push({
      text,
      ...(label !== undefined && { label }),
      ...(await context.withinLimits(async () => decided(await refute()), {
        verdict: 'unknown',
        counterexample: null,
      })),
    });
  }
  const worst = (['fails', 'unknown'] as const).find((verdict) =>
    properties.some((property) => property.verdict === verdict),
  );
  return { verdict: worst ?? 'holds', properties };
}

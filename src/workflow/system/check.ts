// The properties of a Cubicle file or a MONA program, for every size and all time.

import { LimitError } from '../../base/errors.js';
import { listed } from '../../base/words.js';
import { and, exists, or } from '../../logic/build.js';
import { primed, stateVariables, type NamedFormula, type RegularSystem } from '../../logic/system.js';
import { certificateOf } from '../../regular/invariant.js';
import { Prover } from '../../regular/prover.js';
import type { CheckResult, Result } from '../../report/results.js';
import type { CheckOptions } from '../check/check.js';
import type { Context } from '../context.js';
import { noProperty, runTasks, type Task } from '../tasks.js';
import { describeInvariant, proveLemmas } from './proofs.js';
import { NO_DEADLOCK, type SystemSource } from './source.js';

/** Without a time limit, the searches end after about a minute or two. */
const WORK_FOR_A_PROPERTY = 1_500_000_000;

export function noDeadlock(system: RegularSystem): NamedFormula {
  const after = stateVariables(system).map(({ next }) => next);
  const frame = primed(system.frame, system);
  return {
    text: NO_DEADLOCK,
    formula: or(system.transitions.map(({ formula }) => exists(after, and([formula, frame])))),
  };
}

function warnOfIdleness(prover: Prover, { warnings }: Context): void {
  if (!prover.hasStart()) return void warnings.add('the system has no start state, so every property holds');
  const idle = prover.idleTransitions();
  for (const size of new Set(idle.map(({ upTo }) => upTo))) {
    const names = idle.filter(({ upTo }) => upTo === size).map(({ text }) => text);
    const subject =
      names.length === prover.system.transitions.length
        ? 'no transition ever fires'
        : names.length === 1
          ? `the transition ${listed(names)} never fires`
          : `the transitions ${listed(names)} never fire`;
    warnings.add(size === undefined ? subject : `${subject} at any size up to ${size}`);
  }
}

export async function checkSystem(
  source: SystemSource,
  options: CheckOptions,
  context: Context,
): Promise<Omit<CheckResult, keyof Result>> {
  const { system } = source;
  const properties = options.deadlock ? [noDeadlock(system)] : source.properties;
  if (properties.length === 0) throw noProperty('state one in the file, or give `--deadlock`');
  const prover = new Prover(system, context.solver, context.budget);
  const offered = proveLemmas(prover, source.lemmas, context);
  const refute = (property: NamedFormula): ReturnType<Task['refute']> => {
    const unknown = (reason: string): ReturnType<Task['refute']> => ({
      reason,
      ...(prover.checked !== undefined && { checked: prover.checked }),
    });
    try {
      const outcome = prover.decide(property, options.timeout === undefined ? WORK_FOR_A_PROPERTY : Infinity, offered);
      if (!outcome)
        return unknown(
          'no search found an invariant or a failure; a `--lemma` may help, or more time with `--timeout`',
        );
      return 'run' in outcome
        ? source.traceOf(outcome.run, property)
        : { invariant: describeInvariant(prover, property) };
    } catch (error) {
      if (error instanceof LimitError) return unknown(error.message);
      throw error;
    }
  };
  const result = await runTasks(
    properties.map((property) => ({ text: property.text, refute: () => refute(property) })),
    context,
  );
  if (prover.proved.length > 0) await context.withinLimits(() => (warnOfIdleness(prover, context), {}), {});
  const open = properties
    .filter((_, index) => result.properties[index].verdict !== 'holds')
    .map((each) => ({ ...each, isStated: true }));
  await context.certify(() => certificateOf(system, [...prover.proved, ...open]), result.verdict);
  const { sizes, name } = system;
  return {
    ...result,
    covers: [],
    scope: { tops: [name], assertions: 0, properties: properties.length, assumptions: 0, system: true },
    ...(sizes && { widths: { from: sizes.least, step: sizes.step, ...(sizes.most < Infinity && { to: sizes.most }) } }),
  };
}

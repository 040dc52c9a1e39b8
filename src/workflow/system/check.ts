// The properties of a Cubicle file or a MONA program, for every size and all time.

import { LimitError } from '../../base/errors.js';
import { listed } from '../../base/words.js';
import { and, exists, or } from '../../logic/build.js';
import { primed, stateVariables, type NamedFormula, type RegularSystem } from '../../logic/system.js';
import { certificateOf } from '../../regular/invariant.js';
import { Prover } from '../../regular/prover.js';
import { WordDomain } from '../../regular/words.js';
import type { CheckResult, Result } from '../../report/results.js';
import type { CheckOptions } from '../check/check.js';
import type { Context } from '../context.js';
import { noProperty, runTasks, type TaskOutcome } from '../tasks.js';
import { describeInvariant, proveLemmas } from './proofs.js';
import { NO_DEADLOCK, type SystemSource } from './source.js';

/** Without a time limit, the searches for all the properties together end within about a minute. */
const WORK_FOR_A_SYSTEM = 200_000_000;
/** Each of several properties gets this much first, so that a hard one does not take the time of the easy ones. */
const WORK_FOR_A_FIRST_TRY = 10_000_000;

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
  const prover = new Prover(source.domain ?? new WordDomain(system, context.solver, context.budget), context.budget);
  const offered = proveLemmas(prover, source.lemmas, context);
  const unknown = (reason: string): TaskOutcome => ({
    reason,
    ...(prover.checked !== undefined && { checked: prover.checked }),
  });
  /** Nothing if the searches end without an answer. */
  const search = (property: NamedFormula, work: number): TaskOutcome => {
    try {
      const outcome = prover.decide(property, work, offered);
      if (!outcome) return undefined;
      return 'run' in outcome
        ? source.traceOf(outcome.run, property)
        : { invariant: describeInvariant(prover, property) };
    } catch (error) {
      if (error instanceof LimitError) return unknown(error.message);
      throw error;
    }
  };
  const isTimed = options.timeout !== undefined;
  const early = properties.map((each) => (properties.length > 1 ? search(each, WORK_FOR_A_FIRST_TRY) : undefined));
  const share = isTimed ? Infinity : WORK_FOR_A_SYSTEM / early.filter((outcome) => !outcome).length;
  const noAnswer = `no search found an invariant or a failure; a \`--lemma\` may help${isTimed ? '' : ', or more time with `--timeout`'}`;
  const result = await runTasks(
    properties.map((property, index) => ({
      text: property.text,
      refute: () => early[index] ?? search(property, share) ?? unknown(noAnswer),
    })),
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
    ...(system.tree && { widths: { from: 1, step: 1 } }),
    ...(sizes && { widths: { from: sizes.least, step: sizes.step, ...(sizes.most < Infinity && { to: sizes.most }) } }),
  };
}

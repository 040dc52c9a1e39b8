// Safety properties of one circuit.

import { distinct } from '../../base/collections.js';
import { InternalError } from '../../base/errors.js';
import { causesOf } from '../../simulator/cause.js';
import { hasValue, holdsAt, signalsIn, type Condition } from '../../circuit/condition.js';
import type { Model, Signal } from '../../circuit/model.js';
import { namedSources } from '../../circuit/shown.js';
import type { Waveform } from '../../simulator/run.js';
import { not } from '../../logic/build.js';
import type { Invariant } from '../../read/property/read.js';
import type { Trace } from '../../report/results.js';
import type { Meaning } from '../../semantics/meaning.js';
import { invariance, satisfaction, simulation, type Constraint, type Question } from '../../semantics/questions.js';
import { irrelevance, lengthNote, type Circuit } from '../circuit.js';
import type { Context } from '../context.js';
import type { Input } from '../options.js';
import { warnIfVacuous } from '../explain/vacuity.js';
import { warnOfPropertyReading } from '../explain/readings.js';
import type { Task } from '../tasks.js';
import { warnIfInvariantRestsOnUnknown, warnIfUnknownIsRead } from '../explain/unknowns.js';

const MOST_SOURCES_SHOWN = 128;

export interface Claim extends Task {
  /** Absent if WS1S cannot ask it. */
  readonly question?: Pick<Question, 'variables' | 'formula'>;
  refute(): Trace | undefined;
}

/** A shortest run on which the answer to the question is no. */
export function refutingRun(
  question: Question,
  circuit: Circuit,
  context: Context,
): { steps: Waveform; note: Partial<Trace> } | undefined {
  const witness = context.solver.findModel({ ...question, formula: not(question.formula) });
  if (!witness) return undefined;
  const steps = circuit.replay(question.designs[0], witness);
  if (!steps || !circuit.allows(steps)) throw new InternalError('a counterexample does not replay');
  return { steps, note: lengthNote(witness) };
}

/** `confirm` throws if the run is no counterexample, and may add to the trace. */
function claimOf(
  text: string,
  ask: (meaning: Meaning) => Question,
  namedSignals: () => readonly Signal[],
  circuit: Circuit,
  context: Context,
  confirm: (steps: Waveform) => Partial<Trace> | undefined,
): Claim {
  const question = ask(circuit.meaning);
  const refute = (): Trace | undefined => {
    const run = refutingRun(question, circuit, context);
    if (!run) return undefined;
    const more = confirm(run.steps);
    const named = namedSignals();
    const holdsOf = (other: Circuit): boolean => !refutingRun(ask(other.meaning), other, context);
    warnOfPropertyReading(circuit, run.steps, named, holdsOf, context);
    return circuit.trace(run.steps, named, { ...run.note, ...more });
  };
  return { text, question, refute };
}

export function invariantClaim(
  text: string,
  condition: Condition,
  circuit: Circuit,
  context: Context,
  named = (): Signal[] => distinct(signalsIn(condition)),
): Claim {
  const confirm = (steps: Waveform): Partial<Trace> | undefined => {
    if (holdsAt(condition, steps.at(-1)!)) throw new InternalError(`the counterexample to \`${text}\` satisfies it`);
    warnIfInvariantRestsOnUnknown(text, condition, circuit, steps, context);
    const causes = causesOf(circuit.model, steps, signalsIn(condition), context.budget);
    return causes && irrelevance(circuit.model, steps.length, (input, step) => causes.needed[step][input] === 1);
  };
  return claimOf(text, (meaning) => invariance(meaning, condition), named, circuit, context, confirm);
}

export function constraintClaim(
  text: string,
  constraint: Constraint,
  circuit: Circuit,
  context: Context,
  confirm?: (steps: Waveform) => void,
  named?: readonly Signal[],
): Claim {
  const read = distinct([...constraint.sets.values()].flatMap(signalsIn));
  const examine = (steps: Waveform): undefined => {
    confirm?.(steps);
    warnIfUnknownIsRead(text, read, circuit, steps, context);
  };
  return claimOf(
    text,
    (meaning) => satisfaction(meaning, constraint),
    () => named ?? read,
    circuit,
    context,
    examine,
  );
}

/** The claim, with a warning if it holds and one of its premises is never met. */
export function mindingPremises(
  claim: Claim,
  premises: readonly { text?: string; isNeverMet: () => boolean }[],
  context: Context,
): Claim {
  return {
    ...claim,
    refute() {
      const trace = claim.refute();
      if (!trace) for (const { text, isNeverMet } of premises) warnIfVacuous(claim.text, isNeverMet, context, text);
      return trace;
    },
  };
}

/** What a trace shows for an assertion or a cover: the user's signals that it reads, unless they are many. */
export function sourcesShown(model: Model, statement: Signal): Signal[] {
  const sources = model.outputs.includes(statement) ? [] : namedSources(model, statement);
  return sources.length <= MOST_SOURCES_SHOWN ? sources : [];
}

/** The signals of a condition, and before each assertion among them, those that it reads. */
export function signalsShown(model: Model, condition: Condition): Signal[] {
  const { bad } = model.specification;
  return distinct(
    signalsIn(condition).flatMap((signal) => [...(bad.includes(signal) ? sourcesShown(model, signal) : []), signal]),
  );
}

/** The antecedent of one of the design's assertions, if it has one. */
export function antecedentsOf({ specification }: Model, assertion: Signal): Invariant['implications'] {
  const antecedent = specification.antecedents?.get(assertion);
  return antecedent === undefined ? [] : [{ condition: hasValue(antecedent, 0) }];
}

export function statedInvariantClaim(
  { text, condition, implications }: Invariant,
  circuit: Circuit,
  context: Context,
): Claim {
  const premises = implications.map((each) => ({
    text: each.premise,
    isNeverMet: () => !refutingRun(invariance(circuit.meaning, each.condition), circuit, context),
  }));
  const named = (): Signal[] => signalsShown(circuit.model, condition);
  return mindingPremises(invariantClaim(text, condition, circuit, context, named), premises, context);
}

export async function formulaClaims(input: Input, circuit: Circuit, context: Context): Promise<Claim[]> {
  const { meaning } = circuit;
  const { readStatements, SignalSets } = await import('../input/constraint.js');
  const surroundings = new SignalSets(meaning, context);
  const { sets } = surroundings;
  return readStatements(input, surroundings, context).map(({ text, formula, premise }) => {
    const premises = premise
      ? [{ isNeverMet: () => !context.solver.findModel(simulation(meaning, { formula: premise, sets })) }]
      : [];
    return mindingPremises(constraintClaim(text, { formula, sets }, circuit, context), premises, context);
  });
}

// Temporal properties of one circuit, each sent to the engine that suits it.

import { InternalError } from '../../base/errors.js';
import { holdsAt, signalsIn, type Condition } from '../../circuit/condition.js';
import type { Waveform } from '../../simulator/run.js';
import {
  ALWAYS_TRUE,
  alongOneRun,
  atomsOf,
  holdsOnRun,
  isFinitelyShown,
  isLinear,
  negation,
  partsOf,
} from '../../logic/temporal.js';
import type { TemporalProperty } from '../../read/property/formulas.js';
import type { Statement } from '../../read/property/read.js';
import type { Trace } from '../../report/results.js';
import { neverShown } from '../../semantics/safety.js';
import type { Circuit } from '../circuit.js';
import { antecedentsOf, constraintClaim, invariantClaim, mindingPremises, type Claim } from '../check/claims.js';
import type { Context } from '../context.js';
import type { Input } from '../options.js';
import { warnOfPropertyReading } from '../explain/readings.js';
import { readFairness } from '../input/statements.js';
import { warnIfUnknownIsRead } from '../explain/unknowns.js';
import { isHigh, Runs } from './runs.js';

/** An automaton must remember each step by which a formula looks ahead, and so doubles with each. */
const MOST_STEPS_AHEAD = 8;
const MOST_STEPS_IN_A_BOUND = 1000;
const MOST_PARTS = 60;

function confirm(violation: TemporalProperty, steps: Waveform, loop?: number): void {
  if (isLinear(violation) && !holdsOnRun(violation, steps.length, loop, (atom, step) => holdsAt(atom, steps[step])))
    throw new InternalError('a counterexample satisfies the formula that it should refute');
}

/** The claim as one about finite traces, if it is a safety formula of LTL and every infinite run counts. */
function safetyClaim(
  text: string,
  formula: TemporalProperty,
  { circuit, fairness }: Runs,
  context: Context,
): Claim | undefined {
  const violation = alongOneRun(negation(formula));
  const parts = partsOf(violation);
  const timed = parts.filter((part) => 'left' in part);
  const isSmall =
    parts.length <= MOST_PARTS &&
    timed.reduce((sum, { from }) => sum + from, 0) <= MOST_STEPS_AHEAD &&
    timed.every(({ to }) => to === Infinity || to <= MOST_STEPS_IN_A_BOUND);
  if (
    fairness.length + circuit.model.specification.constraints.length > 0 ||
    !isSmall ||
    !isLinear(violation) ||
    !isFinitelyShown(violation)
  )
    return undefined;
  if (
    violation.kind === 'until' &&
    violation.right.kind === 'atom' &&
    parts.length === 3 &&
    violation.from === 0 &&
    violation.to === Infinity &&
    violation.left.kind === 'and' &&
    violation.left.operands.length === 0
  ) {
    const { atom, negated } = violation.right;
    return invariantClaim(text, negated ? atom : { kind: 'not', operand: atom }, circuit, context);
  }
  return constraintClaim(text, neverShown(violation, circuit.meaning.end), circuit, context, (steps) =>
    confirm(violation, steps),
  );
}

function refute(
  text: string,
  formula: TemporalProperty,
  fairness: readonly TemporalProperty[],
  mustLoop: boolean,
  runs: Runs,
  context: Context,
): Trace | undefined {
  const evidence = runs.refute(formula, fairness, mustLoop);
  if (!evidence) return undefined;

  const conditions: Condition[] = atomsOf(formula);
  const { steps, trace } = runs.replay(evidence, conditions, fairness);
  const violation = alongOneRun(negation(formula));
  if (evidence.isFair) confirm(violation, steps, evidence.loop);
  const named = conditions.flatMap(signalsIn);
  const holdsOf = (other: Circuit): boolean => {
    const otherRuns = new Runs(other, fairness, context);
    otherRuns.expect(conditions);
    return !otherRuns.refute(formula, fairness, mustLoop);
  };
  warnOfPropertyReading(runs.circuit, steps, named, holdsOf, context);
  warnIfUnknownIsRead(text, [...named, ...fairness.flatMap(atomsOf).flatMap(signalsIn)], runs.circuit, steps, context);
  return isLinear(violation) ? trace : Object.assign(trace, { branching: true });
}

export class TemporalClaims {
  private readonly runs: Runs;

  constructor(
    circuit: Circuit,
    fair: readonly Input[],
    private readonly context: Context,
  ) {
    this.runs = new Runs(circuit, readFairness(fair, circuit.model, context), context);
  }

  claim({ text, formula, implications }: Statement): Claim {
    const { runs, context } = this;
    const claimOf = (own: TemporalProperty): Claim & { holds(): boolean } => {
      const safety = safetyClaim(text, own, runs, context);
      if (safety) return { ...safety, holds: () => !safety.refute() };
      runs.expect(atomsOf(own));
      return {
        text,
        refute: () => refute(text, own, runs.fairness, false, runs, context),
        holds: () => runs.behaviour.hasFairRun(runs.fairness) && runs.behaviour.holds(own, runs.fairness),
      };
    };
    const premises = implications.map((each) => ({ text: each.premise, isNeverMet: claimOf(each.formula).holds }));
    return mindingPremises(claimOf(formula), premises, context);
  }

  /** No fair run has all the signals of a justice property at 1 again and again. */
  justice(): Claim[] {
    const { runs, context } = this;
    const noRun: TemporalProperty = { kind: 'every', operand: negation(ALWAYS_TRUE) };
    const { circuit } = runs;
    const { justice, labels } = circuit.model.specification;
    return justice.map(({ name, signals }, index) => {
      const own = signals.map(isHigh);
      runs.expect(own.flatMap(atomsOf));
      const claim = {
        text: labels?.get(signals[0]) ?? `justice ${name}`,
        witnessName: `j${index}`,
        refute: () => refute(name, noRun, [...runs.fairness, ...own], true, runs, context),
      };
      const premises = signals
        .flatMap((signal) => antecedentsOf(circuit.model, signal))
        .map(({ condition }) => ({ isNeverMet: () => !invariantClaim(name, condition, circuit, context).refute() }));
      return mindingPremises(claim, premises, context);
    });
  }
}

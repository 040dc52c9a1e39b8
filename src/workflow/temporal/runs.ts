// The infinite runs of one circuit: the engine's view of them, and the simulator's check of what it finds.

import { distinct } from '../../base/collections.js';
import { InternalError } from '../../base/errors.js';
import { hasValue, holdsAt, signalsIn, type Condition } from '../../circuit/condition.js';
import type { Signal } from '../../circuit/model.js';
import type { Waveform } from '../../simulator/run.js';
import { Behaviour, type Evidence } from '../../temporal/behaviour.js';
import { and } from '../../logic/build.js';
import { atomsOf } from '../../logic/temporal.js';
import type { TemporalProperty } from '../../read/property/formulas.js';
import type { Trace } from '../../report/results.js';
import type { Circuit } from '../circuit.js';
import type { Context } from '../context.js';

export function isHigh(signal: Signal): TemporalProperty {
  return { kind: 'atom', atom: hasValue(signal, 1), negated: false };
}

/** The runs that keep the design's constraints for ever, for questions about the given conditions. */
export function behaviourOf(
  { meaning, model }: Circuit,
  atoms: readonly Condition[],
  { solver }: Context,
): Behaviour<Condition> {
  return new Behaviour(solver.stepsOf(meaning.behaviour([])), {
    atoms,
    propositionOf: (condition) => meaning.condition(condition),
    assumption: and(meaning.variablesOf(model.specification.constraints)),
    signals: [...model.domains.keys()]
      .filter((signal) => model.domains[signal].size > 2)
      .map((signal) => meaning.variablesOf([signal])),
  });
}

export class Runs {
  readonly fairness: readonly TemporalProperty[];
  private readonly atoms: Condition[] = [];
  private built?: Behaviour<Condition>;

  constructor(
    readonly circuit: Circuit,
    fairness: readonly TemporalProperty[],
    private readonly context: Context,
  ) {
    this.fairness = [...circuit.model.specification.fairness.map(isHigh), ...fairness];
    this.expect(this.fairness.flatMap(atomsOf));
  }

  /** Every condition must be known before the first question, as they share one set of diagrams. */
  expect(conditions: readonly Condition[]): void {
    for (const condition of conditions) this.atoms.push(condition);
  }

  get behaviour(): Behaviour<Condition> {
    this.context.solver.engine = 'bdd';
    if (this.built) return this.built;
    this.built = behaviourOf(this.circuit, this.atoms, this.context);
    if (!this.built.hasFairRun(this.fairness))
      this.context.warnings.add(
        'the design has no fair run, so whatever is said of all runs holds, and whatever is said of some fails',
      );
    return this.built;
  }

  /** The evidence as the simulator reproduces it. A loop must close, and meet the given fairness constraints. */
  replay(
    evidence: Evidence,
    conditions: readonly Condition[],
    fairness: readonly TemporalProperty[],
  ): { steps: Waveform; trace: Trace } {
    const { circuit, context } = this;
    const { loop, isPartial } = evidence;
    const { latches } = circuit.model;
    const named = distinct(
      [...conditions, ...(loop === undefined ? [] : fairness.flatMap(atomsOf))].flatMap(signalsIn),
    );
    const steps = circuit.follow(circuit.meaning.variablesOf(named), (wanted) =>
      this.behaviour.valuesOf(evidence, wanted),
    )!;
    const isMet = (fair: TemporalProperty): boolean =>
      fair.kind !== 'atom' || steps.slice(loop).some((values) => holdsAt(fair.atom, values) !== fair.negated);
    const closes =
      loop === undefined ||
      (fairness.every(isMet) &&
        (isPartial || latches.every(({ input, output }) => steps.at(-1)![input] === steps[loop][output])));
    if (!closes || !circuit.allows(steps)) throw new InternalError('a run that the engine found does not replay');
    if (isPartial)
      context.warnings.add(
        'in a loop, only the signals that the question depends on repeat: the others take too long to',
      );
    return { steps, trace: circuit.trace(steps, named, loop === undefined ? {} : { loop }) };
  }
}

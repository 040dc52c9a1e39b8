// The infinite runs of one circuit: the engine's view of them, and the simulator's check of what it finds.

import { distinct } from '../../base/collections.js';
import { InternalError, LimitError } from '../../base/errors.js';
import { hasValue, holdsAt, signalsIn, type Condition } from '../../circuit/condition.js';
import type { Signal } from '../../circuit/model.js';
import type { Waveform } from '../../simulator/run.js';
import { Behaviour, type Evidence, type Frame } from '../../temporal/behaviour.js';
import { LoopSearch } from '../../temporal/loop-search.js';
import { and } from '../../logic/build.js';
import { ALWAYS_TRUE, alongOneRun, atomsOf, isFinitelyShown, negation } from '../../logic/temporal.js';
import type { TemporalProperty } from '../../read/property/formulas.js';
import type { Trace } from '../../report/results.js';
import type { Circuit } from '../circuit.js';
import type { Context } from '../context.js';
import { cheaply } from '../explain/vacuity.js';
import { platform } from '../platform.js';
import { inTurns } from './turns.js';

/** Enough for diagrams to decide a small design, whose lasso then does not depend on a race. */
const WORK_OF_FIRST_TURN = 10_000_000;

const NO_FAIR_RUN =
  'the design has no fair run, so whatever is said of all runs holds, and whatever is said of some fails';

/** `search` found the evidence, if the diagrams did not. */
export type Refutation = Evidence & { readonly isFair: boolean; readonly search?: LoopSearch };

export function isHigh(signal: Signal): TemporalProperty {
  return { kind: 'atom', atom: hasValue(signal, 1), negated: false };
}

function frameOf({ meaning, model }: Circuit, atoms: readonly Condition[]): Frame<Condition> {
  return {
    atoms,
    propositionOf: (condition) => meaning.condition(condition),
    assumption: and(meaning.variablesOf(model.specification.constraints)),
    signals: [...model.domains.keys()]
      .filter((signal) => model.domains[signal].size > 2)
      .map((signal) => meaning.variablesOf([signal])),
  };
}

/** The runs that keep the design's constraints for ever, for questions about the given conditions. */
export function behaviourOf(circuit: Circuit, atoms: readonly Condition[], { solver }: Context): Behaviour<Condition> {
  return new Behaviour(solver.stepsOf(circuit.meaning.behaviour([])), frameOf(circuit, atoms));
}

export class Runs {
  readonly fairness: readonly TemporalProperty[];
  private readonly atoms: Condition[] = [];
  private built?: Behaviour<Condition>;
  private hasFairRun?: boolean;
  /** Once the search has beaten the diagrams on this design, it goes first. */
  private searchLeads = false;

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
    this.built ??= behaviourOf(this.circuit, this.atoms, this.context);
    this.hasFairRun ??= this.built.hasFairRun(this.fairness);
    if (!this.hasFairRun) this.context.warnings.add(NO_FAIR_RUN);
    return this.built;
  }

  /** As `Behaviour.refute`, by the engines that the options and the form of the question allow. */
  refute(formula: TemporalProperty, fairness: readonly TemporalProperty[], mustLoop: boolean): Refutation | undefined {
    const { options, budget, solver } = this.context;
    const { engine = 'auto' } = options;
    const violation = alongOneRun(negation(formula));
    const needsLasso = formula.kind === 'every' && (mustLoop || !isFinitelyShown(violation));
    const search =
      needsLasso && (engine === 'auto' || engine === 'sat') ? this.searchFor(violation, fairness) : undefined;
    if (!search) return this.behaviour.refute(formula, fairness, mustLoop);

    const byDiagrams = (): { found?: Refutation } => {
      try {
        return { found: this.behaviour.refute(formula, fairness, mustLoop) };
      } catch (error) {
        // The search needs their memory.
        if (error instanceof LimitError) this.built = undefined;
        throw error;
      }
    };
    const bySearch = (): { found?: Refutation } => {
      solver.engine = 'sat';
      const evidence = search.find(platform.threads?.());
      this.searchLeads = true;
      if (evidence) this.hasFairRun = true;
      else this.warnIfNoFairRun();
      return { found: evidence && { ...evidence, isFair: true, search } };
    };
    const both = this.searchLeads ? [bySearch, byDiagrams] : [byDiagrams, bySearch];
    return inTurns(engine === 'sat' ? [bySearch] : both, WORK_OF_FIRST_TURN, budget).found;
  }

  private searchFor(formula: TemporalProperty, fairness: readonly TemporalProperty[]): LoopSearch | undefined {
    const { circuit, context } = this;
    const steps = context.solver.stepsOf(circuit.meaning.behaviour([]));
    return LoopSearch.of(steps, frameOf(circuit, this.atoms), formula, fairness);
  }

  /** As far as the search sees that cheaply. */
  private warnIfNoFairRun(): void {
    const { context } = this;
    const hasNone = (): boolean => !(this.hasFairRun ??= !!this.searchFor(ALWAYS_TRUE, this.fairness)!.find());
    if (cheaply(hasNone, context)) context.warnings.add(NO_FAIR_RUN);
  }

  /** The evidence as the simulator reproduces it. A loop must close, and meet the given fairness constraints. */
  replay(
    evidence: Evidence & Pick<Refutation, 'search'>,
    conditions: readonly Condition[],
    fairness: readonly TemporalProperty[],
  ): { steps: Waveform; trace: Trace } {
    const { circuit, context } = this;
    const { loop, isPartial, search } = evidence;
    const { latches } = circuit.model;
    const named = distinct(
      [...conditions, ...(loop === undefined ? [] : fairness.flatMap(atomsOf))].flatMap(signalsIn),
    );
    const steps = circuit.follow(circuit.meaning.variablesOf(named), (wanted) =>
      (search ?? this.behaviour).valuesOf(evidence, wanted),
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
    const notes: Partial<Trace> = { ...(loop !== undefined && { loop }), ...(search && { shortest: false }) };
    return { steps, trace: circuit.trace(steps, named, notes) };
  }
}

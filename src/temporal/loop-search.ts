// The search for one fair lasso by the SAT engines.

import { LimitError } from '../base/errors.js';
import { Blackboard } from '../gates/blackboard.js';
import type { Literal } from '../gates/graph.js';
import { valuesAlong, type System } from '../gates/system.js';
import { toLiteral, type Steps } from '../logic/steps.js';
import type { Proposition, Variable } from '../logic/syntax.js';
import type { Temporal } from '../logic/temporal.js';
import { race, type Threads } from '../search/race.js';
import type { Frame } from './behaviour.js';
import { loopFormOf } from './loop-forms.js';
import { loopMachine, type LoopMachine } from './loop-machine.js';
import { closed, type Evidence } from './paths.js';

const WORK_FOR_SHORTENING = 10_000_000;

export class LoopSearch {
  /** It outlives an interrupted search, so that the next one starts with the lengths that are ruled out. */
  private readonly blackboard = new Blackboard(1);

  private constructor(
    private readonly steps: Steps,
    private readonly system: System,
    private readonly loops: LoopMachine,
  ) {}

  /** A search for a fair run that satisfies the formula, if that has one of the forms of `loopFormOf`. */
  static of<Atom>(
    steps: Steps,
    frame: Frame<Atom>,
    formula: Temporal<Atom>,
    fairness: readonly Temporal<Atom>[],
  ): LoopSearch | undefined {
    const { graph, constraint } = steps.system;
    const literalOf = (proposition: Proposition): Literal => toLiteral(proposition, graph, steps.literalOf);
    const form = loopFormOf(formula, fairness, (atom) => literalOf(frame.propositionOf(atom)));
    if (!form) return undefined;
    const system = {
      ...steps.system,
      constraint: graph.all([constraint, literalOf(frame.assumption), ...form.always]),
    };
    return new LoopSearch(steps, system, loopMachine(system, form));
  }

  /** Nothing if there is no such run. It may be interrupted by the budget, and called again. */
  find(threads?: Threads): Evidence | undefined {
    const { blackboard } = this;
    const { machine, lassoOf } = this.loops;
    const { budget } = machine.graph;
    budget.activity = () => 'searching for a fair loop';
    race(machine, blackboard, { engine: 'sat', threads, takesAnyRun: true });
    if (!blackboard.run) return undefined;
    try {
      if (!blackboard.isSettled)
        budget.attempt(WORK_FOR_SHORTENING, () => race(machine, blackboard, { engine: 'sat' }));
    } catch (error) {
      // The lasso in hand is an answer already.
      if (!(error instanceof LimitError)) throw error;
    }
    const { run, loop } = lassoOf(blackboard.run);
    return closed(this.system, run, loop);
  }

  /** For each step of a run, the values of the wanted signals. */
  valuesOf({ run }: Evidence, wanted: readonly Variable[]): Uint8Array[] {
    return valuesAlong(this.system, run, wanted.map(this.steps.literalOf));
  }
}

// The finite system whose states are the truth values of some predicates (Bodeveix and Filali, "FMona", 2000). One of
// its states follows another exactly if, at some size, some state with the one's values follows one with the other's.

import { ACCEPT } from '../automata/dfa.js';
import type { Budget } from '../base/budget.js';
import { memoized } from '../base/collections.js';
import { HIGH, LOW, TRACK, type Edge } from '../base/dfa-layout.js';
import type { Solver } from '../decide/solver.js';
import { and, exists, iff, not, variable } from '../logic/build.js';
import type { Formula, Variable } from '../logic/syntax.js';
import { isState, primed, stateVariables, variablesOf, type RegularSystem } from '../logic/system.js';

/** A `0` or `1` for each predicate. */
export type AbstractState = string;

export class Abstraction {
  readonly starts: readonly AbstractState[];
  /** For each state that a start leads to, its successors by each of the system's transitions. */
  readonly successors = new Map<AbstractState, readonly (readonly AbstractState[])[]>();
  private readonly bits: readonly Variable[];

  constructor(
    private readonly system: RegularSystem,
    private readonly predicates: readonly Formula[],
    private readonly solver: Solver,
    private readonly budget: Budget,
  ) {
    this.bits = predicates.map((_, index) => variable(`predicate_${index}`, 0));
    const [now, next] = [variablesOf(system, 'now'), stateVariables(system).map((each) => each.next)];
    const valuesNow = predicates.map((predicate, index) => iff(this.bits[index], predicate));
    const valuesNext = predicates.map((predicate, index) => iff(this.bits[index], primed(predicate, system)));
    const nextFrame = primed(system.frame, system);
    this.starts = this.solutions(exists(now, and<Formula>([isState(system), system.start, ...valuesNow])));
    const reached = new Set(this.starts);
    for (const state of reached) {
      const before = this.statesOf(state);
      const successors = system.transitions.map(({ formula }) =>
        this.solutions(exists([...now, ...next], and<Formula>([before, formula, nextFrame, ...valuesNext]))),
      );
      this.successors.set(state, successors);
      for (const successor of successors.flat()) reached.add(successor);
    }
  }

  /** Whether the formula is true of some state of the system with these values. */
  canMeet(state: AbstractState, formula: Formula): boolean {
    const variables = variablesOf(this.system, 'now');
    return this.solver.findModel({ variables, formula: and([this.statesOf(state), formula]) }) !== undefined;
  }

  private statesOf(state: AbstractState): Formula {
    const values = this.predicates.map((predicate, index) => (state[index] === '1' ? predicate : not(predicate)));
    return and([isState(this.system), ...values]);
  }

  /** Only the bits are free in the formula, so its automaton decides on the first letter. */
  private solutions(formula: Formula): AbstractState[] {
    const { bits, budget } = this;
    const { nodes, roots, tracks, statuses } = this.solver.automaton({ variables: bits, formula }).dfa;
    const known = new Map<string, string[]>();
    const from = (edge: Edge, bit: number): string[] =>
      memoized(known, `${edge} ${bit}`, () => {
        if (edge < 0 && statuses[~edge] !== ACCEPT) return [];
        if (bit === bits.length) return [''];
        const isTested = edge >= 0 && tracks[nodes[edge + TRACK]] === bit;
        const found = [LOW, HIGH].flatMap((branch, value) =>
          from(isTested ? nodes[edge + branch] : edge, bit + 1).map((rest) => value + rest),
        );
        budget.spend(1 + found.length);
        return found;
      });
    return from(roots[0], 0);
  }
}

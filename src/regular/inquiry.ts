// What the searches for an invariant share.

import type { Budget } from '../base/budget.js';
import type { Solver } from '../decide/solver.js';
import type { Valuation } from '../decide/valuation.js';
import type { RegularSystem, StateVariable } from '../logic/system.js';
import type { Values } from './domain.js';
import type { Lemma } from './invariant.js';

/** A start state, or a step, whose state `when` breaks an invariant. */
export interface Breach<Model> {
  readonly model: Model;
  readonly when: keyof StateVariable;
}

export interface Goal<Model extends Values = Values> {
  readonly system: RegularSystem;
  readonly property: Lemma;
  /** An inductive invariant that is known already. */
  readonly proved: readonly Lemma[];
  readonly budget: Budget;
  /** Why the lemmas, with the property and what is proved, are no inductive invariant. */
  findBreach(lemmas: readonly Lemma[]): Breach<Model> | undefined;
}

/** A goal about words. */
export interface Inquiry extends Omit<Goal, 'findBreach'> {
  readonly solver: Solver;
  /** The model of `findBreach`. */
  refuteInduction(lemmas: readonly Lemma[]): Valuation | undefined;
}

export interface InvariantSearch {
  /** Does a little more, and may be cut short and called again. Returns lemmas that are inductive, or throws `Refuted`. */
  advance(): Lemma[] | 'again' | 'done';
}

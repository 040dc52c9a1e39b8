// What the searches for an invariant share.

import type { Budget } from '../base/budget.js';
import type { Solver } from '../decide/solver.js';
import type { Valuation } from '../decide/valuation.js';
import type { RegularSystem } from '../logic/system.js';
import type { Lemma } from './invariant.js';

export interface Inquiry {
  readonly system: RegularSystem;
  readonly property: Lemma;
  /** An inductive invariant that is known already. */
  readonly proved: readonly Lemma[];
  readonly solver: Solver;
  readonly budget: Budget;
  /** Why the lemmas, with the property and what is proved, are no inductive invariant. */
  refuteInduction(lemmas: readonly Lemma[]): Valuation | undefined;
}

export interface InvariantSearch {
  /** Does a little more, and may be cut short and called again. Returns lemmas that are inductive, or throws `Refuted`. */
  advance(): Lemma[] | 'again' | 'done';
}

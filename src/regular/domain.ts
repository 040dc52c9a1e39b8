// What the prover needs of words or of trees. The check of induction and the iteration are the same for both.

import type { Formula, Program, Variable } from '../logic/syntax.js';
import type { RegularSystem, StateValue, StateVariable, SystemState } from '../logic/system.js';
import type { Goal, InvariantSearch } from './inquiry.js';
import type { Members } from './members.js';

export interface Values {
  value(variable: Variable): StateValue;
}

/** An automaton on the size and one state. */
export interface StateSet {
  has(variables: readonly Variable[]): Formula;
  /** The same about the state now, as a certificate can have it. */
  spelledOut(): Formula;
}

export interface Entry {
  readonly search: InvariantSearch;
  /** Of the work. */
  readonly share: number;
  /** It waits until the others have done so much. */
  readonly delay?: number;
}

export interface Domain<Model extends Values = Values> {
  readonly system: RegularSystem;
  readonly members?: Members;
  findModel(program: Program): Model | undefined;
  isDefined(program: Program, premise: Formula): boolean;
  /** The same formula about a step, which costs no more than its automaton's size wherever it is used. */
  compiled(formula: Formula): Formula;
  setOf(program: Program): StateSet;
  /** That the variables of one side of a step have a state's values. */
  isAt(state: SystemState, when: keyof StateVariable): Formula;
  /** `checked` is told each size up to which nothing fails. */
  searches(goal: Goal<Model>, checked: (size: number) => void): Entry[];
}

/** The work that a search with a share of 1 may do in its first turn. */
export const FIRST_ALLOWANCE = 300_000;

// A system of any size: formulas for its start states and its steps, in which a position is a process or a bit's index
// (Kesten, Maler, Marcus, Pnueli and Shahar, "Symbolic model checking with rich assertional languages", 2001).

import { and, atMost, everywhere, implies, less, member, number } from './build.js';
import { replaced } from './replace.js';
import type { Formula, Variable } from './syntax.js';

/** One variable of the state, before a step and after it. */
export interface StateVariable {
  readonly now: Variable;
  readonly next: Variable;
}

/** One thing that a person declared: a global value if its bits are Booleans, and one for each position if they are sets. */
export interface Field {
  readonly name: string;
  /** The most significant first. A position variable stands alone. */
  readonly bits: readonly StateVariable[];
  /** The names of its codes, from 0 on. Without them it is one bit. */
  readonly values?: readonly string[];
  /** A set of at most one position, which stands for that position. */
  readonly isPointer?: boolean;
}

export interface SizeRange {
  readonly least: number;
  readonly most: number;
}

export interface Sizes extends SizeRange {
  /** The size never changes. */
  readonly variable: Variable;
  readonly step: number;
  /** The state has nothing at the size plus this, or beyond. */
  readonly margin: number;
  /** The sizes to learn from, if others than its own will do. Nothing is claimed of those. */
  readonly sampled?: SizeRange;
}

export interface NamedFormula {
  readonly text: string;
  readonly formula: Formula;
}

export interface RegularSystem {
  readonly name: string;
  readonly fields: readonly Field[];
  /** Without them, the state's sets and numbers may grow without bound. */
  readonly sizes?: Sizes;
  /** In place of sizes: the nodes of a tree, which never changes. A position is then a node. */
  readonly tree?: Variable;
  /** What is a state at all: no unused code, and nothing beyond the size. It holds before each step and after. */
  readonly frame: Formula;
  readonly start: Formula;
  /** Any one of them makes a step. */
  readonly transitions: readonly NamedFormula[];
  /** How its language says that no distinct processes of these names meet all the conditions. */
  readonly exclusionText?: (processes: readonly string[], conditions: readonly string[]) => string;
}

export type StateValue = boolean | number | readonly number[];

/** The value of each variable `now`, and of the tree. */
export type SystemState = ReadonlyMap<Variable, StateValue>;

export interface SystemRun {
  readonly size?: number;
  readonly states: readonly SystemState[];
}

export function stateVariables({ fields }: RegularSystem): StateVariable[] {
  return fields.flatMap(({ bits }) => bits);
}

function sizeVariables({ sizes, tree }: RegularSystem): Variable[] {
  return sizes ? [sizes.variable] : tree ? [tree] : [];
}

/** The size, and one state. */
export function variablesOf(system: RegularSystem, when: keyof StateVariable): Variable[] {
  return [...sizeVariables(system), ...stateVariables(system).map((each) => each[when])];
}

/** The size, and the states before and after a step. */
export function stepVariables(system: RegularSystem): Variable[] {
  return [...sizeVariables(system), ...stateVariables(system).flatMap(({ now, next }) => [now, next])];
}

/** The same about the state after the step. */
export function primed(formula: Formula, system: RegularSystem): Formula {
  const next = variablesOf(system, 'next');
  return replaced(formula, new Map(variablesOf(system, 'now').map((now, index) => [now, next[index]])));
}

/** The sets and positions among some variables lie below a bound. */
export function isBelow(variables: readonly Variable[], bound: Variable): Formula {
  const isInside = (each: Variable): Formula =>
    each.order === 1 ? less(each, bound) : everywhere((at) => implies(member(at, each), less(at, bound)), 'p');
  return and(variables.filter(({ order }) => order > 0).map(isInside));
}

/** The size is one of the system's, and the state is one at all. */
export function isState({ sizes, frame }: RegularSystem): Formula {
  if (!sizes) return frame;
  const { variable: position, least, most, step } = sizes;
  return and<Formula>([
    atMost(number(least), position),
    ...(most < Infinity ? [atMost(position, number(most))] : []),
    ...(step > 1 ? [{ kind: 'residue', position, modulus: step, remainder: least % step } as const] : []),
    frame,
  ]);
}

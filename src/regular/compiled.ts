// The automata of a system's formulas. Each is built once, with each variable's track beside that of its next value:
// any other order makes "nothing else changes" exponential.

import { memoized } from '../base/collections.js';
import type { Dfa } from '../base/dfa-layout.js';
import type { Solver } from '../decide/solver.js';
import type { Formula } from '../logic/syntax.js';
import { stepVariables, type RegularSystem } from '../logic/system.js';

const known = new WeakMap<RegularSystem, WeakMap<Formula, Dfa>>();

/** Its track `i` is the `i`-th of the system's `stepVariables`. */
export function automatonOf(formula: Formula, system: RegularSystem, solver: Solver): Dfa {
  return memoized(
    memoized(known, system, () => new WeakMap()),
    formula,
    () => solver.automaton({ variables: stepVariables(system), formula, isOrdered: true }).dfa,
  );
}

/** The same formula, which costs no more than its automaton's size wherever it is used. */
export function compiled(formula: Formula, system: RegularSystem, solver: Solver): Formula {
  const automaton = automatonOf(formula, system, solver);
  return { kind: 'import', file: '', automaton, names: [], arguments: stepVariables(system) };
}

// The universes in which a term can lie, which `[p]` and `root(p)` ask for when `p` is a parameter or a `let`.

import { distinct } from '../../base/collections.js';
import type { Position, SetTerm, Variable } from '../../logic/syntax.js';
import type { Universes } from './scope.js';

export function united(lists: readonly Universes[]): Universes {
  return {
    names: lists.every(({ names }) => names) ? distinct(lists.flatMap(({ names }) => names!)) : undefined,
    isParameter: lists.some(({ isParameter }) => isParameter),
  };
}

/** As in MONA, an intersection has the universes of both sides, and a difference those of the left. */
export function universesOf(term: Position | SetTerm, ofVariable: (variable: Variable) => Universes): Universes {
  const of = (...parts: (Position | SetTerm)[]): Universes =>
    united(parts.map((part) => universesOf(part, ofVariable)));
  if (term.kind === 'variable') return united([ofVariable(term)]);
  if (term.kind === 'root') return { names: term.universe === undefined ? undefined : [term.universe] };
  if (term.kind === 'set') return of(...term.elements.flatMap(({ from, to }) => (to ? [from, to] : [from])));
  if ('left' in term) return term.kind === 'without' ? of(term.left) : of(term.left, term.right);
  return 'base' in term ? of(term.base) : 'set' in term ? of(term.set) : {};
}

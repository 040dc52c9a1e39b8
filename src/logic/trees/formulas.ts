// What the operators of tree mode abbreviate.

import type { Guide, GuideSpace } from '../../base/trees/guide.js';
import { and, atMost, everywhere, exists, iff, implies, member, not, or, variable } from '../build.js';
import type { Formula, Position, Predicate, SetTerm, Variable } from '../syntax.js';

export function child(base: Position, path: string): Position {
  return path === '' ? base : { kind: 'child', base, path };
}

/** The position, or each member of the set, is in one of the spaces. */
export function confined(term: Position | SetTerm, isSet: boolean, spaces: readonly number[]): Formula {
  const within = (position: Position): Formula => ({ kind: 'within', position, spaces });
  return isSet ? everywhere((at) => implies(member(at, term as SetTerm), within(at)), 'p') : within(term as Position);
}

const hasChildIn = (at: Position, set: SetTerm): Formula => or(['0', '1'].map((side) => member(child(at, side), set)));

export function isPrefixClosed(set: Variable): Formula {
  const at = { ...variable('p', 1), restriction: and<Formula>([]) };
  return { kind: 'forall', variables: [at], body: implies(hasChildIn(at, set), member(at, set)) };
}

/** The set is a value of some type: one variant below each node of a type, and all components of that. */
export function wellFormedTree({ spaces, types }: Guide): Predicate {
  const [set, root] = [variable('T', 2), variable('root', 1)];
  const hasRole = (at: Position, role: GuideSpace['role']): Formula =>
    confined(
      at,
      false,
      [...spaces.keys()].filter((space) => spaces[space].role === role),
    );
  const continues = (at: Position): Formula => {
    const children = ['0', '1'].map((side) => child(at, side));
    const isChoice = hasRole(at, 'variant-tree branch');
    return and([
      implies(isChoice, not(iff(member(children[0], set), member(children[1], set)))),
      ...children.map((each) => or<Formula>([isChoice, iff(member(each, set), not(hasRole(each, 'dummy')))])),
    ]);
  };
  const isRoot = and([
    member(root, set),
    confined(
      root,
      false,
      types.flatMap((type) => type.spaces),
    ),
    everywhere((at) => implies(member(at, set), atMost(root, at)), 'p'),
    everywhere((at) => implies(and([atMost(root, at), hasChildIn(at, set)]), member(at, set)), 'p'),
  ]);
  const body = and([exists([root], isRoot), everywhere((at) => implies(member(at, set), continues(at)), 'p')]);
  return { name: 'well_formed', parameters: [set], body, closed: true };
}

// How a tree automaton lies in memory, for the engine that builds it and for those who read or print it.

import type { Edge } from './dfa-layout.js';
import type { Guide } from './guide.js';

/** The first states are sinks, which belong to every space: a subtree that ends in one settles the whole tree. */
export const REJECTING = 0;
export const ACCEPTING = 1;
export const UNCARING = 2;
export const SINKS = 3;

/** The state spaces that an automaton runs on: those of a guide, or finer ones. The top node has space 0. */
export interface Spaces {
  readonly guide: Guide;
  /** For each space, that of its nodes' children, and that of the guide. */
  readonly left: readonly number[];
  readonly right: readonly number[];
  readonly origin: readonly number[];
  /** For each space, those that have it on that side. */
  readonly asLeft: readonly (readonly number[])[];
  readonly asRight: readonly (readonly number[])[];
  /** Whether variables other than Booleans can lie there. */
  readonly isInUniverse: readonly boolean[];
  /** The space of the one node at which a position lies if no node below it is marked. */
  readonly home: number;
}

/** A deterministic automaton that runs from the leaves up, and ends in a sink at the top. Never modified. */
export interface TreeAutomaton {
  readonly spaces: Spaces;
  /** The tracks that are tested, ascending. Nodes hold indices into this list. */
  readonly tracks: readonly number[];
  /** The tracks that stand for positions. Each marks at most one node. */
  readonly positions: readonly number[];
  /** The accepting sink and the rejecting one have changed places. */
  readonly negated: boolean;
  /** Space `s` has the states from `firstStates[s]` up to `firstStates[s + 1]`. */
  readonly firstStates: Int32Array;
  /** For each state, a bit for each of the `positions` that lies in its subtree. */
  readonly masks: Int32Array;
  /** For each space, the state of a subtree without marks. */
  readonly initial: Int32Array;
  /** For each space, from `firstMoves[s]` on: a diagram for each left and right state, if their masks are disjoint. */
  readonly moves: Int32Array;
  readonly firstMoves: Int32Array;
  /** As in a word automaton. */
  readonly nodes: Int32Array;
}

export function moveOf(automaton: TreeAutomaton, space: number, left: number, right: number): Edge {
  if (left < SINKS) return ~left;
  if (right < SINKS) return ~right;
  const { firstStates, spaces } = automaton;
  const firstRight = firstStates[spaces.right[space]];
  const width = firstStates[spaces.right[space] + 1] - firstRight;
  const row = left - firstStates[spaces.left[space]];
  return automaton.moves[automaton.firstMoves[space] + row * width + right - firstRight];
}

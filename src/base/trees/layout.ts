// How a tree automaton lies in memory, for the engine that builds it and for those who read or print it.

import type { Budget } from '../budget.js';
import type { Edge } from '../dfa-layout.js';
import type { Guide } from './guide.js';
import { IntegerList } from '../integer-list.js';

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

/** An automaton's states, and where the move for a pair of them lies. */
export interface MoveIndex {
  readonly spaces: Spaces;
  /** Space `s` has the states from `firstStates[s]` up to `firstStates[s + 1]`, and likewise its moves. */
  readonly firstStates: Int32Array;
  readonly firstMoves: Int32Array;
  /** For each state, a bit for each position that lies in its subtree. */
  readonly masks: Int32Array;
  /** For a space and a left state, `rows` has its first move, and where `columns` has each right state's distance from that. */
  readonly firstRows: Int32Array;
  readonly rows: Int32Array;
  readonly columns: Int32Array;
}

/** A deterministic automaton that runs from the leaves up, and ends in a sink at the top. Never modified. */
export interface TreeAutomaton extends MoveIndex {
  /** The tracks that are tested, ascending. Nodes hold indices into this list. */
  readonly tracks: readonly number[];
  /** The tracks that stand for positions. Each marks at most one node, and has its index for its bit in a mask. */
  readonly positions: readonly number[];
  /** The accepting sink and the rejecting one have changed places. */
  readonly negated: boolean;
  /** For each space, the state of a subtree without marks. */
  readonly initial: Int32Array;
  /** A diagram for each space and each left and right state whose masks are disjoint, in that order. */
  readonly moves: Int32Array;
  /** As in a word automaton. */
  readonly nodes: Int32Array;
}

export function moveIndexOf(spaces: Spaces, firstStates: Int32Array, masks: Int32Array, budget: Budget): MoveIndex {
  const count = spaces.left.length;
  const [firstMoves, firstRows] = [new Int32Array(count + 1), new Int32Array(count)];
  const rows = new IntegerList(budget, 4 * count);
  const columns = new IntegerList(budget, 4 * count);
  /** For each mask: the start of its columns, and their number. */
  const known = new Map<number, readonly [number, number]>();
  let size = 0;
  for (let space = 0; space < count; space++) {
    const [left, right] = [spaces.left[space], spaces.right[space]];
    if (known.size > 0) known.clear();
    firstRows[space] = rows.length - 2 * firstStates[left];
    for (let state = firstStates[left]; state < firstStates[left + 1]; state++) {
      let own = known.get(masks[state]);
      if (!own) {
        let width = 0;
        for (let sibling = firstStates[right]; sibling < firstStates[right + 1]; sibling++)
          columns.push(masks[sibling] & masks[state] ? -1 : width++);
        known.set(masks[state], (own = [columns.length - firstStates[right + 1], width]));
      }
      rows.push(size);
      rows.push(own[0]);
      size += own[1];
    }
    firstMoves[space + 1] = size;
  }
  return { spaces, firstStates, masks, firstMoves, firstRows, rows: rows.items, columns: columns.items };
}

export function placeOfMove(
  { firstRows, rows, columns }: MoveIndex,
  space: number,
  left: number,
  right: number,
): number {
  const row = firstRows[space] + 2 * left;
  return rows[row] + columns[rows[row + 1] + right];
}

export function moveOf(automaton: TreeAutomaton, space: number, left: number, right: number): Edge {
  return left < SINKS ? ~left : right < SINKS ? ~right : automaton.moves[placeOfMove(automaton, space, left, right)];
}

// A tree automaton whose moves are worked out when they are asked for. Each operation is one, so it can be built whole
// (`explore.ts`), searched only as far as its smallest example (`smallest.ts`), or be the operand of another.
//
// Only trees in which each position marks at most one node have a meaning. So a state knows which positions lie below
// it, and two states that both hold one have no move: k positions cost 3^k moves and not 4^k. It also lets a state be a
// sink as soon as the answer is known, where MONA must go on looking for a second mark.

import type { Budget } from '../base/budget.js';
import { NODE_FIELDS, type Edge } from '../base/dfa-layout.js';
import {
  moveIndexOf,
  moveOf,
  REJECTING,
  SINKS,
  UNCARING,
  type Spaces,
  type TreeAutomaton,
} from '../base/trees/layout.js';

export interface TreeMachine extends Pick<TreeAutomaton, 'spaces' | 'tracks' | 'positions' | 'negated'> {
  /** May be replaced by each call of `move` or `initial`. */
  readonly nodes: Int32Array;
  /** Any state but a sink belongs to one space. */
  initial(space: number): number;
  maskOf(state: number): number;
  /** For states that are no sinks, and whose masks are disjoint. It tests no position that is in them. */
  move(space: number, left: number, right: number): Edge;
}

export class StoredMachine implements TreeMachine {
  readonly spaces: Spaces;
  readonly tracks: readonly number[];
  readonly positions: readonly number[];
  readonly negated: boolean;
  readonly nodes: Int32Array;

  constructor(readonly automaton: TreeAutomaton) {
    this.spaces = automaton.spaces;
    this.tracks = automaton.tracks;
    this.positions = automaton.positions;
    this.negated = automaton.negated;
    this.nodes = automaton.nodes;
  }

  initial(space: number): number {
    return this.automaton.initial[space];
  }

  maskOf(state: number): number {
    return this.automaton.masks[state];
  }

  move(space: number, left: number, right: number): Edge {
    return moveOf(this.automaton, space, left, right);
  }
}

/** As `move`, but for sinks too. */
export function moveOrSink(machine: TreeMachine, space: number, left: number, right: number): Edge {
  return left < SINKS ? ~left : right < SINKS ? ~right : machine.move(space, left, right);
}

/** What a sink means. */
export function outcomeOf({ negated }: { readonly negated: boolean }, sink: number): number {
  return negated && sink !== UNCARING ? sink ^ 1 : sink;
}

/** The same positions, with bit `i` moved to `bits[i]`. */
export function remapped(mask: number, bits: readonly number[]): number {
  let result = 0;
  for (let index = 0; mask >> index !== 0; index++) if ((mask >> index) & 1) result |= bits[index];
  return result;
}

export function constant(spaces: Spaces, sink: number, budget: Budget): TreeAutomaton {
  const count = spaces.left.length;
  return {
    ...moveIndexOf(spaces, new Int32Array(count + 1).fill(SINKS), new Int32Array(SINKS), budget),
    tracks: [],
    positions: [],
    negated: false,
    initial: new Int32Array(count).fill(sink),
    moves: new Int32Array(0),
    nodes: new Int32Array(0),
  };
}

export function stateCount({ masks }: TreeAutomaton): number {
  return masks.length - SINKS;
}

export function nodeCount({ nodes }: TreeAutomaton): number {
  return nodes.length / NODE_FIELDS;
}

/** The outcome of a minimal automaton that has but one. */
export function soleOutcome(automaton: TreeAutomaton): number | undefined {
  return stateCount(automaton) === 0 ? outcomeOf(automaton, automaton.initial[0]) : undefined;
}

export function rejectsAll(automaton: TreeAutomaton): boolean {
  return soleOutcome(automaton) === REJECTING;
}

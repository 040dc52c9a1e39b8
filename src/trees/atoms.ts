// The machines of atoms, from rules on a handful of tracks.

import type { Budget } from '../base/budget.js';
import { memoized, range } from '../base/collections.js';
import { LOW, type Edge } from '../base/dfa-layout.js';
import { spaceAt, type Guide } from '../base/trees/guide.js';
import { MISSING } from '../base/pair-table.js';
import { SINKS, type Spaces } from '../base/trees/layout.js';
import { TripleTable } from '../base/triple-table.js';
import { NodeTable } from '../bdd/multi-terminal.js';
import { moveOrSink, type TreeMachine } from './machine.js';

export interface Rule {
  /** Of each track: a Boolean, a position or a set. */
  readonly orders: readonly number[];
  /** The answer, or what a subtree must remember; without marks that is 0. Bit `i` of the letter is the `i`-th track. */
  next(guideSpace: number, left: bigint, right: bigint, letter: number): bigint | boolean;
}

export const booleanVariable: Rule = { orders: [0], next: (_space, _left, _right, letter) => letter === 1 || 0n };

export function within(spaces: readonly number[]): Rule {
  const allowed = new Set(spaces);
  return { orders: [1], next: (space, _left, _right, letter) => (letter === 1 ? allowed.has(space) : 0n) };
}

/** The node that a path leads to, from the first track's position or from the top, is so related to the last track. */
export function descent(
  guide: Guide,
  relation: 'member' | 'equal' | 'atMost' | 'less' | 'covered',
  path: string,
  fromTop: boolean,
  starts: readonly number[] = fromTop ? [0] : range(guide.spaces.length),
): Rule {
  // Bit `i` of a state says that it holds of the node to which the path without its first `i` steps leads from here.
  const bitOf = (index: number): bigint => 1n << BigInt(index);
  const [here, below] = [bitOf(path.length), bitOf(path.length + 1)];
  const [viaLeft, viaRight] = ['0', '1'].map((side) =>
    [...path].reduce((bits, step, index) => (step === side ? bits | bitOf(index) : bits), 0n),
  );
  const isOrder = relation !== 'member' && relation !== 'equal';
  const wanted = guide.spaces.map(() => (isOrder ? below : 0n));
  let reached = new Set(starts);
  for (let index = 0; index <= path.length; index++) {
    for (const space of reached) wanted[space] |= bitOf(index);
    reached = new Set(Array.from(reached, (space) => spaceAt(guide, path.charAt(index), space)));
  }
  return {
    orders: [...(fromTop ? [] : [1]), relation === 'member' || relation === 'covered' ? 2 : 1],
    next(space, left, right, letter) {
      const isMarked = (letter & (fromTop ? 1 : 2)) !== 0;
      const isBelow = ((left | right) & below) !== 0n;
      const holds = relation === 'less' ? isBelow : isMarked || isBelow;
      const passed = ((left >> 1n) & viaLeft) | ((right >> 1n) & viaRight);
      const state = (passed | (holds ? here : 0n) | (isMarked || isBelow ? below : 0n)) & wanted[space];
      return (fromTop ? space === 0 : letter & 1) ? (state & 1n) === 1n : state & ~1n;
    },
  };
}

export class RuleMachine implements TreeMachine {
  readonly tracks: readonly number[];
  readonly positions: readonly number[];
  readonly negated = false;
  /** For each track, its index in the rule's letters. */
  private readonly slots: number[];
  private readonly table: NodeTable;
  private readonly valueNumbers = new Map<bigint, number>();
  private readonly numbers: TripleTable;
  /** For each state. */
  private readonly values = range(SINKS).map(() => 0n);
  private readonly masks = range(SINKS).map(() => 0);

  /** The rule's `i`-th track is `ranks[i]`. */
  constructor(
    private readonly rule: Rule,
    ranks: readonly number[],
    readonly spaces: Spaces,
    budget: Budget,
  ) {
    this.tracks = ranks.toSorted((one, other) => one - other);
    this.slots = this.tracks.map((track) => ranks.indexOf(track));
    this.positions = ranks.filter((_, slot) => rule.orders[slot] === 1);
    this.table = new NodeTable(budget);
    this.numbers = new TripleTable(budget);
  }

  get nodes(): Int32Array {
    return this.table.nodes;
  }

  initial(space: number): number {
    const { left, right, home } = this.spaces;
    if (space !== 0 && space !== home) return this.stateOf(space, 0n, 0);
    let edge = moveOrSink(this, space, this.initial(left[space]), this.initial(right[space]));
    while (edge >= 0) edge = this.nodes[edge + LOW];
    return ~edge;
  }

  maskOf(state: number): number {
    return this.masks[state];
  }

  move(space: number, left: number, right: number): Edge {
    return this.diagram(space, left, right, 0, 0, this.masks[left] | this.masks[right]);
  }

  private diagram(space: number, left: number, right: number, depth: number, letter: number, mask: number): Edge {
    const { spaces, rule } = this;
    if (depth === this.tracks.length) {
      const next = rule.next(spaces.origin[space], this.values[left], this.values[right], letter);
      if (typeof next === 'boolean' || space === 0) return ~Number(next === true);
      return ~this.stateOf(space, next, space === spaces.home ? 0 : mask);
    }
    const order = rule.orders[this.slots[depth]];
    const bit = order === 1 ? 1 << this.positions.indexOf(this.tracks[depth]) : 0;
    const marked = letter | (1 << this.slots[depth]);
    if (order === 1 && space === spaces.home && !(mask & bit))
      return this.diagram(space, left, right, depth + 1, marked, mask);
    const low = this.diagram(space, left, right, depth + 1, letter, mask);
    if (order === 0 ? space !== 0 : !spaces.isInUniverse[space] || mask & bit) return low;
    return this.table.node(depth, low, this.diagram(space, left, right, depth + 1, marked, mask | bit));
  }

  private stateOf(space: number, value: bigint, mask: number): number {
    const number = memoized(this.valueNumbers, value, () => this.valueNumbers.size);
    const known = this.numbers.get(space, number, mask);
    if (known !== MISSING) return known;
    this.values.push(value);
    return this.numbers.add(space, number, mask, this.masks.push(mask) - 1);
  }
}

// Which states accept in every context in which another does. A subset then needs only its greatest members (Abdulla,
// Chen, Holík, Mayr and Vojnar, "When simulation meets antichains", 2010). All pairs are assumed, and each that some
// move refutes is dropped, until none is.

import type { Budget } from '../base/budget.js';
import { HIGH, LOW, TRACK, type Edge } from '../base/dfa-layout.js';
import { IntegerList } from '../base/integer-list.js';
import { MISSING, PairTable } from '../base/pair-table.js';
import { ACCEPTING, REJECTING, SINKS, type TreeAutomaton } from '../base/trees/layout.js';
import { NO_TRACK } from '../bdd/multi-terminal.js';
import { outcomeOf } from './machine.js';

export class Inclusion {
  /** For each state, where its row starts in `related`, less the first state of its space. */
  private readonly rows: Int32Array;
  private readonly related: Uint8Array;
  /** For pairs of diagrams, in the present round. */
  private readonly known: PairTable;
  private readonly rejecting: Edge;
  private readonly accepting: Edge;

  /** The automaton must be minimal, so that no state but a sink accepts everything or nothing. */
  constructor(
    private readonly automaton: TreeAutomaton,
    private readonly budget: Budget,
  ) {
    const { firstStates, masks } = automaton;
    this.rejecting = ~outcomeOf(automaton, REJECTING);
    this.accepting = ~outcomeOf(automaton, ACCEPTING);
    this.known = new PairTable(budget, automaton.nodes.length);
    this.rows = budget.integers(masks.length);
    this.related = new Uint8Array(budget.integers((pairCount(automaton) >> 2) + 1).buffer);
    const pairs = new IntegerList(budget);
    for (let space = 0, row = 0; space + 1 < firstStates.length; space++) {
      const [first, end] = [firstStates[space], firstStates[space + 1]];
      for (let smaller = first; smaller < end; smaller++, row += end - first) {
        this.rows[smaller] = row - first;
        for (let larger = first; larger < end; larger++) {
          if (masks[smaller] !== masks[larger] || smaller === larger) continue;
          this.related[row - first + larger] = 1;
          pairs.push(space);
          pairs.push(smaller);
          pairs.push(larger);
        }
      }
    }
    while (this.weed(pairs)) this.known.clear();
  }

  /** For two different states of one space. */
  holds(smaller: number, larger: number): boolean {
    return this.related[this.rows[smaller] + larger] === 1;
  }

  /** True if some pair was dropped. */
  private weed(pairs: IntegerList): boolean {
    const { items, length } = pairs;
    pairs.length = 0;
    for (let at = 0; at < length; at += 3) {
      const smaller = items[at + 1];
      const larger = items[at + 2];
      if (this.isKept(items[at], smaller, larger))
        for (let field = 0; field < 3; field++) pairs.push(items[at + field]);
      else this.related[this.rows[smaller] + larger] = 0;
    }
    return pairs.length < length;
  }

  private isKept(space: number, smaller: number, larger: number): boolean {
    const { asLeft, asRight } = this.automaton.spaces;
    const lefts = asLeft[space];
    const rights = asRight[space];
    for (let index = 0; index < lefts.length; index++)
      if (!this.isKeptOnLeft(lefts[index], smaller, larger)) return false;
    for (let index = 0; index < rights.length; index++)
      if (!this.isKeptOnRight(rights[index], smaller, larger)) return false;
    return true;
  }

  /** States with one mask have rows of one length, with the siblings in one order. */
  private isKeptOnLeft(parent: number, smaller: number, larger: number): boolean {
    const { moves, rows, firstRows, firstMoves, firstStates, spaces } = this.automaton;
    const later = firstRows[parent] + 2 * Math.max(smaller, larger);
    const isLast = Math.max(smaller, larger) + 1 === firstStates[spaces.left[parent] + 1];
    const width = (isLast ? firstMoves[parent + 1] : rows[later + 2]) - rows[later];
    const one = rows[firstRows[parent] + 2 * smaller];
    const other = rows[firstRows[parent] + 2 * larger];
    let at = 0;
    while (at < width && this.isBelow(moves[one + at], moves[other + at])) at++;
    this.budget.spend(1 + (at >> 3));
    return at === width;
  }

  private isKeptOnRight(parent: number, smaller: number, larger: number): boolean {
    const { moves, rows, columns, firstRows, firstStates, spaces } = this.automaton;
    const first = firstRows[parent] + 2 * firstStates[spaces.left[parent]];
    const end = firstRows[parent] + 2 * firstStates[spaces.left[parent] + 1];
    let row = first;
    for (; row < end; row += 2) {
      const one = columns[rows[row + 1] + smaller];
      if (one >= 0 && !this.isBelow(moves[rows[row] + one], moves[rows[row] + columns[rows[row + 1] + larger]])) break;
    }
    this.budget.spend(1 + ((row - first) >> 4));
    return row === end;
  }

  private isBelow(one: Edge, other: Edge): boolean {
    if (one === other || one === this.rejecting || other === this.accepting) return true;
    if ((one & other) < 0) return ~one >= SINKS && ~other >= SINKS && this.holds(~one, ~other);
    const known = this.known.get(one, other);
    if (known !== MISSING) return known === 1;
    const { nodes } = this.automaton;
    const oneTrack = one < 0 ? NO_TRACK : nodes[one + TRACK];
    const otherTrack = other < 0 ? NO_TRACK : nodes[other + TRACK];
    const inOne = oneTrack <= otherTrack;
    const inOther = otherTrack <= oneTrack;
    const isBelow =
      this.isBelow(inOne ? nodes[one + LOW] : one, inOther ? nodes[other + LOW] : other) &&
      this.isBelow(inOne ? nodes[one + HIGH] : one, inOther ? nodes[other + HIGH] : other);
    return this.known.add(one, other, Number(isBelow)) === 1;
  }
}

/** How many pairs of states share a space. */
export function pairCount({ firstStates }: TreeAutomaton): number {
  return firstStates.reduce((sum, first, space) => sum + (space === 0 ? 0 : (first - firstStates[space - 1]) ** 2), 0);
}

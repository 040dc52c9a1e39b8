import type { Budget } from '../base/budget.js';
import { distinct } from '../base/collections.js';
import { IntegerList } from '../base/integer-list.js';
import { MISSING, PairTable } from '../base/pair-table.js';
import { HIGH, LOW, TRACK, type Edge } from '../base/dfa-layout.js';
import { NO_TRACK, NodeList } from '../bdd/multi-terminal.js';
import { ACCEPT, DONT_CARE, isSink, nodeCount, REJECT, type Dfa, type Status } from './dfa.js';

export type Connective = (left: Status, right: Status) => Status;

export const AND: Connective = (left, right) => (left && right && Math.min(left, right)) as Status;
export const IFF: Connective = (left, right) => (left * right) as Status;
/** The right status where the left accepts, and don't-care elsewhere. */
export const RESTRICTED: Connective = (care, value) => (care === ACCEPT ? value : DONT_CARE);

const STATUSES: readonly Status[] = [REJECT, DONT_CARE, ACCEPT];
const OPEN = 2;

/** For each state of `own`: the status of every pair that it is in, if it is a sink that settles it, else `OPEN`. */
function settledBy(own: Dfa, other: Dfa, combine: Connective): Int8Array {
  const possible = STATUSES.filter((status) => other.statuses.includes(status));
  return own.statuses.map((status, state) => {
    if (!isSink(own, state)) return OPEN;
    const results = possible.map((partner) => combine(status as Status, partner));
    return results.every((result) => result === results[0]) ? results[0] : OPEN;
  });
}

class Product {
  private readonly tracks: number[];
  private readonly leftNodes: Int32Array;
  private readonly rightNodes: Int32Array;
  /** Each operand's track indices, as indices into `tracks`. */
  private readonly leftTracks: Int32Array;
  private readonly rightTracks: Int32Array;
  private readonly leftSettled: Int8Array;
  private readonly rightSettled: Int8Array;
  /** Two entries a state: its left and right states, or for a settled sink -1 and its status. */
  private readonly pairs: IntegerList;
  /** The sink of each status plus one, once it exists. */
  private readonly sinks = Int32Array.of(-1, -1, -1);
  private readonly results: PairTable;
  private readonly nodes: NodeList;

  constructor(
    private readonly left: Dfa,
    private readonly right: Dfa,
    private readonly combine: Connective,
    private readonly budget: Budget,
  ) {
    this.tracks = distinct([...left.tracks, ...right.tracks]).sort((one, other) => one - other);
    const indices = new Map(this.tracks.map((track, index) => [track, index]));
    this.leftNodes = left.nodes;
    this.rightNodes = right.nodes;
    this.leftTracks = Int32Array.from(left.tracks.map((track) => indices.get(track)!));
    this.rightTracks = Int32Array.from(right.tracks.map((track) => indices.get(track)!));
    this.leftSettled = settledBy(left, right, combine);
    this.rightSettled = settledBy(right, left, (own, other) => combine(other, own));
    const expected = nodeCount(left) + nodeCount(right) + 4;
    this.pairs = new IntegerList(budget);
    this.results = new PairTable(budget, expected + left.roots.length + right.roots.length);
    this.nodes = new NodeList(budget, expected);
  }

  build(stopsAtAcceptance: boolean): Dfa {
    const { left, right, pairs } = this;
    const roots = new IntegerList(this.budget);
    this.apply(~0, ~0);
    let hasStopped = false;
    for (let state = 0; state * 2 < pairs.length; state++) {
      const first = pairs.items[state * 2];
      hasStopped ||= stopsAtAcceptance && state > 0 && this.status(state) === ACCEPT;
      roots.push(
        first < 0 || hasStopped ? ~state : this.apply(left.roots[first], right.roots[pairs.items[state * 2 + 1]]),
      );
    }
    const statuses = new Int8Array(roots.length);
    for (let state = 0; state < statuses.length; state++) statuses[state] = this.status(state);
    return { tracks: this.tracks, statuses, roots: roots.toArray(), nodes: this.nodes.finish() };
  }

  private status(state: number): number {
    const first = this.pairs.items[state * 2];
    const second = this.pairs.items[state * 2 + 1];
    return first < 0
      ? second
      : this.combine(this.left.statuses[first] as Status, this.right.statuses[second] as Status);
  }

  private apply(left: Edge, right: Edge): Edge {
    if (left < 0 && this.leftSettled[~left] !== OPEN) return this.sink(this.leftSettled[~left]);
    if (right < 0 && this.rightSettled[~right] !== OPEN) return this.sink(this.rightSettled[~right]);
    const known = this.results.get(left, right);
    if (known !== MISSING) return known;
    if ((left & right) < 0) return this.results.add(left, right, ~this.newState(~left, ~right));
    const { leftNodes, rightNodes } = this;
    const leftTrack = left < 0 ? NO_TRACK : this.leftTracks[leftNodes[left + TRACK]];
    const rightTrack = right < 0 ? NO_TRACK : this.rightTracks[rightNodes[right + TRACK]];
    const inLeft = leftTrack <= rightTrack;
    const inRight = rightTrack <= leftTrack;
    const low = this.apply(inLeft ? leftNodes[left + LOW] : left, inRight ? rightNodes[right + LOW] : right);
    const high = this.apply(inLeft ? leftNodes[left + HIGH] : left, inRight ? rightNodes[right + HIGH] : right);
    return this.results.add(left, right, this.nodes.append(inLeft ? leftTrack : rightTrack, low, high));
  }

  private sink(status: number): Edge {
    if (this.sinks[status + 1] < 0) this.sinks[status + 1] = this.newState(-1, status);
    return ~this.sinks[status + 1];
  }

  private newState(left: number, right: number): number {
    this.pairs.push(left);
    this.pairs.push(right);
    return this.pairs.length / 2 - 1;
  }
}

/** Runs two automata side by side, as far as neither has settled the result. Not minimised. */
export function product(left: Dfa, right: Dfa, combine: Connective, budget: Budget): Dfa {
  return new Product(left, right, combine, budget).build(false);
}

/** As much of the conjunction as holds its shortest accepted word. */
export function productUpToAcceptance(left: Dfa, right: Dfa, budget: Budget): Dfa {
  return new Product(left, right, AND, budget).build(true);
}

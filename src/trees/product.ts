// Two machines side by side, as far as neither has settled the result.

import type { Budget } from '../base/budget.js';
import { distinct, range } from '../base/collections.js';
import { HIGH, LOW, TRACK, type Edge } from '../base/dfa-layout.js';
import { LimitError } from '../base/errors.js';
import { IntegerList } from '../base/integer-list.js';
import { MISSING } from '../base/pair-table.js';
import { ACCEPTING, REJECTING, SINKS, UNCARING, type Spaces } from '../base/trees/layout.js';
import { TripleTable } from '../base/triple-table.js';
import { NO_TRACK, NodeList } from '../bdd/multi-terminal.js';
import { moveOrSink, outcomeOf, remapped, type TreeMachine } from './machine.js';

/** From the outcomes of two machines, neither of which is `UNCARING`. */
export type Connective = (first: number, second: number) => number;

export const AND: Connective = (first, second) => first & second;
export const IFF: Connective = (first, second) => Number(first === second);
export const RESTRICTED: Connective = (care, value) => (care === ACCEPTING ? value : UNCARING);

/** A mask and the number of one bit fit in a key. */
const MOST_POSITIONS = 24;
const OPEN = -1;

/** Fields of a state. */
const FIRST = 0;
const SECOND = 1;
const MASK = 2;
const STATE_FIELDS = 3;

const ascending = (numbers: readonly number[]): number[] => distinct(numbers).sort((one, other) => one - other);

/** For each sink of a machine: the result if that settles it, else `OPEN`. */
function settledBy(machine: TreeMachine, combine: Connective): number[] {
  return range(SINKS).map((sink) => {
    const [one, other] = [REJECTING, ACCEPTING].map((partner) => combine(outcomeOf(machine, sink), partner));
    return one === other ? one : OPEN;
  });
}

export class Product implements TreeMachine {
  readonly spaces: Spaces;
  readonly tracks: readonly number[];
  readonly positions: readonly number[];
  /** Each operand's track indices and position bits, as those of the product. */
  private readonly firstTracks: number[];
  private readonly secondTracks: number[];
  private readonly firstBits: number[];
  private readonly secondBits: number[];
  private readonly firstSettled: number[];
  private readonly secondSettled: number[];
  /** For each position, its track's index. */
  private readonly positionTracks: number[];
  /** The positions of one operand alone. Once that is in a sink, it no longer says where they lie, so `apply` does. */
  private readonly watched: number;
  private firstNodes: Int32Array;
  private secondNodes: Int32Array;
  private readonly states: IntegerList;
  private readonly results: TripleTable;
  private readonly list: NodeList;

  constructor(
    private readonly first: TreeMachine,
    private readonly second: TreeMachine,
    private readonly combine: Connective,
    budget: Budget,
    readonly negated = false,
  ) {
    this.spaces = first.spaces;
    const tracks = (this.tracks = ascending([...first.tracks, ...second.tracks]));
    const positions = (this.positions = ascending([...first.positions, ...second.positions]));
    if (positions.length > MOST_POSITIONS)
      throw new LimitError(`a tree automaton would have more than ${MOST_POSITIONS} position variables`);
    const bitOf = (track: number): number => 1 << positions.indexOf(track);
    this.firstTracks = first.tracks.map((track) => tracks.indexOf(track));
    this.secondTracks = second.tracks.map((track) => tracks.indexOf(track));
    this.firstBits = first.positions.map(bitOf);
    this.secondBits = second.positions.map(bitOf);
    this.positionTracks = positions.map((track) => tracks.indexOf(track));
    this.watched = [...this.firstBits, ...this.secondBits].reduce((all, bit) => all ^ bit, 0);
    this.firstSettled = settledBy(first, combine);
    this.secondSettled = settledBy(second, (own, other) => combine(other, own));
    this.firstNodes = first.nodes;
    this.secondNodes = second.nodes;
    this.states = new IntegerList(budget, 64);
    this.states.length = SINKS * STATE_FIELDS;
    this.results = new TripleTable(budget, (first.nodes.length + second.nodes.length) / 2 + 32);
    this.list = new NodeList(budget, 64);
  }

  get nodes(): Int32Array {
    return this.list.nodes;
  }

  initial(space: number): number {
    return ~this.apply(~this.first.initial(space), ~this.second.initial(space), 0, 0);
  }

  maskOf(state: number): number {
    return this.states.items[state * STATE_FIELDS + MASK];
  }

  move(space: number, left: number, right: number): Edge {
    const { items } = this.states;
    const { first, second, spaces } = this;
    const leftAt = left * STATE_FIELDS;
    const rightAt = right * STATE_FIELDS;
    const one = moveOrSink(first, space, items[leftAt + FIRST], items[rightAt + FIRST]);
    if (one < 0 && ~one < SINKS && this.firstSettled[~one] !== OPEN) return ~this.firstSettled[~one];
    const other = moveOrSink(second, space, items[leftAt + SECOND], items[rightAt + SECOND]);
    this.firstNodes = first.nodes;
    this.secondNodes = second.nodes;
    if (space === spaces.home) return this.apply(one, other, 0, 0);
    const seen = (items[leftAt + MASK] | items[rightAt + MASK]) & this.watched;
    return this.apply(one, other, seen, spaces.isInUniverse[space] ? this.watched & ~seen : 0);
  }

  /** Of the watched positions, those in `seen` lie in this subtree, and those in `open` are still to be tested. */
  private apply(one: Edge, other: Edge, seen: number, open: number): Edge {
    const isOneSink = one < 0 && ~one < SINKS;
    if (isOneSink && this.firstSettled[~one] !== OPEN) return ~this.firstSettled[~one];
    if (other < 0 && ~other < SINKS) {
      if (this.secondSettled[~other] !== OPEN) return ~this.secondSettled[~other];
      if (isOneSink) return ~this.combine(outcomeOf(this.first, ~one), outcomeOf(this.second, ~other));
    }
    const bit = open & -open;
    const zeros = Math.clz32(bit);
    const key = seen * 33 + zeros;
    const known = this.results.get(one, other, key);
    if (known !== MISSING) return known;
    if ((one & other) < 0 && open === 0) return this.results.add(one, other, key, ~this.newState(~one, ~other, seen));
    const { firstNodes, secondNodes } = this;
    const oneTrack = one < 0 ? NO_TRACK : this.firstTracks[firstNodes[one + TRACK]];
    const otherTrack = other < 0 ? NO_TRACK : this.secondTracks[secondNodes[other + TRACK]];
    const openTrack = open === 0 ? NO_TRACK : this.positionTracks[31 - zeros];
    const track = Math.min(oneTrack, otherTrack, openTrack);
    const tested = openTrack === track ? bit : 0;
    const low = this.apply(
      oneTrack === track ? firstNodes[one + LOW] : one,
      otherTrack === track ? secondNodes[other + LOW] : other,
      seen,
      open ^ tested,
    );
    const high = this.apply(
      oneTrack === track ? firstNodes[one + HIGH] : one,
      otherTrack === track ? secondNodes[other + HIGH] : other,
      seen | tested,
      open ^ tested,
    );
    return this.results.add(one, other, key, this.list.append(track, low, high));
  }

  private newState(one: number, other: number, seen: number): number {
    const { states } = this;
    states.push(one);
    states.push(other);
    states.push(
      seen | remapped(this.first.maskOf(one), this.firstBits) | remapped(this.second.maskOf(other), this.secondBits),
    );
    return states.length / STATE_FIELDS - 1;
  }
}

// Between the engine's automata and those of MONA's files, which run on the guide's own spaces, know no masks, and do
// not care for a tree in which a position has no mark or two.

import type { Budget } from '../base/budget.js';
import { range } from '../base/collections.js';
import { HIGH, LOW, TRACK, type Edge } from '../base/dfa-layout.js';
import { MISSING } from '../base/pair-table.js';
import { moveOf, REJECTING, SINKS, UNCARING, type Spaces, type TreeAutomaton } from '../base/trees/layout.js';
import { TripleTable } from '../base/triple-table.js';
import { NO_TRACK, NodeTable } from '../bdd/multi-terminal.js';
import { outcomeOf, type TreeMachine } from './machine.js';

/** A file's automaton on finer spaces. It accepts the trees that end in one of its sinks. Every track is a set or a Boolean. */
export class Imported implements TreeMachine {
  readonly tracks: readonly number[];
  readonly positions = [];
  readonly negated = false;
  private readonly table: NodeTable;
  private readonly copies: TripleTable;
  private readonly sources = range(SINKS);

  constructor(
    private readonly automaton: TreeAutomaton,
    private readonly sink: number,
    readonly spaces: Spaces,
    budget: Budget,
  ) {
    this.tracks = automaton.tracks;
    this.table = new NodeTable(budget);
    this.copies = new TripleTable(budget);
  }

  get nodes(): Int32Array {
    return this.table.nodes;
  }

  initial(space: number): number {
    return ~this.copy(~this.automaton.initial[this.spaces.origin[space]], space);
  }

  maskOf(): number {
    return 0;
  }

  move(space: number, left: number, right: number): Edge {
    const { automaton, spaces, sources } = this;
    return this.copy(moveOf(automaton, spaces.origin[space], sources[left], sources[right]), space);
  }

  private copy(edge: Edge, space: number): Edge {
    if (edge < 0 && ~edge < SINKS) return ~Number(~edge === this.sink);
    const known = this.copies.get(edge, space, 0);
    if (known !== MISSING) return known;
    if (edge < 0) return this.copies.add(edge, space, 0, ~(this.sources.push(~edge) - 1));
    const { nodes } = this.automaton;
    const low = this.copy(nodes[edge + LOW], space);
    const isTested = space === 0 || this.spaces.isInUniverse[space];
    const high = isTested ? this.copy(nodes[edge + HIGH], space) : low;
    return this.copies.add(edge, space, 0, this.table.node(nodes[edge + TRACK], low, high));
  }
}

/** The value that a track is taken to have throughout a space of the guide, if any. */
export type FixedTracks = (track: number, guideSpace: number) => 0 | 1 | undefined;

/** One state for a mask, or one that adds the state of a further copy of its space to an earlier one. */
interface Link {
  readonly mask: number;
  readonly earlier?: Link;
  readonly copy?: number;
  readonly state?: number;
}

/** An automaton on the guide's own spaces: a state has a mask, and a state for each finer space. */
export class Exported implements TreeMachine {
  readonly positions = [];
  readonly negated = false;
  private readonly table: NodeTable;
  private readonly results: TripleTable;
  private readonly links: Link[] = range(SINKS).map(() => ({ mask: 0 }));
  private readonly copies: number[][];
  private readonly indices: number[];
  readonly tracks: readonly number[];

  /** `marked` has all tracks that stand for positions, also those that the automaton does not test. */
  constructor(
    private readonly automaton: TreeAutomaton,
    readonly spaces: Spaces,
    private readonly marked: readonly number[],
    private readonly fixed: FixedTracks,
    private readonly uncaring: typeof UNCARING | typeof REJECTING,
    budget: Budget,
  ) {
    this.tracks = [...new Set([...automaton.tracks, ...marked])].sort((one, other) => one - other);
    this.indices = automaton.tracks.map((track) => this.tracks.indexOf(track));
    this.table = new NodeTable(budget);
    this.results = new TripleTable(budget);
    this.copies = spaces.origin.map(() => []);
    automaton.spaces.origin.forEach((space, copy) => this.copies[space].push(copy));
  }

  get nodes(): Int32Array {
    return this.table.nodes;
  }

  initial(space: number): number {
    const start = space === 0 && this.marked.length > 0 ? ~this.uncaring : this.counter(space, 0, this.marked.length);
    return ~this.copies[space].reduce((edge, copy) => this.joined(edge, ~this.automaton.initial[copy], copy), start);
  }

  maskOf(): number {
    return 0;
  }

  move(space: number, left: number, right: number): Edge {
    const { automaton, links } = this;
    const mask = links[left].mask | links[right].mask;
    const isComplete = space !== 0 || mask === 2 ** this.marked.length - 1;
    if ((links[left].mask & links[right].mask) !== 0 || !isComplete) return ~this.uncaring;
    let edge = this.counter(space, mask, this.spaces.isInUniverse[space] ? 0 : this.marked.length);
    for (const copy of this.copies[space]) {
      const one = this.stateIn(links[left], automaton.spaces.left[copy]);
      const other = this.stateIn(links[right], automaton.spaces.right[copy]);
      edge = this.joined(edge, moveOf(automaton, copy, one, other), copy);
    }
    return edge;
  }

  private stateIn(link: Link, copy: number): number {
    return link.copy === copy ? link.state! : this.stateIn(link.earlier!, copy);
  }

  /** The mask after this node, by its marks from the `index`-th position on. */
  private counter(space: number, mask: number, index: number): Edge {
    const known = this.results.get(~space, mask, ~index);
    if (known !== MISSING) return known;
    const track = this.marked[index];
    let edge: Edge;
    if (index === this.marked.length) edge = ~(this.links.push({ mask }) - 1);
    else if (this.fixed(track, space) === 0) edge = this.counter(space, mask, index + 1);
    else {
      const high = (mask >> index) & 1 ? ~this.uncaring : this.counter(space, mask | (1 << index), index + 1);
      edge = this.table.node(this.tracks.indexOf(track), this.counter(space, mask, index + 1), high);
    }
    return this.results.add(~space, mask, ~index, edge);
  }

  /** Adds where the automaton's `edge` leads in one finer space to each leaf of `own`. */
  private joined(own: Edge, edge: Edge, copy: number): Edge {
    if (own < 0 && ~own < SINKS) return own;
    const known = this.results.get(own, edge, copy);
    if (known !== MISSING) return known;
    if ((own & edge) < 0) return this.results.add(own, edge, copy, ~this.extended(this.links[~own], ~edge, copy));
    const [ours, theirs] = [this.table.nodes, this.automaton.nodes];
    const ownTrack = own < 0 ? NO_TRACK : ours[own + TRACK];
    const track = edge < 0 ? NO_TRACK : this.indices[theirs[edge + TRACK]];
    const top = Math.min(ownTrack, track);
    const branch = (side: number): Edge =>
      this.joined(ownTrack === top ? ours[own + side] : own, track === top ? theirs[edge + side] : edge, copy);
    const value = this.fixed(this.tracks[top], this.automaton.spaces.origin[copy]);
    const result = value === undefined ? this.table.node(top, branch(LOW), branch(HIGH)) : branch(value ? HIGH : LOW);
    return this.results.add(own, edge, copy, result);
  }

  private extended(earlier: Link, state: number, copy: number): number {
    if (copy !== 0) return this.links.push({ mask: earlier.mask, earlier, copy, state }) - 1;
    const outcome = outcomeOf(this.automaton, state);
    return outcome === UNCARING ? this.uncaring : outcome;
  }
}

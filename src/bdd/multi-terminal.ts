// Decision diagrams whose leaves are numbers. Nodes are only ever appended, so branches precede their parents and a
// bottom-up pass is a plain loop.

import type { Budget } from '../base/budget.js';
import { HIGH, LOW, NODE_FIELDS, TRACK, type Edge } from '../base/dfa-layout.js';
import { hashTriple, powerOfTwo } from '../base/hash.js';

/** The track of a leaf: later than any real one. */
export const NO_TRACK = 0x3fffffff;

/** Nodes that nobody will look up: for callers that make each at most once, or minimise afterwards. */
export class NodeList {
  nodes: Int32Array;
  /** The offset at which the next node goes. */
  end = 0;

  constructor(
    protected readonly budget: Budget,
    expected = 4,
  ) {
    this.nodes = budget.integers(expected * NODE_FIELDS);
  }

  append(track: number, low: Edge, high: Edge): Edge {
    if (low === high) return low;
    const node = this.end;
    if (node === this.nodes.length) this.nodes = this.budget.enlarged(this.nodes, 4 * NODE_FIELDS);
    this.nodes[node + TRACK] = track;
    this.nodes[node + LOW] = low;
    this.nodes[node + HIGH] = high;
    this.end = node + NODE_FIELDS;
    return node;
  }

  trackOf(edge: Edge): number {
    return edge < 0 ? NO_TRACK : this.nodes[edge + TRACK];
  }

  /** The nodes made so far. The list must not be used again. */
  finish(): Int32Array {
    return this.end * 2 < this.nodes.length ? this.nodes.slice(0, this.end) : this.nodes.subarray(0, this.end);
  }
}

/** Nodes shared with any equal one, so that equal functions have equal edges. */
export class NodeTable extends NodeList {
  /** A node's offset plus one. */
  private slots: Int32Array;

  constructor(budget: Budget, expected = 4) {
    super(budget, expected);
    this.slots = budget.integers(powerOfTwo(expected * 2));
  }

  node(track: number, low: Edge, high: Edge): Edge {
    if (low === high) return low;
    const { slots, nodes } = this;
    const mask = slots.length - 1;
    let slot = hashTriple(low, high, track) & mask;
    for (let node = slots[slot] - 1; node >= 0; node = slots[(slot = (slot + 1) & mask)] - 1) {
      if (nodes[node + LOW] === low && nodes[node + HIGH] === high && nodes[node + TRACK] === track) return node;
    }
    const node = this.append(track, low, high);
    slots[slot] = node + 1;
    if (this.end * 2 > slots.length * NODE_FIELDS) this.grow();
    return node;
  }

  private grow(): void {
    const { nodes, end } = this;
    const slots = (this.slots = this.budget.integers(this.slots.length * 4));
    const mask = slots.length - 1;
    for (let node = 0; node < end; node += NODE_FIELDS) {
      let slot = hashTriple(nodes[node + LOW], nodes[node + HIGH], nodes[node + TRACK]) & mask;
      while (slots[slot] !== 0) slot = (slot + 1) & mask;
      slots[slot] = node + 1;
    }
  }
}

/** The tracks that some node tests. Renumbers them in place, so the nodes must not yet be shared with anyone. */
export function withoutUnusedTracks(nodes: Int32Array, tracks: readonly number[]): readonly number[] {
  const indices = new Int32Array(tracks.length);
  for (let node = 0; node < nodes.length; node += NODE_FIELDS) indices[nodes[node + TRACK]] = 1;
  if (!indices.includes(0)) return tracks;
  const used: number[] = [];
  tracks.forEach((track, index) => indices[index] && (indices[index] = used.push(track) - 1));
  for (let node = 0; node < nodes.length; node += NODE_FIELDS) nodes[node + TRACK] = indices[nodes[node + TRACK]];
  return used;
}

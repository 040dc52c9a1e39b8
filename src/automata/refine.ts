import type { Budget } from '../base/budget.js';
import { range } from '../base/collections.js';
import { hashPair, hashTriple } from '../base/hash.js';
import { PairTable } from '../base/pair-table.js';
import { HIGH, LOW, NODE_FIELDS, TRACK, type Edge } from '../base/dfa-layout.js';
import { nodeCount, type Dfa } from './dfa.js';
import { predecessors } from './predecessors.js';

/** States grouped into blocks, and a hash of each diagram as a function from letters to blocks. */
export class Partition {
  readonly blocks: Int32Array;
  count = 0;
  /** Each node's hash while blocks are being split; scratch space afterwards. */
  readonly perNode: Int32Array;
  /** Changed after a collision, so that it does not recur. */
  salt = 1;
  private readonly nodes: Int32Array;
  private readonly perState: Int32Array;

  /** Starts with one block for each status. */
  constructor(
    dfa: Dfa,
    private readonly budget: Budget,
  ) {
    this.nodes = dfa.nodes;
    this.blocks = budget.integers(dfa.roots.length);
    this.perState = budget.integers(dfa.roots.length);
    this.perNode = budget.integers(nodeCount(dfa));
    const numbers = [-1, -1, -1];
    for (let state = 0; state < this.blocks.length; state++) {
      const status = dfa.statuses[state] + 1;
      if (numbers[status] < 0) numbers[status] = this.count++;
      this.blocks[state] = numbers[status];
    }
  }

  hashOf(edge: Edge): number {
    return edge < 0 ? hashPair(this.blocks[~edge], this.salt) : this.perNode[(edge / NODE_FIELDS) | 0];
  }

  hashNode(index: number): void {
    const node = index * NODE_FIELDS;
    const low = this.hashOf(this.nodes[node + LOW]);
    const high = this.hashOf(this.nodes[node + HIGH]);
    this.perNode[index] = low === high ? low : hashTriple(low, high, this.nodes[node + TRACK] + this.salt);
  }

  hashAll(): void {
    for (let index = 0; index < this.perNode.length; index++) this.hashNode(index);
    this.budget.spend(this.perNode.length >> 2);
  }

  rootHashes(roots: Int32Array): Int32Array {
    for (let state = 0; state < roots.length; state++) this.perState[state] = this.hashOf(roots[state]);
    return this.perState;
  }
}

/** The members of each block as a doubly linked list, so that a state changes block in constant time. */
class Members {
  readonly sizes: Int32Array;
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;

  constructor(private readonly blocks: Int32Array) {
    this.sizes = new Int32Array(blocks.length);
    this.first = new Int32Array(blocks.length).fill(-1);
    this.next = new Int32Array(blocks.length);
    this.previous = new Int32Array(blocks.length);
    blocks.forEach((block, state) => this.link(state, block));
  }

  of(block: number): number[] {
    const states = [];
    for (let state = this.first[block]; state >= 0; state = this.next[state]) states.push(state);
    return states;
  }

  move(state: number, block: number): void {
    const { next, previous } = this;
    if (previous[state] < 0) this.first[this.blocks[state]] = next[state];
    else next[previous[state]] = next[state];
    if (next[state] >= 0) previous[next[state]] = previous[state];
    this.sizes[this.blocks[state]]--;
    this.link(state, block);
  }

  private link(state: number, block: number): void {
    this.blocks[state] = block;
    this.previous[state] = -1;
    this.next[state] = this.first[block];
    if (this.first[block] >= 0) this.previous[this.first[block]] = state;
    this.first[block] = state;
    this.sizes[block]++;
  }
}

/** Splits blocks by the new hashes of some of their members, and returns the states that changed block. */
function split(
  changed: readonly number[],
  hashes: Int32Array,
  partition: Partition,
  members: Members,
  budget: Budget,
): number[] {
  const { blocks } = partition;
  const numbers = new PairTable(budget, Math.min(changed.length, 4096));
  const groups: number[][] = [];
  const groupsByBlock = new Map<number, number[][]>();
  for (const state of changed) {
    const number = numbers.number(blocks[state], hashes[state]);
    if (number === groups.length) {
      groups.push([]);
      if (!groupsByBlock.get(blocks[state])?.push(groups[number])) groupsByBlock.set(blocks[state], [groups[number]]);
    }
    groups[number].push(state);
  }
  const moved: number[] = [];
  for (const [block, parts] of groupsByBlock) {
    // The largest part stays, so a state moves only when its block at least halves (Hopcroft).
    const unchanged = parts.reduce((rest, part) => rest - part.length, members.sizes[block]);
    const largest = parts.reduce((best, part) => (part.length > best.length ? part : best));
    if (largest.length > unchanged) {
      const regrouped = new Set(unchanged > 0 ? parts.flat() : []);
      parts[parts.indexOf(largest)] = unchanged > 0 ? members.of(block).filter((state) => !regrouped.has(state)) : [];
    }
    for (const part of parts) {
      if (part.length === 0) continue;
      for (const state of part) members.move(moved[moved.push(state) - 1], partition.count);
      partition.count++;
    }
  }
  return moved;
}

/** Refines until nothing splits, at a cost that follows what changes rather than the size of the automaton. */
export function refineIncrementally(dfa: Dfa, partition: Partition, budget: Budget): void {
  const states = dfa.roots.length;
  const { starts, sources } = predecessors(dfa, budget);
  const members = new Members(partition.blocks);
  const visitedIn = budget.integers(starts.length);
  partition.hashAll();
  const hashes = partition.rootHashes(dfa.roots);
  let changed = range(states);
  for (let round = 1; changed.length > 0; round++) {
    const pending = split(changed, hashes, partition, members, budget);
    const above: number[] = [];
    while (pending.length > 0) {
      const vertex = pending.pop()!;
      for (let at = starts[vertex]; at < starts[vertex + 1]; at++) {
        const source = sources[at];
        if (visitedIn[source] === round) continue;
        visitedIn[source] = round;
        above.push(source);
        if (source >= states) pending.push(source);
      }
    }
    budget.spend(above.length);
    const ascending = Int32Array.from(above).sort();
    for (const vertex of ascending) if (vertex >= states) partition.hashNode(vertex - states);
    changed = [];
    for (const state of ascending) {
      if (state >= states) break;
      const hash = partition.hashOf(dfa.roots[state]);
      if (hash !== hashes[state]) changed.push(state);
      hashes[state] = hash;
    }
  }
}

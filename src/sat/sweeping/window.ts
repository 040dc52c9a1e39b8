// The part of two cones that a proof of their equality is likely to need: the gates that only one of them has, and a
// margin of the shared gates below. Signals under the margin are left free, so what is proved in a window holds in the
// whole graph, while a difference found in it may be unreal. The solver is thus kept out of, say, the multiplier under two
// adders. These are the cut points of Kuehlmann and Krohm (DAC 1997), moved back when they give a false difference.

import { IntegerList } from '../../base/integer-list.js';
import type { Encoding } from './encoding.js';

const BOTH = 3;

export class Window {
  /** Whether the window holds both cones whole. */
  isWhole = false;
  /** Breadth first from the unshared gates. Those before `defined` have their operands in the window too. */
  private readonly nodes: IntegerList;
  private defined = 0;
  /** For each node in the window, the current stamp. */
  private readonly stamps: Int32Array;
  private stamp = 0;
  /** For each node that waits, which of the two cones have it. */
  private readonly sides: Uint8Array;
  /** The nodes that wait, one a bit, so that the latest is quick to find. */
  private readonly waiting: Int32Array;
  private waitingCount = 0;
  private readonly variables: IntegerList;

  constructor(
    private readonly encoding: Encoding,
    capacity: number,
  ) {
    const { budget } = encoding.graph;
    this.nodes = new IntegerList(budget);
    this.variables = new IntegerList(budget);
    this.stamps = budget.integers(capacity);
    this.sides = new Uint8Array(capacity);
    this.waiting = budget.integers((capacity >> 5) + 1);
  }

  get size(): number {
    return this.nodes.length;
  }

  /** Starts with the gates that are in the cone of just one of two nodes, as far as the latest `most` gates show. */
  open(one: number, other: number, most: number): void {
    const { sides, waiting, encoding } = this;
    this.stamp++;
    this.nodes.length = this.variables.length = this.defined = 0;
    this.include(one);
    this.include(other);
    let unshared = this.wait(one, 1) + this.wait(other, 2);
    for (let word = Math.max(one, other) >> 5; this.waitingCount > 0; word--) {
      while (waiting[word] !== 0) {
        const node = word * 32 + 31 - Math.clz32(waiting[word]);
        const side = sides[node];
        waiting[word] ^= 1 << node;
        sides[node] = 0;
        this.waitingCount--;
        if (unshared === 0 || most-- <= 0) continue;
        if (side !== BOTH) {
          unshared--;
          this.include(node);
        }
        const start = encoding.definitionOf(node);
        const { items } = encoding.definitions;
        for (let at = start + items[start]; at > start; at--) unshared += this.wait(items[at] >> 1, side);
      }
    }
  }

  /** Takes in operands until there are `size` nodes, and returns the solver's variables. Valid until the next call. */
  widen(size: number): Int32Array {
    const { nodes, encoding, variables } = this;
    for (; this.defined < nodes.length && nodes.length < size; this.defined++) {
      const start = encoding.encode(nodes.items[this.defined]);
      const { items } = encoding.definitions;
      for (let at = start + items[start]; at > start; at--) this.include(items[at] >> 1);
    }
    this.isWhole = this.defined === nodes.length;
    while (variables.length < nodes.length) variables.push(encoding.literal(nodes.items[variables.length] * 2) >> 1);
    return variables.items.subarray(0, variables.length);
  }

  private include(node: number): void {
    if (this.stamps[node] !== this.stamp) this.nodes.push(node);
    this.stamps[node] = this.stamp;
  }

  /** Returns by how much the number of unshared nodes that wait has changed. */
  private wait(node: number, side: number): number {
    if (!this.encoding.graph.isGate(node)) return 0;
    const before = this.sides[node];
    if (before === 0) this.waitingCount++;
    const after = (this.sides[node] = before | side);
    this.waiting[node >> 5] |= 1 << node;
    return Number(after !== BOTH) - Number(before !== 0 && before !== BOTH);
  }
}

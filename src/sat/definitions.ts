// Few clauses for a whole machine. A gate with one reader is folded into it wherever an irredundant cover of the two
// together is no longer than theirs apart, so a solver has about a third as many variables to assign. See Eén,
// Mishchenko and Sörensson, "Applying logic synthesis for speeding up SAT" (SAT 2007).

import { memoized } from '../base/collections.js';
import { IntegerList } from '../base/integer-list.js';
import type { Graph, Literal } from '../gates/graph.js';
import type { Machine } from '../gates/machine.js';

/** The truth tables of the leaves of a gate. */
const COLUMNS = Int32Array.of(0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000);
const MOST_CONJUNCTS = 16;

/**
 * Adds cubes that cover `least` and stay within `most`, by Minato and Morreale's method, and returns their union. Bit `2i`
 * of a cube says that leaf `i` is 1, and the next bit that it is 0.
 */
function cover(least: number, most: number, leaf: number, cube: number, cubes: number[]): number {
  if (least === 0) return 0;
  if (most === -1) {
    cubes.push(cube);
    return -1;
  }
  const column = COLUMNS[leaf];
  const shift = 1 << leaf;
  const least0 = (least & ~column) | ((least & ~column) << shift);
  const least1 = (least & column) | ((least & column) >>> shift);
  const most0 = (most & ~column) | ((most & ~column) << shift);
  const most1 = (most & column) | ((most & column) >>> shift);
  const low = cover(least0 & ~most1, most0, leaf - 1, cube | (2 << (leaf * 2)), cubes);
  const high = cover(least1 & ~most0, most1, leaf - 1, cube | (1 << (leaf * 2)), cubes);
  const both = cover((least0 & ~low) | (least1 & ~high), most0 & most1, leaf - 1, cube, cubes);
  return (low & ~column) | (high & column) | both;
}

const covers = new Map<number, number[]>();
const MOST_COVERS_KEPT = 100_000;

function coverOf(table: number): readonly number[] {
  return memoized(covers, table, () => {
    const cubes: number[] = [];
    cover(table, table, COLUMNS.length - 1, 0, cubes);
    return cubes;
  });
}

export class Definitions {
  /**
   * For each gate that is kept, its place in `items`; else 0. There come the count of its leaves and their nodes, then the
   * count of its clauses, and for each its size and its literals, the gate's own first.
   */
  readonly places: Int32Array;
  readonly items: Int32Array;
  /** Three literals a node: what `Graph.choice` gives, or the two operands and 0. */
  private readonly parts: Int32Array;
  private readonly readers: Int32Array;
  private readonly list: IntegerList;

  /** The `roots` are kept. */
  constructor(
    private readonly graph: Graph,
    roots: readonly Literal[],
  ) {
    const { budget, size } = graph;
    if (covers.size > MOST_COVERS_KEPT) covers.clear();
    this.places = budget.integers(size);
    this.parts = budget.integers(size * 3);
    this.readers = budget.integers(size);
    this.list = new IntegerList(budget, size * 8);
    this.list.push(0);
    for (const root of roots) {
      this.readers[root >> 1] = 2;
      this.places[root >> 1] = -1;
    }
    for (let node = size - 1; node > 0; node--) if (this.readers[node] > 0 && graph.isGate(node)) this.split(node);
    for (let node = size - 1; node >= 0; node--) {
      if (this.places[node] !== 0 && graph.isGate(node)) this.define(node);
      else this.places[node] = 0;
    }
    this.items = this.list.items.subarray(0, this.list.length);
    budget.spend(size * 4);
  }

  private split(node: number): void {
    const { graph, parts, readers } = this;
    const own = graph.choice(node) ?? [graph.left(node), graph.right(node)];
    for (let index = 0; index < own.length; index++) {
      parts[node * 3 + index] = own[index];
      if (index < 2 || own[index] >> 1 !== own[1] >> 1) readers[own[index] >> 1]++;
    }
  }

  private isFoldable(node: number): boolean {
    return this.readers[node] === 1 && this.parts[node * 3] !== 0;
  }

  private define(node: number): void {
    const { list, parts } = this;
    this.places[node] = list.length;
    const conjuncts = [node * 2];
    for (let index = 0; index < conjuncts.length && conjuncts.length < MOST_CONJUNCTS;) {
      const inner = conjuncts[index] >> 1;
      if (conjuncts[index] & 1 || parts[inner * 3 + 2] !== 0 || !(inner === node || this.isFoldable(inner))) index++;
      else {
        conjuncts[index] = parts[inner * 3];
        conjuncts.push(parts[inner * 3 + 1]);
      }
    }
    if (conjuncts.length < COLUMNS.length) return this.defineByCovers(node);
    list.push(conjuncts.length);
    for (const conjunct of conjuncts) this.addLeaf(conjunct >> 1);
    list.push(conjuncts.length + 1);
    list.push(conjuncts.length + 1);
    list.push(node * 2);
    for (const conjunct of conjuncts) list.push(conjunct ^ 1);
    for (const conjunct of conjuncts) {
      list.push(2);
      list.push(node * 2 + 1);
      list.push(conjunct);
    }
  }

  private defineByCovers(node: number): void {
    const { list, parts } = this;
    let leaves = this.opened([node], 0);
    let table = this.tableOf(node * 2, leaves);
    let count = coverOf(table).length + coverOf(~table).length;
    for (let index = 0; index < leaves.length; index++) {
      if (!this.isFoldable(leaves[index])) continue;
      const wider = this.opened(leaves, index);
      if (wider.length > COLUMNS.length) continue;
      const widerTable = this.tableOf(node * 2, wider);
      const widerCount = coverOf(widerTable).length + coverOf(~widerTable).length;
      if (widerCount > count + (parts[leaves[index] * 3 + 2] === 0 ? 3 : 4)) continue;
      leaves = wider;
      table = widerTable;
      count = widerCount;
      index--;
    }
    list.push(leaves.length);
    for (const leaf of leaves) this.addLeaf(leaf);
    list.push(count);
    for (let flip = 0; flip < 2; flip++)
      for (const cube of coverOf(table ^ -flip)) {
        const start = list.length;
        list.push(0);
        list.push(node * 2 + flip);
        for (let leaf = 0; leaf < leaves.length; leaf++)
          if ((cube >> (leaf * 2)) & 3) list.push(leaves[leaf] * 2 + ((cube >> (leaf * 2)) & 1));
        list.items[start] = list.length - start - 1;
      }
  }

  private addLeaf(node: number): void {
    this.list.push(node);
    this.places[node] = -1;
  }

  /** The leaves, with one replaced by its parts. */
  private opened(leaves: readonly number[], index: number): number[] {
    const wider = leaves.toSpliced(index, 1);
    for (let at = leaves[index] * 3, end = at + 3; at < end; at++)
      if (this.parts[at] !== 0 && !wider.includes(this.parts[at] >> 1)) wider.push(this.parts[at] >> 1);
    return wider;
  }

  private tableOf(literal: Literal, leaves: readonly number[]): number {
    const { parts } = this;
    const at = (literal >> 1) * 3;
    const leaf = leaves.indexOf(literal >> 1);
    if (leaf >= 0) return COLUMNS[leaf] ^ -(literal & 1);
    const first = this.tableOf(parts[at], leaves);
    const otherwise = parts[at + 2] === 0 ? 0 : ~first & this.tableOf(parts[at + 2], leaves);
    return ((first & this.tableOf(parts[at + 1], leaves)) | otherwise) ^ -(literal & 1);
  }
}

const known = new WeakMap<Machine, Definitions>();

/** They keep the targets and the next values. */
export function definitionsOf(machine: Machine): Definitions {
  const { graph, targets, latches } = machine;
  return memoized(known, machine, () => new Definitions(graph, [...targets, ...latches.map(({ next }) => next)]));
}

// Dynamic reordering by sifting: each block of variables tries every level, and stays where the diagrams are smallest.
// Swapping two neighbouring levels touches only their nodes, so a try is cheap. The swap rewrites nodes in place, so
// every handle keeps its meaning.
//
// Rudell, "Dynamic variable ordering for ordered binary decision diagrams", ICCAD 1993.

import { hashPair, powerOfTwo } from '../base/hash.js';
import { FREED, HIGH, LOW, NEXT, VARIABLE, type Bdd, type BddManager } from './manager.js';

const GREATEST_GROWTH = 1.15;

export class Sifter {
  private nodes: Int32Array;
  private references: Int32Array;
  /** For each variable, hash buckets of its nodes, chained through `NEXT`, and their number. */
  private readonly tables: Int32Array[];
  private readonly counts: Int32Array;
  private readonly variableAt: number[] = [];
  private size = 0;
  private freeList = 0;
  private work = 0;

  /** The manager must hold live nodes only, and must rebuild its own table afterwards. */
  constructor(
    private readonly manager: BddManager,
    roots: Iterable<ArrayLike<Bdd>>,
  ) {
    const nodes = (this.nodes = manager.nodes);
    const references = (this.references = new Int32Array(nodes.length / 4));
    this.counts = new Int32Array(manager.levels.length);
    this.tables = manager.levels.map(() => new Int32Array(4));
    manager.levels.forEach((level, variable) => variable > 0 && (this.variableAt[level] = variable));
    for (const diagrams of roots)
      for (let index = 0; index < diagrams.length; index++) references[diagrams[index] >> 1]++;
    for (let node = 1; node < manager.highWater; node++) {
      if (nodes[node * 4 + VARIABLE] === FREED) this.free(node);
      else {
        references[nodes[node * 4 + LOW] >> 1]++;
        references[nodes[node * 4 + HIGH] >> 1]++;
        this.link(node);
      }
    }
  }

  /** Sifts the largest blocks first, but those in `recent` last, for about the given work. Returns the work done. */
  run(allowance: number, recent: Set<number>): number {
    const blocks: number[][] = [];
    for (const variable of this.variableAt) {
      if (this.manager.tied.has(variable)) blocks.at(-1)!.push(variable);
      else blocks.push([variable]);
    }
    const weight = (block: readonly number[]): number =>
      block.reduce((sum, variable) => sum + this.counts[variable], 0);
    const isRecent = ([first]: readonly number[]): number => Number(recent.has(first));
    for (const block of blocks.toSorted(
      (one, other) => isRecent(one) - isRecent(other) || weight(other) - weight(one),
    )) {
      if (this.work > allowance) return this.work;
      if (isRecent(block)) recent.clear();
      recent.add(block[0]);
      if (weight(block) === 0) continue;
      let place = blocks.indexOf(block);
      let [best, least] = [place, this.size];
      const move = (direction: number): void => {
        this.exchange(blocks, Math.min(place, place + direction));
        place += direction;
      };
      for (const direction of place * 2 < blocks.length ? [-1, 1] : [1, -1]) {
        while (blocks[place + direction] && this.size <= least * GREATEST_GROWTH) {
          move(direction);
          if (this.size < least) [best, least] = [place, this.size];
        }
        while (place !== best) move(Math.sign(best - place));
      }
      this.manager.budget.checkTime();
    }
    recent.clear();
    return this.work;
  }

  private exchange(blocks: number[][], upper: number): void {
    const [above, below] = [blocks[upper], blocks[upper + 1]];
    for (const variable of below)
      for (let count = 0; count < above.length; count++) this.swap(this.manager.levels[variable] - 1);
    [blocks[upper], blocks[upper + 1]] = [below, above];
  }

  private swap(level: number): void {
    const upper = this.variableAt[level];
    const lower = this.variableAt[level + 1];
    const table = this.tables[upper];
    let { nodes } = this;
    let moving = 0;
    for (let bucket = 0; bucket < table.length && this.counts[lower] > 0; bucket++) {
      let node = table[bucket];
      for (table[bucket] = 0; node !== 0;) {
        const next = nodes[node * 4 + NEXT];
        if (nodes[(nodes[node * 4 + LOW] >> 1) * 4] === lower || nodes[(nodes[node * 4 + HIGH] >> 1) * 4] === lower) {
          nodes[node * 4 + NEXT] = moving;
          moving = node;
          this.counts[upper]--;
          this.size--;
        } else {
          nodes[node * 4 + NEXT] = table[bucket];
          table[bucket] = node;
        }
        node = next;
      }
    }
    this.work += this.counts[lower] > 0 ? 2 + (table.length >> 2) : 1;
    while (moving !== 0) {
      const node = moving;
      moving = nodes[node * 4 + NEXT];
      const low = nodes[node * 4 + LOW];
      const high = nodes[node * 4 + HIGH];
      const newLow = this.node(upper, this.branch(low, lower, LOW), this.branch(high, lower, LOW));
      const newHigh = this.node(upper, this.branch(low, lower, HIGH), this.branch(high, lower, HIGH));
      ({ nodes } = this);
      nodes[node * 4 + VARIABLE] = lower;
      nodes[node * 4 + LOW] = newLow;
      nodes[node * 4 + HIGH] = newHigh;
      this.link(node);
      this.release(low >> 1);
      this.release(high >> 1);
      this.work += 2;
    }
    if (this.tables[upper].length > 8 * this.counts[upper] + 4) this.resize(upper);
    this.variableAt[level] = lower;
    this.variableAt[level + 1] = upper;
    this.manager.levels[lower] = level;
    this.manager.levels[upper] = level + 1;
  }

  private branch(bdd: Bdd, variable: number, side: number): Bdd {
    return this.nodes[(bdd >> 1) * 4 + VARIABLE] === variable ? this.nodes[(bdd >> 1) * 4 + side] ^ (bdd & 1) : bdd;
  }

  /** The node, with one more reference to it. */
  private node(variable: number, low: Bdd, high: Bdd): Bdd {
    if (low === high) {
      this.references[low >> 1]++;
      return low;
    }
    const complement = low & 1;
    low ^= complement;
    high ^= complement;
    const table = this.tables[variable];
    let node = table[hashPair(low, high) & (table.length - 1)];
    while (node !== 0 && (this.nodes[node * 4 + LOW] !== low || this.nodes[node * 4 + HIGH] !== high))
      node = this.nodes[node * 4 + NEXT];
    if (node === 0) {
      node = this.allocate();
      this.nodes[node * 4 + VARIABLE] = variable;
      this.nodes[node * 4 + LOW] = low;
      this.nodes[node * 4 + HIGH] = high;
      this.references[low >> 1]++;
      this.references[high >> 1]++;
      this.link(node);
    }
    this.references[node]++;
    return node * 2 + complement;
  }

  private allocate(): number {
    const { manager, freeList } = this;
    if (freeList !== 0) {
      this.freeList = this.nodes[freeList * 4 + NEXT];
      return freeList;
    }
    if (manager.highWater * 4 === this.nodes.length) {
      this.nodes = manager.nodes = manager.budget.enlarged(this.nodes, 0);
      this.references = manager.budget.enlarged(this.references, 0);
    }
    return manager.highWater++;
  }

  private release(node: number): void {
    const { nodes } = this;
    if (--this.references[node] > 0 || node === 0) return;
    const variable = nodes[node * 4 + VARIABLE];
    const table = this.tables[variable];
    const bucket = hashPair(nodes[node * 4 + LOW], nodes[node * 4 + HIGH]) & (table.length - 1);
    let previous = table[bucket];
    if (previous === node) table[bucket] = nodes[node * 4 + NEXT];
    else {
      while (nodes[previous * 4 + NEXT] !== node) previous = nodes[previous * 4 + NEXT];
      nodes[previous * 4 + NEXT] = nodes[node * 4 + NEXT];
    }
    this.counts[variable]--;
    this.size--;
    this.release(nodes[node * 4 + LOW] >> 1);
    this.release(nodes[node * 4 + HIGH] >> 1);
    this.free(node);
  }

  private free(node: number): void {
    this.nodes[node * 4 + VARIABLE] = FREED;
    this.nodes[node * 4 + NEXT] = this.freeList;
    this.freeList = node;
  }

  private link(node: number): void {
    const variable = this.nodes[node * 4 + VARIABLE];
    this.size++;
    if (++this.counts[variable] > this.tables[variable].length * 2) this.resize(variable);
    this.chain(node, this.tables[variable]);
  }

  private chain(node: number, table: Int32Array): void {
    const bucket = hashPair(this.nodes[node * 4 + LOW], this.nodes[node * 4 + HIGH]) & (table.length - 1);
    this.nodes[node * 4 + NEXT] = table[bucket];
    table[bucket] = node;
  }

  private resize(variable: number): void {
    const table = new Int32Array(powerOfTwo(this.counts[variable]));
    for (const first of this.tables[variable]) {
      for (let node = first, next = 0; node !== 0; node = next) {
        next = this.nodes[node * 4 + NEXT];
        this.chain(node, table);
      }
    }
    this.tables[variable] = table;
  }
}

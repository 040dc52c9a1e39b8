import { PairTable } from '../../base/pair-table.js';
import type { Literal } from '../../gates/graph.js';
import type { Patterns } from '../patterns.js';

/** Nodes that no pattern has told apart, up to complement. Each class is led by its earliest node. */
export class Classes {
  /** For each node, the literal that it seems to equal: its leader's, or its own. */
  readonly leaders: Int32Array;
  /** How often a class has been split. */
  splits = 0;
  /** The nodes that have a leader, ascending. */
  private readonly followers: Int32Array;
  private count: number;

  /** `patterns` must be settled on a state that can occur. */
  constructor(private readonly patterns: Patterns) {
    const { words } = patterns;
    this.leaders = words.map((word) => word & 1);
    this.followers = words.subarray(1).map((_, index) => index + 1);
    this.count = this.followers.length;
    this.refine();
  }

  leaderOf(node: number): Literal | undefined {
    return this.leaders[node] >> 1 === node ? undefined : this.leaders[node];
  }

  copy(): Classes {
    return Object.assign(Object.create(Classes.prototype), this, {
      leaders: this.leaders.slice(),
      followers: this.followers.slice(),
    });
  }

  /** The leaders for the equalities that these classes and a copy of them both still have. */
  sharedWith({ leaders: others }: Classes): Int32Array {
    const firsts = new PairTable(this.patterns.machine.graph.budget);
    return this.leaders.map(
      (leader, node) =>
        firsts.getOrAdd(leader >> 1, others[node] ^ (leader & 1), node * 2 + (leader & 1)) ^ (leader & 1),
    );
  }

  /** The present patterns in which every class holds. */
  holding(): number {
    const { leaders, followers, patterns } = this;
    let broken = 0;
    for (let index = 0; index < this.count; index++)
      broken |= patterns.words[followers[index]] ^ patterns.word(leaders[followers[index]]);
    return ~broken;
  }

  /** Takes a node out of its class. */
  release(node: number): void {
    this.leaders[node] = node * 2;
    this.splits++;
  }

  /** Splits the classes by the present patterns. */
  refine(): void {
    const { leaders, followers, patterns } = this;
    const { words } = patterns;
    const { budget } = patterns.machine.graph;
    let newLeaders: PairTable | undefined;
    let kept = 0;
    for (let index = 0; index < this.count; index++) {
      const node = followers[index];
      const leader = leaders[node];
      const word = words[node] ^ -(leader & 1);
      if (word !== words[leader >> 1] && leader >> 1 !== node) {
        newLeaders ??= new PairTable(budget);
        leaders[node] = newLeaders.getOrAdd(leader >> 1, word, node * 2 + (leader & 1)) ^ (leader & 1);
        this.splits++;
      }
      if (leaders[node] >> 1 !== node) followers[kept++] = node;
    }
    budget.spend(this.count >> 4);
    this.count = kept;
  }
}

import { FALSE, TRUE, type Bdd } from '../bdd/manager.js';
import type { ReorderingManager } from '../bdd/reordering.js';

/** Operations on diagrams whose results are all held, until the scope in which they were made ends. */
export class Sets {
  private readonly held: Bdd[];

  constructor(readonly manager: ReorderingManager) {
    this.held = manager.hold([]);
  }

  keep(set: Bdd): Bdd {
    this.held.push(set);
    return set;
  }

  and(...sets: Bdd[]): Bdd {
    return sets.reduce((all, set) => this.keep(this.manager.guarded(() => this.manager.and(all, set))), TRUE);
  }

  or(...sets: Bdd[]): Bdd {
    return this.and(...sets.map((set) => set ^ 1)) ^ 1;
  }

  meet(...sets: Bdd[]): boolean {
    return this.scoped(() => this.and(...sets)) !== FALSE;
  }

  /** The conjunction of two sets, with some variables quantified. */
  hide(variables: readonly number[], set: Bdd, other = TRUE): Bdd {
    const { manager } = this;
    return this.keep(manager.guarded(() => manager.andExists(set, other, manager.cube(variables))));
  }

  /** A diagram that `action` returns must be kept again at once. */
  scoped<Result>(action: () => Result): Result {
    const { length } = this.held;
    try {
      return action();
    } finally {
      this.held.length = length;
    }
  }

  /** Holds a list while `action` changes it, and keeps what it has in the end. */
  updating(list: readonly Bdd[], action: () => void): void {
    this.manager.hold(list);
    try {
      action();
      for (const set of list) this.keep(set);
    } finally {
      this.manager.release(list);
    }
  }

  /** Applies `step` until nothing changes, the given number of times, or until the set `isEnough`. */
  iterate(first: Bdd, step: (set: Bdd) => Bdd, times = Infinity, isEnough?: (set: Bdd) => boolean): Bdd {
    const slot = this.held.push(first) - 1;
    for (let round = 0; round < times && !isEnough?.(this.held[slot]); round++) {
      const before = this.held[slot];
      this.manager.budget.spend(10);
      this.held[slot] = this.scoped(() => step(before));
      if (this.held[slot] === before) break;
    }
    return this.held[slot];
  }
}

// Searches all the trees of one node, then all of two, and so on. Each size is finite, so an iteration on it ends.

import { and, everywhere, exists, iff, equal, member, not, variable } from '../../logic/build.js';
import type { Formula } from '../../logic/syntax.js';
import type { Domain, StateSet } from '../domain.js';
import type { Goal, InvariantSearch } from '../inquiry.js';
import { Iteration } from '../iteration.js';
import { Refuted } from '../members.js';
import { MOST_DEPTH } from './nodes.js';

export class SmallTrees {
  /** Nothing fails in a tree with fewer nodes. */
  private size = 1;
  /** The sets of 0, 1, 2 and more nodes. */
  private readonly counts: StateSet[] = [];

  constructor(
    private readonly goal: () => Goal,
    private readonly domain: Domain,
    private readonly checked: (size: number) => void,
  ) {}

  /** Either direction may be the cheap one. The first to clear a size does so for both. */
  search(isForward: boolean): InvariantSearch {
    let current: { size: number; iteration: Iteration } | undefined;
    return {
      advance: () => {
        const { size } = this;
        if (size > MOST_DEPTH) return 'done';
        if (current?.size !== size) current = { size, iteration: this.iterationAt(size, isForward) };
        const outcome = current.iteration.grow();
        // Here the run is taken apart, which the race may cut short; so the next turn starts afresh.
        if (outcome === 'fails') {
          const { iteration } = current;
          current = undefined;
          throw new Refuted({ ...iteration.run(), size });
        }
        if (outcome === 'closed') this.checked(this.size++);
        return 'again';
      },
    };
  }

  private iterationAt(size: number, isForward: boolean): Iteration {
    const goal = this.goal();
    const frame = and([goal.system.frame, this.setsOf(size).has([goal.system.tree!])]);
    return new Iteration({ ...goal, system: { ...goal.system, frame } }, this.domain, isForward);
  }

  private setsOf(size: number): StateSet {
    const { counts } = this;
    const [set, rest, one] = [variable('Set', 2), variable('Rest', 2), variable('one', 1)];
    while (counts.length <= size) {
      const isRest = everywhere((at) => iff(member(at, rest), and([member(at, set), not(equal(at, one))])));
      const formula: Formula =
        counts.length === 0
          ? everywhere((at) => not(member(at, set)))
          : exists([one, rest], and([member(one, set), isRest, counts.at(-1)!.has([rest])]));
      counts.push(this.domain.setOf({ variables: [set], formula }));
    }
    return counts[size];
  }
}

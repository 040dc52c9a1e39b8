// A transition relation in parts. As one diagram it is often too large to build, and an image does not need it: the
// parts can be conjoined one at a time, and each variable quantified once no later part mentions it. So the parts are
// ordered to finish with variables early, and neighbours are joined while they stay small, which saves passes over the
// set of states.
//
// Ranjan and others, "Efficient BDD algorithms for FSM synthesis and verification", IWLS 1995.

import { cheapest } from '../base/collections.js';
import { nodeCount, support } from '../bdd/inspect.js';
import { TRUE, type Bdd } from '../bdd/manager.js';
import type { ReorderingManager } from '../bdd/reordering.js';

export interface ClusterLimits {
  /** The most nodes in a cluster. */
  readonly nodes: number;
  /** The most work for one conjunction. */
  readonly work: number;
  /**
   * Joins pairs, round after round, instead of filling one cluster after another. Clusters end up less full, but
   * thousands of tiny parts do not each cost a pass over a large one.
   */
  readonly inPairs: boolean;
}

const FOR_TRANSITIONS: ClusterLimits = { nodes: 1500, work: Infinity, inPairs: false };

/** Replaces neighbouring parts, which must be held, by their conjunction wherever that stays small. */
export function joinNeighbours(manager: ReorderingManager, parts: Bdd[], limits: ClusterLimits): void {
  const isSmall = (part: Bdd): boolean => nodeCount(manager, part) <= limits.nodes;
  const before = parts.length;
  for (let index = 1; index < parts.length;) {
    const [left, right] = [parts[index - 1], parts[index]];
    const both = [left, right].every(isSmall)
      ? manager.budget.attempt(limits.work, () => manager.guarded(() => manager.and(left, right)))
      : undefined;
    if (both !== undefined && isSmall(both)) parts.splice(index - 1, 2, both);
    else index++;
    if (limits.inPairs) index++;
  }
  if (limits.inPairs && parts.length < before) joinNeighbours(manager, parts, limits);
}

/** Next comes the part that finishes with the most variables, and brings in the fewest new ones. */
function scheduled(supports: readonly number[][], isNext: (variable: number) => boolean): number[] {
  const uses: number[] = [];
  for (const variable of supports.flat()) uses[variable] = (uses[variable] ?? 0) + 1;
  const present = new Set<number>();
  const left = new Set(supports.keys());
  const cost = (part: number): number =>
    supports[part].reduce(
      (sum, variable) => (isNext(variable) ? sum : sum + (present.has(variable) ? 0 : 1) - 2 / uses[variable] ** 2),
      0,
    );
  return supports.map(() => {
    const best = cheapest(left, cost);
    left.delete(best);
    for (const variable of supports[best]) {
      uses[variable]--;
      present.add(variable);
    }
    return best;
  });
}

/** Replaces the parts, which must be held, by fewer and larger ones in a good order. May be interrupted and repeated. */
export function cluster(manager: ReorderingManager, parts: Bdd[], isNext: (variable: number) => boolean): void {
  const supports = parts.map((part) => support(manager, part));
  parts.splice(0, parts.length, ...scheduled(supports, isNext).map((index) => parts[index]));
  joinNeighbours(manager, parts, FOR_TRANSITIONS);
  if (parts.length === 0) parts.push(TRUE);
}

/** For each part, the `hidden` variables that no later part mentions. The first also gets those that none does. */
export function quantifications(manager: ReorderingManager, parts: readonly Bdd[], hidden: readonly number[]): Bdd[] {
  const lastUse = new Map<number, number>();
  parts.forEach((part, index) => support(manager, part).forEach((variable) => lastUse.set(variable, index)));
  return parts.map((_, index) => manager.cube(hidden.filter((variable) => (lastUse.get(variable) ?? 0) === index)));
}

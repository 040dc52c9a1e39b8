import type { Budget } from '../base/budget.js';
import { memoized } from '../base/collections.js';
import { cover, type Cube } from '../bdd/cover.js';
import { BddManager, FALSE, TRUE, type Bdd } from '../bdd/manager.js';
import { HIGH, LOW, TRACK, type Edge } from '../base/dfa-layout.js';
import type { Dfa } from './dfa.js';

export interface Transition {
  readonly from: number;
  readonly to: number;
  /** The letters, as few cubes over tracks. */
  readonly cubes: readonly Cube[];
}

/** One transition for each pair of states that some letter connects. */
export function transitions({ nodes, roots, tracks }: Dfa, budget: Budget): Transition[] {
  const manager = new BddManager(budget);
  const variables = tracks.map(() => manager.newVariable());
  const known = new Map<Edge, Map<number, Bdd>>();
  const lettersByTarget = (edge: Edge): Map<number, Bdd> =>
    memoized(known, edge, () => {
      if (edge < 0) return new Map([[~edge, TRUE]]);
      const [low, high] = [LOW, HIGH].map((branch) => lettersByTarget(nodes[edge + branch]));
      const variable = variables[nodes[edge + TRACK]];
      budget.spend(low.size + high.size);
      return new Map(
        [...low.keys(), ...high.keys()].map((to) => [
          to,
          manager.node(variable, low.get(to) ?? FALSE, high.get(to) ?? FALSE),
        ]),
      );
    });
  return [...roots].flatMap((root, from) =>
    Array.from(lettersByTarget(root), ([to, letters]) => ({
      from,
      to,
      cubes: cover(manager, letters).map((cube): Cube =>
        cube.map(([variable, value]) => [tracks[variable - 1], value]),
      ),
    })),
  );
}

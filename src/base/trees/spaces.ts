// The state spaces of automata, from those of a guide.

import { memoized, range } from '../collections.js';
import { realUniverses, spaceAt, type Guide } from './guide.js';
import type { Spaces } from './layout.js';

function spacesOf(guide: Guide, origin: number[], left: number[], right: number[], home: number): Spaces {
  const [asLeft, asRight] = [left, right].map((children) => {
    const parents = origin.map((): number[] => []);
    children.forEach((child, parent) => parents[child].push(parent));
    return parents;
  });
  const inside = new Set(realUniverses(guide).flatMap(({ spaces }) => spaces));
  return { guide, left, right, origin, asLeft, asRight, home, isInUniverse: origin.map((space) => inside.has(space)) };
}

/** The guide's own, as MONA's files have them. */
export function plainSpaces(guide: Guide): Spaces {
  const [left, right] = (['left', 'right'] as const).map((side) => guide.spaces.map((space) => space[side]));
  return spacesOf(guide, range(left.length), left, right, 0);
}

/**
 * Left children, right children and the roots of universes have spaces apart. A formula often asks one thing of a left
 * child and another of a right one. In one space, each state would answer both, and the table of moves would have the
 * square of that product.
 */
export function spacesBySide(guide: Guide): Spaces {
  const roots = new Set(guide.universes.map(({ path }) => spaceAt(guide, path)));
  const inside = new Set(guide.universes.flatMap(({ spaces }) => spaces));
  const dummies = new Set(guide.universes.flatMap(({ spaces, isDummy }) => (isDummy ? spaces : [])));
  const [origin, left, right]: number[][] = [[0], [], []];
  const numbers = new Map<string, number>();
  const numberOf = (space: number, side: string): number =>
    memoized(numbers, dummies.has(space) ? `${space}` : `${space} ${side}`, () => origin.push(space) - 1);
  for (const space of origin) {
    const child = (side: 'left' | 'right'): number => {
      const next = guide.spaces[space][side];
      return numberOf(next, roots.has(next) && !inside.has(space) ? 'root' : side);
    };
    left.push(child('left'));
    right.push(child('right'));
  }
  const [only, other] = realUniverses(guide);
  return spacesOf(guide, origin, left, right, other ? 0 : numberOf(only.spaces[0], 'root'));
}

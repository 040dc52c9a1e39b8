// Least and greatest figures over the runs of a structure, each with a run that has it. A delay is a count of all steps.

import { FALSE, TRUE, type Bdd } from '../bdd/manager.js';
import type { Minterm } from '../symbolic/space.js';
import {
  evidenceOf,
  fairCycle,
  lassoInto,
  layersFrom,
  predecessorIn,
  shortestPath,
  type Evidence,
  type Path,
} from './paths.js';
import type { Structure } from './structure.js';

/** Without a value if there is nothing to measure. `since` is the step at which the measured part begins. */
export interface Figure {
  readonly value?: bigint | 'unbounded';
  readonly evidence?: Evidence;
  readonly since?: number;
}

export class Measures {
  private readonly occurring: Bdd;

  /** Only the positions in `fair` count. */
  constructor(
    private readonly structure: Structure,
    private readonly start: Bdd,
    private readonly fair: Bdd,
  ) {
    const { sets } = structure;
    this.occurring = sets.iterate(sets.and(start, fair), (set) => sets.or(set, sets.and(structure.after(set), fair)));
  }

  /** Steps from one in `from` to the first in `to`, at or after it. */
  delay(from: Bdd, to: Bdd, greatest: boolean): Figure {
    const { sets } = this.structure;
    const first = sets.and(from, this.occurring);
    const endless = (): Figure | undefined => this.endless(first, sets.and(this.occurring, to ^ 1), []);
    const bounded = (): Figure | undefined => {
      const { value, ...rest } = this.extreme(first, to, TRUE, this.occurring, greatest);
      return typeof value === 'bigint' ? { value: value - 1n, ...rest } : undefined;
    };
    return (greatest ? (endless() ?? bounded()) : (bounded() ?? endless())) ?? {};
  }

  /** How many of those steps, both ends included, are in `counted`. Runs that never get there are left out. */
  count(from: Bdd, to: Bdd, counted: Bdd, greatest: boolean): Figure {
    const { structure, occurring } = this;
    const { sets } = structure;
    const onTheWay = structure.leadingTo(sets.and(to, occurring), occurring);
    const first = sets.and(from, onTheWay);
    const unbounded = greatest ? this.endless(first, sets.and(onTheWay, to ^ 1), [counted]) : undefined;
    return unbounded ?? this.extreme(first, to, counted, onTheWay, greatest);
  }

  /** Of the number that the bits spell, the most significant first. */
  bound(bits: readonly Bdd[], greatest: boolean): Figure {
    const { structure, occurring } = this;
    const { sets } = structure;
    if (occurring === FALSE) return {};
    let [left, value] = [occurring, 0n];
    for (const bit of bits) {
      const isSet = sets.meet(left, greatest ? bit : bit ^ 1) === greatest;
      [left, value] = [sets.and(left, isSet ? bit : bit ^ 1), value * 2n + BigInt(isSet)];
    }
    return { value, ...this.reached({ positions: [shortestPath(structure, this.start, this.fair, left)!.at(-1)!] }) };
  }

  private reached({ positions, loop }: Path): Figure {
    const { structure, fair } = this;
    const prefix = shortestPath(structure, this.start, fair, structure.point(positions[0]))!.slice(0, -1);
    const whole = { positions: [...prefix, ...positions], loop: loop === undefined ? undefined : prefix.length + loop };
    return { evidence: evidenceOf(structure, whole, fair), since: prefix.length };
  }

  private endless(first: Bdd, within: Bdd, recurring: readonly Bdd[]): Figure | undefined {
    const { structure } = this;
    const staying = structure.staying(within, recurring);
    const nearest = shortestPath(structure, this.start, this.fair, structure.sets.and(first, staying))?.at(-1);
    if (!nearest) return undefined;
    const from = structure.point(nearest);
    return {
      value: 'unbounded',
      ...this.reached(lassoInto(structure, from, staying, fairCycle(structure, from, staying, recurring))),
    };
  }

  /** Level `k` holds, in layers, the positions that a path reaches with the count `k`. For the greatest, that must be bounded. */
  private extreme(first: Bdd, to: Bdd, counted: Bdd, within: Bdd, greatest: boolean): Figure {
    const { structure } = this;
    const { sets } = structure;
    const levels: Bdd[][] = [];
    let [seeds, seen] = [sets.and(first, counted ^ 1), FALSE];
    let best: number | undefined;
    while ((levels.length < 2 || seeds !== FALSE) && (greatest || best === undefined)) {
      const layers = layersFrom(
        structure,
        seeds,
        sets.and(within, sets.or(counted ^ 1, seeds), seen ^ 1),
        FALSE,
        to ^ 1,
      );
      const level = layers.reduce((all, layer) => sets.or(all, layer));
      if (sets.meet(level, to)) best = levels.length;
      if (!greatest) seen = sets.or(seen, level);
      seeds = sets.and(
        sets.or(structure.after(sets.and(level, to ^ 1)), levels.length === 0 ? first : FALSE),
        counted,
        within,
        seen ^ 1,
      );
      levels.push(layers);
    }
    if (best === undefined) return {};
    const path: Minterm[] = [
      structure.pick(
        sets.and(
          levels[best].find((layer) => sets.meet(layer, to))!,
          to,
        ),
      ),
    ];
    for (let level = best; ; level--) {
      const isAt = (set: Bdd): boolean => sets.meet(set, structure.point(path.at(-1)!));
      for (let layer = levels[level].findIndex(isAt); layer > 0; layer--)
        path.push(predecessorIn(structure, sets.and(levels[level][layer - 1], to ^ 1), path.at(-1)!));
      if (level === 0 || (level === 1 && isAt(first)))
        return { value: BigInt(best), ...this.reached({ positions: path.reverse() }) };
      path.push(predecessorIn(structure, sets.and(sets.or(...levels[level - 1]), to ^ 1), path.at(-1)!));
    }
  }
}

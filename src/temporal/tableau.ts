// What a formula about a run asks of the present step, given promises about the next.
//
// `p until q` holds now if `q` does, or if `p` does and the whole will hold at the next step. With a variable for each
// such promise, the formula becomes a condition on one position, and keeping the promises a condition on each step.
// That alone would let a path put `q` off for ever, so each unbounded `until` adds a fair set, in which it is met or
// not promised.
//
// Clarke, Grumberg and Hamaguchi, "Another look at LTL model checking", Formal Methods in System Design, 1997.

import { memoized } from '../base/collections.js';
import type { Bdd } from '../bdd/manager.js';
import { isAboutState, type Temporal, type Timed } from '../logic/temporal.js';
import { joinNeighbours, type ClusterLimits } from '../symbolic/clusters.js';
import type { Structure } from './structure.js';

export interface Tableau {
  readonly structure: Structure;
  /** A fair path from one of these positions satisfies the formula, and each run that does has such a path. */
  readonly first: Bdd;
  /** No unbounded `until` is put off for ever. */
  readonly fairness: readonly Bdd[];
  /** Nothing is promised any more. */
  readonly settled: Bdd;
}

const FOR_PROMISES: ClusterLimits = { nodes: 20_000, work: 200_000, inPairs: true };

export function tableauOf<Atom>(
  formula: Temporal<Atom>,
  base: Structure,
  states: (part: Temporal<Atom>) => Bdd,
): Tableau {
  const { sets, space } = base;
  const { manager } = sets;
  const promised: { part: Timed<Atom>; elapsed: number }[] = [];
  const indices = new Map<Timed<Atom>, number[]>();
  const known = new Map<Temporal<Atom>, Bdd>();

  /** The promise that the part will hold with its bounds `elapsed` steps nearer. */
  const promise = (part: Timed<Atom>, elapsed: number): Bdd => {
    const own = memoized(indices, part, () => []);
    const index = (own[elapsed] ??= promised.push({ part, elapsed }) - 1);
    return sets.keep(manager.variable(space.sparePair(index)[1]));
  };
  const unfolded = (part: Timed<Atom>, elapsed: number): Bdd => {
    if (elapsed === part.to) return now(part.right);
    const later = promise(part, part.to === Infinity ? Math.min(elapsed + 1, part.from) : elapsed + 1);
    const [both, either] = part.kind === 'until' ? (['and', 'or'] as const) : (['or', 'and'] as const);
    const waiting = sets[both](now(part.left), later);
    return elapsed < part.from ? waiting : sets[either](now(part.right), waiting);
  };
  const now = (part: Temporal<Atom>): Bdd =>
    memoized(known, part, () => {
      if ('left' in part) return unfolded(part, 0);
      return 'operands' in part && !isAboutState(part) ? sets[part.kind](...part.operands.map(now)) : states(part);
    });

  const first = now(formula);
  const [kept, fairness]: Bdd[][] = [[], []];
  for (const [index, { part, elapsed }] of promised.entries()) {
    kept.push(sets.or(sets.keep(manager.variable(space.sparePair(index)[0])) ^ 1, unfolded(part, elapsed)));
    if (part.kind === 'until' && part.to === Infinity && elapsed === part.from)
      fairness.push(sets.or(promise(part, elapsed) ^ 1, now(part.right)));
  }
  const [due, made] = [0, 1].map((side) => promised.map((_, index) => space.sparePair(index)[side]));
  const settled = sets.and(...made.map((variable) => sets.keep(manager.variable(variable)) ^ 1).reverse());
  sets.updating(kept, () => joinNeighbours(manager, kept, FOR_PROMISES));
  return { structure: base.promising({ due, made, kept }), first, fairness, settled };
}

// Paths and lassos in a structure, and the runs of the system that they stand for.
//
// A fixed point says that a fair path exists, but not which. One is found by going from fair set to fair set by
// shortest paths, and then back to the start. If there is no way back, the path has left a strongly connected component
// for good, and the search starts again further on. There are finitely many components, so a cycle closes in the end.
//
// Clarke, Grumberg, McMillan and Zhao, "Efficient generation of counterexamples and witnesses in symbolic model
// checking", DAC 1995.

import { FALSE, type Bdd } from '../bdd/manager.js';
import { valueOf } from '../gates/graph.js';
import { evaluate, type Run, type System } from '../gates/system.js';
import { Layers } from '../symbolic/layers.js';
import type { Minterm } from '../symbolic/space.js';
import type { Structure } from './structure.js';

export interface Path {
  readonly positions: readonly Minterm[];
  /** The position that follows the last. */
  readonly loop?: number;
}

export interface Evidence {
  readonly run: Run;
  readonly loop?: number;
  /** The latches that the question does not depend on are not the same again at `loop`. */
  readonly isPartial?: boolean;
}

const MOST_STEPS_UNROLLED = 1000;

/** The positions first met at each distance, up to the first layer that meets `target`. */
export function layersFrom(structure: Structure, first: Bdd, within: Bdd, target: Bdd, leaving = within): Bdd[] {
  const { sets } = structure;
  const search = new Layers(sets.manager, sets.and(first, within), (layer) =>
    sets.scoped(() => sets.and(structure.after(sets.and(layer, leaving)), within)),
  );
  try {
    while (!sets.meet(search.last, target)) if (!search.extend()) break;
    return search.layers.map((layer) => sets.keep(layer));
  } finally {
    search.release();
  }
}

export function predecessorIn(structure: Structure, set: Bdd, position: Minterm): Minterm {
  const { sets } = structure;
  return sets.scoped(() => structure.pick(sets.and(set, structure.before(structure.point(position)))));
}

export function shortestPath(structure: Structure, first: Bdd, within: Bdd, target: Bdd): Minterm[] | undefined {
  const { sets } = structure;
  return sets.scoped(() => {
    const layers = layersFrom(structure, first, within, target);
    const end = sets.and(layers.pop()!, target);
    if (end === FALSE) return undefined;
    const path = [structure.pick(end)];
    for (const layer of layers.reverse()) path.push(predecessorIn(structure, layer, path.at(-1)!));
    return path.reverse();
  });
}

/** A cycle through every fair set, in `staying` as the structure computed it, that `first` leads to. */
export function fairCycle(structure: Structure, first: Bdd, staying: Bdd, fairness: readonly Bdd[]): Minterm[] {
  const { sets } = structure;
  const following = (cycle: readonly Minterm[]): Bdd => structure.after(structure.point(cycle.at(-1)!));
  let anchor = shortestPath(structure, first, staying, fairness[0] ?? staying)!.at(-1)!;
  for (;;) {
    const closed = sets.scoped(() => {
      let cycle = [anchor];
      for (const fair of fairness) {
        if (!cycle.some((position) => sets.meet(structure.point(position), fair)))
          cycle = cycle.concat(shortestPath(structure, following(cycle), staying, fair)!);
      }
      const back = shortestPath(structure, following(cycle), staying, structure.point(anchor));
      if (back) return cycle.concat(back.slice(0, -1));
      // There is no way back, so the search goes on from as far ahead as it got.
      anchor = structure.pick(layersFrom(structure, following(cycle), staying, FALSE).at(-1)!);
      return undefined;
    });
    if (closed) return closed;
  }
}

/** The cycle, entered by a shortest path. */
export function lassoInto(structure: Structure, first: Bdd, within: Bdd, cycle: readonly Minterm[]): Path {
  const { sets } = structure;
  const points = cycle.map((position) => structure.point(position));
  const stem = shortestPath(
    structure,
    first,
    within,
    points.reduce((all, point) => sets.or(all, point)),
  )!;
  const entry = points.indexOf(structure.point(stem.pop()!));
  return { positions: [...stem, ...cycle.slice(entry), ...cycle.slice(0, entry)], loop: stem.length };
}

/** Goes round the loop until every latch is the same again, and then starts the loop as early as it can. */
export function closed(system: System, once: Run, loop: number): Evidence {
  const period = once.length - loop;
  const rounds = Math.max(2, Math.ceil(MOST_STEPS_UNROLLED / period));
  const run = [...once.slice(0, loop), ...Array.from({ length: rounds }, () => once.slice(loop)).flat()];
  const isLatch = new Set(system.latches.map(({ current }) => current >> 1));
  const steps: string[] = [];
  const entries = new Map<string, number>();
  for (const values of evaluate(system, run)) {
    const step = steps.length;
    const state = system.latches.map(({ current }) => valueOf(values, current)).join('');
    if (step >= loop && (step - loop) % period === 0) {
      let [from, to] = [entries.get(state) ?? step, step];
      while (from < to && from > 0 && steps[from - 1] === steps[to - 1]) [from, to] = [from - 1, to - 1];
      if (from < to) return { run: run.slice(0, to), loop: from };
      entries.set(state, step);
    }
    steps.push(`${state} ${run[step].filter((node) => !isLatch.has(node))}`);
  }
  return { run: once, loop, isPartial: true };
}

/** Fills in the inputs that positions do not show. A finite path goes on into `onward`. */
export function evidenceOf(structure: Structure, { positions, loop }: Path, onward: Bdd): Evidence {
  const { sets, space } = structure;
  const next =
    loop === undefined
      ? structure.pick(sets.and(structure.after(structure.point(positions.at(-1)!)), onward))
      : positions[loop];
  const run = positions.map((position, step) =>
    sets.scoped(() => space.ones(space.stepInto(structure.point(position), positions[step + 1] ?? next))),
  );
  return loop === undefined ? { run } : closed(space.system, run, loop);
}

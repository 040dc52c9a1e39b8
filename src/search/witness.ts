import { range } from '../base/collections.js';
import { valueOf } from '../gates/graph.js';
import { evaluate, type Run } from '../gates/system.js';
import type { Track } from '../logic/dag.js';
import type { Steps } from '../logic/steps.js';
import type { Composition } from './composition.js';
import { systemOf } from './system.js';

/** What an engine finds. */
export interface Witness {
  /** The Boolean letter, then one letter a position. A track has no value in a letter if either will do. */
  readonly word: readonly { get(track: Track): 0 | 1 | undefined }[];
  /** If the engine knows them: the run of each stepwise atom that the word satisfies. */
  readonly runs?: ReadonlyMap<Steps, Run>;
  /** False if a limit was met before shorter words had been ruled out. */
  readonly isShortest?: boolean;
}

/** The word in which the tracks have the given values at each step, and `end` is the last. */
export function wordOf(steps: readonly ArrayLike<number>[], tracks: readonly Track[], end: Track): Witness['word'] {
  const columns = new Map(tracks.map((track, column) => [track, column]));
  const bit = (step: number, track: Track): number | undefined =>
    track === end ? Number(step === steps.length - 1) : steps[step]?.[columns.get(track)!];
  return range(steps.length + 1).map((index) => ({ get: (track) => bit(index - 1, track) as 0 | 1 | undefined }));
}

/** The word that a run of the composition shows, and the run of each required part. */
export function witnessOf({ system, values, required }: Composition, run: Run, end: Track): Witness {
  const literals = [...values.values()];
  const steps: number[][] = [];
  const runs = required.map((): number[][] => []);
  const sources = required.map(({ part, copies }) =>
    range(copies.length).filter((node) => !systemOf(part.observed).graph.isGate(node)),
  );
  for (const state of evaluate(system, run)) {
    steps.push(literals.map((literal) => valueOf(state, literal)));
    required.forEach(({ copies }, index) =>
      runs[index].push(sources[index].filter((node) => valueOf(state, copies[node]))),
    );
  }
  return {
    word: wordOf(steps, [...values.keys()], end),
    runs: new Map(required.map(({ part }, index) => [part.observed.steps, runs[index]])),
  };
}

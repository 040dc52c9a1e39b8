import type { Budget } from '../base/budget.js';
import type { TreeAutomaton } from '../base/trees/layout.js';
import { reordered } from '../bdd/reorder-tracks.js';

/** Reads `target(track)` in place of each track. Free if that keeps their order; otherwise diagrams are rebuilt. */
export function rename(automaton: TreeAutomaton, target: (track: number) => number, budget: Budget): TreeAutomaton {
  const [targets, positions] = [automaton.tracks.map(target), automaton.positions.map(target)];
  const tracks = targets.toSorted((one, other) => one - other);
  if (tracks.every((track, index) => track === targets[index])) return { ...automaton, tracks, positions };
  const { image, copied } = reordered(
    automaton.nodes,
    targets.map((track) => tracks.indexOf(track)),
    budget,
  );
  const moves = automaton.moves.map(image);
  return { ...automaton, tracks, positions, moves, nodes: copied.finish() };
}

import type { Budget } from '../base/budget.js';
import { MISSING, PairTable } from '../base/pair-table.js';
import { ACCEPT, type Dfa } from './dfa.js';
import { countAssignments } from '../bdd/inspect.js';
import { BddManager, FALSE, TRUE, type Bdd } from '../bdd/manager.js';
import { HIGH, LOW, TRACK, type Edge } from '../base/dfa-layout.js';
import type { Reach } from '../symbolic/search.js';

/** How many valuations of `signals` tracks a stepwise automaton, whose end is track 0, allows at some step. */
export function countLetters({ nodes, roots, statuses, tracks }: Dfa, signals: number, budget: Budget): Reach {
  const manager = new BddManager(budget);
  const variables = tracks.map(() => manager.newVariable());
  const known = new PairTable(budget);
  const reached = new Set<number>();
  let layer: number[] = [];
  /** The letters that lead to acceptance. Notes on the way which other states come next. */
  const walk = (edge: Edge): Bdd => {
    if (edge < 0) {
      if (statuses[~edge] === ACCEPT) return TRUE;
      if (reached.size < reached.add(~edge).size) layer.push(~edge);
      return FALSE;
    }
    const result = known.get(edge, 0);
    if (result !== MISSING) return result;
    const low = walk(nodes[edge + LOW]);
    const high = walk(nodes[edge + HIGH]);
    const track = nodes[edge + TRACK];
    return known.add(edge, 0, tracks[track] === 0 ? high : manager.node(variables[track], low, high));
  };
  walk(roots[0]);
  let seen = FALSE;
  let depth = 0;
  for (let step = 0; layer.length > 0; step++) {
    const states = layer;
    layer = [];
    const all = states.reduce((letters, state) => manager.or(letters, walk(roots[state])), seen);
    if (all !== seen) depth = step;
    seen = all;
  }
  return { count: countAssignments(manager, seen, signals), depth };
}

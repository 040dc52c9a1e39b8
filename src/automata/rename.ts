import type { Budget } from '../base/budget.js';
import { distinct } from '../base/collections.js';
import { MISSING, PairTable } from '../base/pair-table.js';
import { HIGH, LOW, NODE_FIELDS, TRACK, type Edge } from '../base/dfa-layout.js';
import { NodeTable } from '../bdd/multi-terminal.js';
import { nodeCount, type Dfa } from './dfa.js';
import { minimize } from './minimize.js';
import { trim } from './reachable.js';

/** Stands for a track on which every letter has a 1. */
const ALWAYS_ONE = -1;

/** Reads `target(track)` in place of each track. Free if that keeps their order; otherwise diagrams are rebuilt. */
export function rename(dfa: Dfa, target: (track: number) => number, budget: Budget): Dfa {
  const targets = dfa.tracks.map(target);
  if (targets.every((track, index) => track > (targets[index - 1] ?? ALWAYS_ONE))) return { ...dfa, tracks: targets };
  const tracks = distinct(targets.filter((track) => track !== ALWAYS_ONE)).sort((one, other) => one - other);
  const indices = targets.map((track) => tracks.indexOf(track));
  const table = new NodeTable(budget, nodeCount(dfa));
  const known = tracks.map(() => new PairTable(budget));

  /** The diagram that is `low` where `track` is 0 and `high` where it is 1, wherever in the order that track lies. */
  const choose = (track: number, low: Edge, high: Edge): Edge => {
    const { nodes } = table;
    const top = Math.min(table.trackOf(low), table.trackOf(high));
    if (low === high || top > track) return table.node(track, low, high);
    const inLow = table.trackOf(low) === top;
    const inHigh = table.trackOf(high) === top;
    if (top === track) return table.node(track, inLow ? nodes[low + LOW] : low, inHigh ? nodes[high + HIGH] : high);
    const result = known[track].get(low, high);
    if (result !== MISSING) return result;
    const whenZero = choose(track, inLow ? nodes[low + LOW] : low, inHigh ? nodes[high + LOW] : high);
    const whenOne = choose(track, inLow ? nodes[low + HIGH] : low, inHigh ? nodes[high + HIGH] : high);
    return known[track].add(low, high, table.node(top, whenZero, whenOne));
  };

  const rebuilt = budget.integers(nodeCount(dfa));
  const image = (edge: Edge): Edge => (edge < 0 ? edge : rebuilt[edge / NODE_FIELDS]);
  for (let node = 0; node < dfa.nodes.length; node += NODE_FIELDS) {
    const track = indices[dfa.nodes[node + TRACK]];
    const high = image(dfa.nodes[node + HIGH]);
    rebuilt[node / NODE_FIELDS] = track < 0 ? high : choose(track, image(dfa.nodes[node + LOW]), high);
  }
  const renamed = trim({ tracks, statuses: dfa.statuses, roots: dfa.roots.map(image), nodes: table.nodes }, budget);
  return tracks.length < targets.length ? minimize(renamed, budget) : renamed;
}

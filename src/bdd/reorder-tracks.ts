import type { Budget } from '../base/budget.js';
import { HIGH, LOW, NODE_FIELDS, TRACK, type Edge } from '../base/dfa-layout.js';
import { MISSING, PairTable } from '../base/pair-table.js';
import { NodeList, NodeTable } from './multi-terminal.js';

/**
 * Multi-terminal diagrams that test `targets[track]` in place of each track. A negative target is always 1. `image`
 * gives the new edge for an old one, and adds to `copied` just the nodes that it needs.
 */
export function reordered(
  old: Int32Array,
  targets: readonly number[],
  budget: Budget,
): { image: (edge: Edge) => Edge; copied: NodeList } {
  const count = old.length / NODE_FIELDS;
  const table = new NodeTable(budget, count);
  const known = targets.map(() => new PairTable(budget));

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

  const rebuilt = budget.integers(count);
  const inTable = (edge: Edge): Edge => (edge < 0 ? edge : rebuilt[edge / NODE_FIELDS]);
  for (let node = 0; node < old.length; node += NODE_FIELDS) {
    const track = targets[old[node + TRACK]];
    const high = inTable(old[node + HIGH]);
    rebuilt[node / NODE_FIELDS] = track < 0 ? high : choose(track, inTable(old[node + LOW]), high);
  }

  const { nodes } = table;
  const copied = new NodeList(budget, count);
  const copies = budget.integers(table.end / NODE_FIELDS).fill(MISSING);
  const copy = (edge: Edge): Edge => {
    if (edge < 0) return edge;
    const index = edge / NODE_FIELDS;
    if (copies[index] === MISSING)
      copies[index] = copied.append(nodes[edge + TRACK], copy(nodes[edge + LOW]), copy(nodes[edge + HIGH]));
    return copies[index];
  };
  return { image: (edge) => copy(inTable(edge)), copied };
}

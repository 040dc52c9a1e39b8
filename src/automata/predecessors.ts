import type { Budget } from '../base/budget.js';
import { HIGH, LOW, NODE_FIELDS, TRACK, type Edge } from '../base/dfa-layout.js';
import { nodeCount, type Dfa } from './dfa.js';

/**
 * An automaton's edges, reversed. States and nodes are vertices alike: state `s` is vertex `s`, and the `i`-th node is
 * vertex `states + i`. The predecessors of vertex `v` lie in `sources` from `starts[v]` up to `starts[v + 1]`.
 */
export interface Predecessors {
  readonly starts: Int32Array;
  readonly sources: Int32Array;
}

/** High branches count only on the tracks, by index, that `followsHigh` marks; by default on all. */
export function predecessors(dfa: Dfa, budget: Budget, followsHigh?: Uint8Array): Predecessors {
  const { roots, nodes } = dfa;
  const states = roots.length;
  const vertices = states + nodeCount(dfa);
  const vertexOf = (edge: Edge): number => (edge < 0 ? ~edge : states + edge / NODE_FIELDS);
  const forEachEdge = (visit: (source: number, target: number) => void): void => {
    for (let state = 0; state < states; state++) visit(state, vertexOf(roots[state]));
    for (let node = 0, vertex = states; node < nodes.length; node += NODE_FIELDS, vertex++) {
      visit(vertex, vertexOf(nodes[node + LOW]));
      if (!followsHigh || followsHigh[nodes[node + TRACK]]) visit(vertex, vertexOf(nodes[node + HIGH]));
    }
  };
  const starts = budget.integers(vertices + 1);
  forEachEdge((_, target) => starts[target]++);
  for (let vertex = 0; vertex < vertices; vertex++) starts[vertex + 1] += starts[vertex];
  const sources = budget.integers(starts[vertices]);
  forEachEdge((source, target) => (sources[--starts[target]] = source));
  budget.spend(vertices);
  return { starts, sources };
}

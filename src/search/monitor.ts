import { range } from '../base/collections.js';
import { ACCEPT, type Dfa } from '../automata/dfa.js';
import { HIGH, LOW, NODE_FIELDS, TRACK, type Edge } from '../base/dfa-layout.js';
import type { Graph, Literal } from '../gates/graph.js';
import type { StateBit } from '../gates/system.js';

/** An automaton as gates, with its state in binary in latches that start at 0. */
export class Monitor {
  private readonly bits: Literal[];

  constructor(
    private readonly graph: Graph,
    private readonly dfa: Dfa,
    private readonly start = 0,
  ) {
    this.bits = range(32 - Math.clz32(dfa.roots.length - 1)).map(() => graph.input());
  }

  /** For each state, when it is the next one, if the letter has the given value on each track. */
  arrivals(value: (track: number) => Literal): Literal[] {
    const { graph, bits } = this;
    const { nodes, roots, tracks } = this.dfa;
    const flows = graph.budget.integers(roots.length + nodes.length / NODE_FIELDS);
    const send = (edge: Edge, flow: Literal): void => {
      const at = edge < 0 ? ~edge : roots.length + edge / NODE_FIELDS;
      flows[at] = graph.or(flows[at], flow);
    };
    roots.forEach((root, state) => send(root, graph.all(bits.map((bit, index) => bit ^ this.bitOf(state, index) ^ 1))));
    for (let node = nodes.length - NODE_FIELDS; node >= 0; node -= NODE_FIELDS) {
      const [flow, test] = [flows[roots.length + node / NODE_FIELDS], value(tracks[nodes[node + TRACK]])];
      send(nodes[node + LOW], graph.and(flow, test ^ 1));
      send(nodes[node + HIGH], graph.and(flow, test));
    }
    return [...flows.subarray(0, roots.length)];
  }

  latches(arrivals: readonly Literal[]): StateBit[] {
    return this.bits.map((current, index) => ({
      current,
      next: this.graph.any(arrivals.filter((_, state) => this.bitOf(state, index))),
      start: 0,
    }));
  }

  accepts(arrivals: readonly Literal[]): Literal {
    return this.graph.any(arrivals.filter((_, state) => this.dfa.statuses[state] === ACCEPT));
  }

  private bitOf(state: number, index: number): number {
    return ((state ^ this.start) >> index) & 1;
  }
}

// The states that are sinks in all but name: whatever tree is built around their subtree, the outcome is the same.

import type { Budget } from '../base/budget.js';
import { HIGH, LOW, NODE_FIELDS, TRACK, type Edge } from '../base/dfa-layout.js';
import { SINKS } from '../base/trees/layout.js';
import { DIAGRAM, LEFT, MOVE_FIELDS, RIGHT, SPACE, type Explored } from './explore.js';

/** For each space and sink, the least sets of positions that a subtree there needs to reach the sink. */
class WaysToSinks {
  private readonly least: (number[] | undefined)[] = [];
  private readonly bits: number[];
  private readonly nodes: Int32Array;
  /** For each node: the space plus one, and the mask, with which it was last visited. */
  private readonly visits: Int32Array;

  constructor(
    private readonly explored: Explored,
    budget: Budget,
  ) {
    const { machine, initial, moves, masks, nodes } = explored;
    this.bits = machine.tracks.map((track) => machine.positions.indexOf(track)).map((bit) => (bit < 0 ? 0 : 1 << bit));
    this.nodes = nodes.nodes;
    this.visits = budget.integers((nodes.end / NODE_FIELDS) * 2);
    initial.forEach((state, space) => this.visit(~state, space, 0));
    const { items } = moves;
    for (let at = 0; at < moves.length; at += MOVE_FIELDS) {
      const mask = masks.items[items[at + LEFT]] | masks.items[items[at + RIGHT]];
      this.visit(items[at + DIAGRAM], items[at + SPACE], mask);
    }
  }

  /** A bit for each sink that a subtree can reach without the positions of the mask. */
  sinksWithout(space: number, mask: number): number {
    let sinks = 0;
    for (let sink = 0; sink < SINKS; sink++) if (this.isReached(space, sink, ~mask)) sinks |= 1 << sink;
    return sinks;
  }

  private isReached(space: number, sink: number, available: number): boolean {
    const least = this.least[space * SINKS + sink];
    if (least) for (let index = 0; index < least.length; index++) if ((least[index] & ~available) === 0) return true;
    return false;
  }

  private visit(edge: Edge, space: number, mask: number): void {
    if (edge < 0) {
      if (~edge < SINKS && !this.isReached(space, ~edge, mask)) this.add(space, ~edge, mask);
      return;
    }
    const { nodes, visits } = this;
    const at = ((edge / NODE_FIELDS) | 0) * 2;
    if (visits[at] === space + 1 && (visits[at + 1] & ~mask) === 0) return;
    visits[at] = space + 1;
    visits[at + 1] = mask;
    this.visit(nodes[edge + LOW], space, mask);
    this.visit(nodes[edge + HIGH], space, mask | this.bits[nodes[edge + TRACK]]);
  }

  private add(first: number, sink: number, mask: number): void {
    const { asLeft, asRight } = this.explored.machine.spaces;
    const pending = [first];
    for (const space of pending) {
      if (this.isReached(space, sink, mask)) continue;
      const others = this.least[space * SINKS + sink]?.filter((needed) => (mask & ~needed) !== 0) ?? [];
      this.least[space * SINKS + sink] = [mask, ...others];
      pending.push(...asLeft[space], ...asRight[space]);
    }
  }
}

/** For each state, a bit for each sink in which some tree around its subtree ends. */
export function outcomesOf(explored: Explored, budget: Budget): Uint8Array {
  const { spaceOf, masks, machine } = explored;
  const { left, right, asLeft, asRight } = machine.spaces;
  const ways = new WaysToSinks(explored, budget);
  const outcomes = new Uint8Array(masks.length);
  for (let sink = 0; sink < SINKS; sink++) outcomes[sink] = 1 << sink;
  for (let state = SINKS; state < outcomes.length; state++) {
    const space = spaceOf.items[state];
    for (const parent of asLeft[space]) outcomes[state] |= ways.sinksWithout(right[parent], masks.items[state]);
    for (const parent of asRight[space]) outcomes[state] |= ways.sinksWithout(left[parent], masks.items[state]);
  }
  const perNode = new Uint8Array(explored.nodes.end / NODE_FIELDS);
  do budget.spend((perNode.length + explored.moves.length) >> 4);
  while (hasSettled(outcomes) && passDown(explored, outcomes, perNode));
  return outcomes;
}

/** Some state has been seen to end in one sink at most. */
function hasSettled(outcomes: Uint8Array): boolean {
  for (let state = SINKS; state < outcomes.length; state++)
    if ((outcomes[state] & (outcomes[state] - 1)) === 0) return true;
  return false;
}

/** Gives the children of each move the outcomes of the states that it leads to. True if that is news to any. */
function passDown({ nodes: { nodes }, moves }: Explored, outcomes: Uint8Array, perNode: Uint8Array): boolean {
  for (let node = 0, index = 0; index < perNode.length; node += NODE_FIELDS, index++) {
    const low = nodes[node + LOW];
    const high = nodes[node + HIGH];
    perNode[index] =
      (low < 0 ? outcomes[~low] : perNode[(low / NODE_FIELDS) | 0]) |
      (high < 0 ? outcomes[~high] : perNode[(high / NODE_FIELDS) | 0]);
  }
  const { items } = moves;
  let news = 0;
  for (let at = moves.length - MOVE_FIELDS; at >= 0; at -= MOVE_FIELDS) {
    const diagram = items[at + DIAGRAM];
    const sinks = diagram < 0 ? outcomes[~diagram] : perNode[(diagram / NODE_FIELDS) | 0];
    news |= sinks & ~(outcomes[items[at + LEFT]] & outcomes[items[at + RIGHT]]);
    outcomes[items[at + LEFT]] |= sinks;
    outcomes[items[at + RIGHT]] |= sinks;
  }
  return news !== 0;
}

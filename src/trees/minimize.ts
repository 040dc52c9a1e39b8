// Moore's partition refinement for trees. Two states stay together while each sibling, on either side, leads them to
// the same blocks. A round sums hashes over the list of moves, and builds nothing. Equal behaviour always hashes alike,
// so a collision can only leave a block too coarse, and the exact last pass notices that.

import type { Budget } from '../base/budget.js';
import { HIGH, LOW, NODE_FIELDS, TRACK, type Edge } from '../base/dfa-layout.js';
import { hashPair, hashTriple } from '../base/hash.js';
import { MISSING, PairTable } from '../base/pair-table.js';
import { moveIndexOf, placeOfMove, SINKS, type TreeAutomaton } from '../base/trees/layout.js';
import { NodeTable, withoutUnusedTracks } from '../bdd/multi-terminal.js';
import { DIAGRAM, LEFT, MOVE_FIELDS, RIGHT, SPACE, type Explored } from './explore.js';
import { outcomesOf } from './settled.js';

class Minimizer {
  /** For each state its sink, or from `SINKS` on its block. */
  private readonly blocks: Int32Array;
  private readonly numbers: PairTable;
  private readonly signatures: Int32Array;
  private readonly perNode: Int32Array;
  private liveStates = 0;
  private salt = 0;

  constructor(
    private readonly explored: Explored,
    private readonly budget: Budget,
  ) {
    const { spaceOf, masks, moves, nodes } = explored;
    const outcomes = outcomesOf(explored, budget);
    const blocks = (this.blocks = budget.integers(outcomes.length));
    this.numbers = new PairTable(budget, outcomes.length);
    this.signatures = budget.integers(outcomes.length);
    this.perNode = budget.integers(nodes.end / NODE_FIELDS);
    for (let state = 0; state < blocks.length; state++) {
      const isLive = (outcomes[state] & (outcomes[state] - 1)) !== 0;
      blocks[state] = isLive
        ? SINKS + this.numbers.number(spaceOf.items[state], masks.items[state])
        : 31 - Math.clz32(outcomes[state]);
      if (isLive) this.liveStates++;
    }
    const { items } = moves;
    let kept = 0;
    for (let at = 0; at < moves.length; at += MOVE_FIELDS) {
      if (blocks[items[at + LEFT]] < SINKS || blocks[items[at + RIGHT]] < SINKS) continue;
      for (let field = 0; field < MOVE_FIELDS; field++) items[kept++] = items[at + field];
    }
    moves.length = kept;
  }

  minimal(): TreeAutomaton {
    for (; ; this.salt++) {
      for (let before = -1; this.numbers.size > before && this.numbers.size < this.liveStates;) {
        before = this.numbers.size;
        this.hashNodes();
        this.split();
      }
      const merged = this.merged();
      if (merged) return merged;
    }
  }

  private hashOf(edge: Edge): number {
    return edge < 0 ? hashPair(this.blocks[~edge], this.salt + 1) : this.perNode[(edge / NODE_FIELDS) | 0];
  }

  private hashNodes(): void {
    const { perNode } = this;
    const { nodes } = this.explored.nodes;
    for (let node = 0, index = 0; index < perNode.length; node += NODE_FIELDS, index++) {
      const low = this.hashOf(nodes[node + LOW]);
      const high = this.hashOf(nodes[node + HIGH]);
      perNode[index] = low === high ? low : hashTriple(low, high, nodes[node + TRACK] + 1);
    }
  }

  private split(): void {
    const { blocks, signatures, numbers } = this;
    const { items, length } = this.explored.moves;
    this.budget.spend((this.perNode.length >> 2) + (length >> 4));
    signatures.fill(0);
    for (let at = 0; at < length; at += MOVE_FIELDS) {
      const left = items[at + LEFT];
      const right = items[at + RIGHT];
      const hash = this.hashOf(items[at + DIAGRAM]);
      signatures[left] += hashTriple(hash, right, items[at + SPACE]);
      signatures[right] += hashTriple(hash, left, ~items[at + SPACE]);
    }
    numbers.clear();
    for (let state = SINKS; state < blocks.length; state++)
      if (blocks[state] >= SINKS) blocks[state] = SINKS + numbers.number(blocks[state], signatures[state]);
  }

  /** Renumbers the blocks so that those of each space lie together. */
  private sortBlocks(): Pick<TreeAutomaton, 'firstStates' | 'masks'> {
    const { blocks, explored } = this;
    const members = new Int32Array(SINKS + this.numbers.size);
    for (let state = SINKS; state < blocks.length; state++) members[blocks[state]] = state;
    const firstStates = new Int32Array(explored.initial.length + 1);
    for (let block = SINKS; block < members.length; block++) firstStates[explored.spaceOf.items[members[block]] + 1]++;
    firstStates[0] = SINKS;
    for (let space = 1; space < firstStates.length; space++) firstStates[space] += firstStates[space - 1];
    const [next, masks] = [firstStates.slice(), new Int32Array(members.length)];
    const sorted = members.map((member, block) => (block < SINKS ? block : next[explored.spaceOf.items[member]]++));
    for (let state = SINKS; state < blocks.length; state++) blocks[state] = sorted[blocks[state]];
    for (let block = SINKS; block < members.length; block++)
      masks[sorted[block]] = explored.masks.items[members[block]];
    return { firstStates, masks };
  }

  /** One state for each block, or nothing if some block's members move differently after all. */
  private merged(): TreeAutomaton | undefined {
    const { blocks, explored, budget } = this;
    const { spaces, tracks, positions, negated } = explored.machine;
    const { firstStates, masks } = this.sortBlocks();
    const index = moveIndexOf(spaces, firstStates, masks, budget);
    const size = index.firstMoves[spaces.left.length];
    const moves = budget.integers(size).fill(MISSING);
    const table = new NodeTable(budget, Math.min(this.perNode.length, size * 2) + 4);
    this.perNode.fill(MISSING);
    const { items, length } = explored.moves;
    budget.spend((length >> 3) + (size >> 4));
    for (let at = 0; at < length; at += MOVE_FIELDS) {
      const place = placeOfMove(index, items[at + SPACE], blocks[items[at + LEFT]], blocks[items[at + RIGHT]]);
      const diagram = this.rebuilt(items[at + DIAGRAM], table);
      if (moves[place] !== MISSING && moves[place] !== diagram) return undefined;
      moves[place] = diagram;
    }
    const nodes = table.finish();
    return {
      ...index,
      tracks: withoutUnusedTracks(nodes, tracks),
      positions: size === 0 ? [] : positions,
      negated,
      initial: explored.initial.map((state) => blocks[state]),
      moves,
      nodes,
    };
  }

  private rebuilt(edge: Edge, table: NodeTable): Edge {
    if (edge < 0) return ~this.blocks[~edge];
    const { perNode } = this;
    const index = (edge / NODE_FIELDS) | 0;
    if (perNode[index] === MISSING) {
      const { nodes } = this.explored.nodes;
      const low = this.rebuilt(nodes[edge + LOW], table);
      perNode[index] = table.node(nodes[edge + TRACK], low, this.rebuilt(nodes[edge + HIGH], table));
    }
    return perNode[index];
  }
}

/** Uses up what was explored. */
export function minimize(explored: Explored, budget: Budget): TreeAutomaton {
  return new Minimizer(explored, budget).minimal();
}

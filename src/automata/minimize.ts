// Moore's partition refinement, made cheap twice over. A round compares hashes of transition diagrams and builds no
// node. Once rounds split little, only what lies above a moved state is hashed again (`refine.ts`). Equal diagrams
// always hash alike, so a collision can only leave a block too coarse, and the exact last pass notices that.

import type { Budget } from '../base/budget.js';
import { PairTable } from '../base/pair-table.js';
import { HIGH, LOW, NODE_FIELDS, TRACK } from '../base/dfa-layout.js';
import { NodeTable, withoutUnusedTracks } from '../bdd/multi-terminal.js';
import { nodeCount, type Dfa } from './dfa.js';
import { Partition, refineIncrementally } from './refine.js';

const ROUNDS_BEFORE_INCREMENTAL = 12;

/** The minimal automaton, with states in the order of their first members. All of `dfa` must be reachable. */
export function minimize(dfa: Dfa, budget: Budget): Dfa {
  const partition = new Partition(dfa, budget);
  const signatures = new PairTable(budget, Math.min(dfa.roots.length, 1024));
  for (;;) {
    for (let round = 1; partition.count < dfa.roots.length; round++) {
      const before = partition.count;
      splitAll(dfa, partition, signatures);
      if (partition.count === before) break;
      if (round >= ROUNDS_BEFORE_INCREMENTAL && (partition.count - before) * 16 < dfa.roots.length) {
        refineIncrementally(dfa, partition, budget);
        break;
      }
    }
    const minimal = mergeBlocks(dfa, partition, budget);
    if (minimal) return { ...minimal, tracks: withoutUnusedTracks(minimal.nodes, minimal.tracks) };
    partition.salt++;
  }
}

function splitAll({ roots }: Dfa, partition: Partition, signatures: PairTable): void {
  const { blocks } = partition;
  partition.hashAll();
  const hashes = partition.rootHashes(roots);
  signatures.clear();
  for (let state = 0; state < roots.length; state++) blocks[state] = signatures.number(blocks[state], hashes[state]);
  partition.count = signatures.size;
}

/** One state for each block, or nothing if some block's members move differently after all. */
function mergeBlocks(dfa: Dfa, { blocks, count, perNode }: Partition, budget: Budget): Dfa | undefined {
  const { nodes } = dfa;
  const numbers = new Int32Array(count).fill(-1);
  let next = 0;
  for (let state = 0; state < blocks.length; state++) {
    if (numbers[blocks[state]] < 0) numbers[blocks[state]] = next++;
    blocks[state] = numbers[blocks[state]];
  }
  const table = new NodeTable(budget, Math.ceil(nodeCount(dfa) * Math.min(1, (2 * count) / blocks.length)));
  for (let node = 0, index = 0; node < nodes.length; node += NODE_FIELDS, index++) {
    const low = nodes[node + LOW];
    const high = nodes[node + HIGH];
    perNode[index] = table.node(
      nodes[node + TRACK],
      low < 0 ? ~blocks[~low] : perNode[low / NODE_FIELDS],
      high < 0 ? ~blocks[~high] : perNode[high / NODE_FIELDS],
    );
  }
  budget.spend(perNode.length);
  const roots = new Int32Array(count);
  const statuses = new Int8Array(count);
  next = 0;
  for (let state = 0; state < blocks.length; state++) {
    const old = dfa.roots[state];
    const root = old < 0 ? ~blocks[~old] : perNode[old / NODE_FIELDS];
    if (blocks[state] === next) {
      roots[next] = root;
      statuses[next++] = dfa.statuses[state];
    } else if (roots[blocks[state]] !== root) return undefined;
  }
  return { tracks: dfa.tracks, statuses, roots, nodes: table.finish() };
}

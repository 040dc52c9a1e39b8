import { HIGH, LOW, NODE_FIELDS, TRACK, type Edge } from '../base/dfa-layout.js';
import { nodeCount, type Dfa, type Status } from './dfa.js';

/** The value of each track that matters in a letter. */
export type Letter = ReadonlyMap<number, 0 | 1>;

/** The Boolean letter, then one letter a position. */
export type InputWord = readonly Letter[];

/** A letter that leads from `root` to `target`, with 0 preferred on early tracks. */
function letterTo({ nodes, tracks }: Dfa, root: Edge, target: number): Letter {
  const letter = new Map<number, 0 | 1>();
  const visited = new Set<Edge>();
  const search = (edge: Edge): boolean => {
    if (edge < 0) return ~edge === target;
    if (visited.has(edge)) return false;
    visited.add(edge);
    const value = search(nodes[edge + LOW]) ? 0 : search(nodes[edge + HIGH]) ? 1 : undefined;
    if (value !== undefined) letter.set(tracks[nodes[edge + TRACK]], value);
    return value !== undefined;
  };
  search(root);
  return letter;
}

/** A shortest word with the given status, among those that have at least the Boolean letter. */
export function shortestWord(dfa: Dfa, status: Status): InputWord | undefined {
  const { nodes, roots, statuses } = dfa;
  // The start takes the extra index `origin`, as state 0 itself counts only when a letter leads back to it.
  const origin = roots.length;
  const parents = new Int32Array(origin).fill(-1);
  const visited = new Uint8Array(nodeCount(dfa));
  const queue = new Int32Array(origin + 1).fill(origin, 0, 1);
  let length = 1;
  const visit = (edge: Edge, parent: number): void => {
    for (; edge >= 0; edge = nodes[edge + HIGH]) {
      if (visited[edge / NODE_FIELDS]) return;
      visited[edge / NODE_FIELDS] = 1;
      visit(nodes[edge + LOW], parent);
    }
    if (parents[~edge] >= 0) return;
    parents[~edge] = parent;
    queue[length++] = ~edge;
  };
  for (let head = 0; head < length; head++) {
    let state = queue[head];
    if (state !== origin && statuses[state] === status) {
      const word: Letter[] = [];
      for (; state !== origin; state = parents[state]) word.push(letterTo(dfa, roots[parents[state] % origin], state));
      return word.reverse();
    }
    visit(roots[state % origin], state);
  }
  return undefined;
}

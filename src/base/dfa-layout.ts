// How an automaton lies in memory, for the engine that builds it and for those who read, print or simulate it.

/** The offset of a node's first field, or `~leaf` for a leaf. In an automaton, a leaf is the next state. */
export type Edge = number & { readonly brand?: 'Edge' };

/** Fields of a node: the track that it tests, and the edges to follow on 0 and on 1. */
export const TRACK = 0;
export const LOW = 1;
export const HIGH = 2;
export const NODE_FIELDS = 3;

/**
 * A complete deterministic automaton whose letters are bit vectors, one bit a track. State 0 is the start. The first
 * letter of a word carries the Boolean variables, and letter `p + 1` stands for position `p`. Never modified.
 */
export interface Dfa {
  /** The tracks that are tested, ascending. Nodes hold indices into this list, so renaming tracks copies no node. */
  readonly tracks: readonly number[];
  /** For each state: 1 accepts, -1 rejects, and 0 does neither. */
  readonly statuses: Int8Array;
  /** For each state, the diagram that leads from a letter to the next state. */
  readonly roots: Int32Array;
  /** `NODE_FIELDS` numbers a node. Branches come before their parents. */
  readonly nodes: Int32Array;
}

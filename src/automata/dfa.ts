import { NODE_FIELDS, type Dfa, type Edge } from '../base/dfa-layout.js';

/** What a word that ends in a state means. A word that breaks a restriction is neither accepted nor rejected. */
export type Status = -1 | 0 | 1;
export const REJECT = -1;
export const DONT_CARE = 0;
export const ACCEPT = 1;

export type { Dfa };

export function constant(status: Status): Dfa {
  return { tracks: [], statuses: Int8Array.of(status), roots: Int32Array.of(~0), nodes: new Int32Array(0) };
}

export function isSink(dfa: Dfa, state: number): boolean {
  return dfa.roots[state] === (~state as Edge);
}

export function nodeCount(dfa: Dfa): number {
  return dfa.nodes.length / NODE_FIELDS;
}

export function mapStatuses(dfa: Dfa, change: (status: Status) => Status): Dfa {
  return { ...dfa, statuses: dfa.statuses.map((status) => change(status as Status)) };
}

export function complement(dfa: Dfa): Dfa {
  return mapStatuses(dfa, (status) => -status as Status);
}

import type { Budget } from '../base/budget.js';
import { IntegerList } from '../base/integer-list.js';
import { HIGH, LOW, NODE_FIELDS, TRACK, type Edge } from '../base/dfa-layout.js';
import { NodeList } from '../bdd/multi-terminal.js';
import type { Dfa, Status } from './dfa.js';

/** An automaton that may be built on demand, with any non-negative numbers for states. */
export interface Unfolding {
  readonly tracks: readonly number[];
  readonly start: number;
  /** May be replaced by a longer array during `root`. */
  readonly nodes: Int32Array;
  root(state: number): Edge;
  status(state: number): Status;
}

class Copier {
  readonly states: IntegerList;
  readonly copies: NodeList;
  /** For each old state its new number plus one, and for each old node its copy's offset plus one. */
  private stateNumbers: Int32Array = new Int32Array(16);
  private nodeCopies: Int32Array = new Int32Array(16);

  constructor(private readonly budget: Budget) {
    this.states = new IntegerList(budget);
    this.copies = new NodeList(budget);
  }

  copy(nodes: Int32Array, edge: Edge): Edge {
    if (edge < 0) return ~this.number(~edge);
    const index = (edge / NODE_FIELDS) | 0;
    if (index >= this.nodeCopies.length) this.nodeCopies = this.budget.enlarged(this.nodeCopies, index + 1);
    if (this.nodeCopies[index] === 0) {
      const low = this.copy(nodes, nodes[edge + LOW]);
      const copy = this.copies.append(nodes[edge + TRACK], low, this.copy(nodes, nodes[edge + HIGH]));
      this.nodeCopies[index] = copy + 1;
    }
    return this.nodeCopies[index] - 1;
  }

  number(state: number): number {
    if (state >= this.stateNumbers.length) this.stateNumbers = this.budget.enlarged(this.stateNumbers, state + 1);
    if (this.stateNumbers[state] === 0) {
      this.states.push(state);
      this.stateNumbers[state] = this.states.length;
    }
    return this.stateNumbers[state] - 1;
  }
}

/** The part that the start reaches, numbered breadth first with low branches first. Branches must differ. */
export function reachable(unfolding: Unfolding, budget: Budget): Dfa {
  const copier = new Copier(budget);
  const { states } = copier;
  const roots = new IntegerList(budget);
  copier.number(unfolding.start);
  while (roots.length < states.length) {
    const root = unfolding.root(states.items[roots.length]);
    roots.push(copier.copy(unfolding.nodes, root));
    budget.spend(1);
  }
  const statuses = new Int8Array(roots.length).map((_, state) => unfolding.status(states.items[state]));
  return { tracks: unfolding.tracks, statuses, roots: roots.toArray(), nodes: copier.copies.finish() };
}

/** `dfa` without the states and nodes that the start does not reach, and in the numbering of `reachable`. */
export function trim(dfa: Dfa, budget: Budget): Dfa {
  const { tracks, nodes, roots, statuses } = dfa;
  return reachable(
    { tracks, nodes, start: 0, root: (state) => roots[state], status: (state) => statuses[state] as Status },
    budget,
  );
}

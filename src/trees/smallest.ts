// A tree with the fewest nodes that a machine accepts. States are finished in the order of their smallest subtrees, as
// in Knuth's generalisation of Dijkstra's algorithm (1977), so no move is asked for that only larger trees need.

import type { Budget } from '../base/budget.js';
import { HIGH, LOW, NODE_FIELDS, TRACK, type Edge } from '../base/dfa-layout.js';
import { universeAt } from '../base/trees/guide.js';
import { ACCEPTING, SINKS } from '../base/trees/layout.js';
import { outcomeOf, type TreeMachine } from './machine.js';

/** For the path of each node, the tracks whose value there matters. The top is always among them. */
export type MarkedTree = ReadonlyMap<string, ReadonlyMap<number, 0 | 1>>;

/** How a state is reached. Without children it is the initial state of its space. */
interface Derivation {
  readonly size: number;
  readonly space: number;
  readonly left?: number;
  readonly right?: number;
}

class Search {
  private readonly sink: number;
  private readonly derivations: Derivation[] = [];
  /** For each size, the states that had it when they were noted. */
  private readonly queue = new Map<number, number[]>();
  /** For each space: a shortest path to it, and its finished states. */
  private readonly paths = [''];
  private readonly finished: number[][];
  /** For each node, the least size plus one with which it was visited, and the space. */
  private visits: Int32Array = new Int32Array(64);
  /** The best way to the sink. Its size is that of the whole tree. */
  private best: Derivation = { size: Infinity, space: 0 };

  constructor(
    private readonly machine: TreeMachine,
    private readonly budget: Budget,
  ) {
    const { left, right } = machine.spaces;
    this.sink = outcomeOf(machine, ACCEPTING);
    this.finished = left.map(() => []);
    const order = new Set([0]);
    for (const space of order)
      [left[space], right[space]].forEach((child, side) => {
        if (!order.has(child)) this.paths[child] = this.paths[space] + side;
        order.add(child);
      });
  }

  run(): MarkedTree | undefined {
    const { machine, queue, derivations, finished } = this;
    const { left, right, asLeft, asRight } = machine.spaces;
    for (const space of left.keys()) this.visit(~machine.initial(space), 0, space, -1, -1);
    while (queue.size > 0) {
      const size = Math.min(...queue.keys());
      const states = queue.get(size)!;
      queue.delete(size);
      for (const state of states) {
        if (size + 1 >= this.best.size) return this.tree();
        const { space, size: least } = derivations[state];
        if (least < size) continue;
        finished[space].push(state);
        for (const parent of asLeft[space]) this.pairUp(parent, state, finished[right[parent]], true);
        for (const parent of asRight[space]) this.pairUp(parent, state, finished[left[parent]], false);
      }
    }
    return this.best.size < Infinity ? this.tree() : undefined;
  }

  private pairUp(space: number, state: number, siblings: readonly number[], isLeft: boolean): void {
    const { machine, derivations } = this;
    const mask = machine.maskOf(state);
    const own = Number(space === 0 || machine.spaces.isInUniverse[space]);
    for (const sibling of siblings) {
      const size = own + derivations[state].size + derivations[sibling].size;
      if (size >= this.best.size) break;
      if ((machine.maskOf(sibling) & mask) !== 0) continue;
      const left = isLeft ? state : sibling;
      const right = isLeft ? sibling : state;
      this.budget.spend(2);
      this.visit(machine.move(space, left, right), size, space, left, right);
    }
    this.budget.spend(siblings.length >> 4);
  }

  private visit(edge: Edge, size: number, space: number, left: number, right: number): void {
    if (edge < 0) return this.reach(~edge, size, space, left, right);
    const at = ((edge / NODE_FIELDS) | 0) * 2;
    if (at >= this.visits.length) this.visits = this.budget.enlarged(this.visits, at + 2);
    const { visits } = this;
    if (visits[at] !== 0 && visits[at] <= size + 1 && visits[at + 1] === space) return;
    visits[at] = size + 1;
    visits[at + 1] = space;
    const { nodes } = this.machine;
    this.visit(nodes[edge + LOW], size, space, left, right);
    this.visit(nodes[edge + HIGH], size, space, left, right);
  }

  private reach(state: number, size: number, space: number, left: number, right: number): void {
    if (state === this.sink) {
      if (size >= this.best.size) return;
      const whole = size + this.above(this.paths[space]).length;
      if (whole < this.best.size) this.best = { size: whole, space, ...(left >= 0 && { left, right }) };
    } else if (state >= SINKS && size < (this.derivations[state]?.size ?? Infinity)) {
      this.derivations[state] = left < 0 ? { size, space } : { size, space, left, right };
      if (!this.queue.get(size)?.push(state)) this.queue.set(size, [state]);
    }
  }

  /** The nodes between the top and the universes are no part of an example. */
  private counts(path: string): boolean {
    return path === '' || universeAt(this.machine.spaces.guide, path) !== undefined;
  }

  private above(path: string): string[] {
    return Array.from(path, (_, length) => path.slice(0, length)).filter((each) => this.counts(each));
  }

  private tree(): MarkedTree {
    const tree = new Map<string, Map<number, 0 | 1>>([['', new Map()]]);
    const add = (path: string, state: number, { space, left, right }: Derivation): void => {
      if (left === undefined || right === undefined) return;
      this.budget.spend(100);
      if (this.counts(path)) tree.set(path, this.letterTo(state, this.machine.move(space, left, right))!);
      add(`${path}0`, left, this.derivations[left]);
      add(`${path}1`, right, this.derivations[right]);
    };
    const path = this.paths[this.best.space];
    for (const ancestor of this.above(path)) tree.set(ancestor, new Map());
    add(path, this.sink, this.best);
    return tree;
  }

  private letterTo(state: number, edge: Edge, failed = new Set<Edge>()): Map<number, 0 | 1> | undefined {
    if (edge < 0) return ~edge === state ? new Map() : undefined;
    if (failed.has(edge)) return undefined;
    failed.add(edge);
    const { nodes, tracks } = this.machine;
    const track = tracks[nodes[edge + TRACK]];
    return (
      this.letterTo(state, nodes[edge + LOW], failed)?.set(track, 0) ??
      this.letterTo(state, nodes[edge + HIGH], failed)?.set(track, 1)
    );
  }
}

export function smallestTree(machine: TreeMachine, budget: Budget): MarkedTree | undefined {
  return new Search(machine, budget).run();
}

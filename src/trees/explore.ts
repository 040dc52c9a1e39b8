// The states that some tree reaches, and the moves between them.

import type { Budget } from '../base/budget.js';
import { HIGH, LOW, NODE_FIELDS, TRACK, type Edge } from '../base/dfa-layout.js';
import { IntegerList } from '../base/integer-list.js';
import { MISSING } from '../base/pair-table.js';
import { SINKS } from '../base/trees/layout.js';
import { NodeList } from '../bdd/multi-terminal.js';
import type { TreeMachine } from './machine.js';

/** Fields of a move in a list of moves. */
export const SPACE = 0;
export const LEFT = 1;
export const RIGHT = 2;
export const DIAGRAM = 3;
export const MOVE_FIELDS = 4;

/** States are numbered as they are met. */
export class Explored {
  readonly initial: Int32Array;
  /** For each state. */
  readonly spaceOf: IntegerList;
  readonly masks: IntegerList;
  readonly moves: IntegerList;
  readonly nodes: NodeList;
  /** For each state, that of the machine. */
  private readonly sources: IntegerList;
  /** For each state of the machine, its number here or 0. For each of its nodes, the copy's edge xor `MISSING`, or 0. */
  private numbers: Int32Array = new Int32Array(64);
  private copies: Int32Array = new Int32Array(64);

  constructor(
    readonly machine: TreeMachine,
    private readonly budget: Budget,
  ) {
    this.spaceOf = new IntegerList(budget);
    this.masks = new IntegerList(budget);
    this.sources = new IntegerList(budget);
    this.moves = new IntegerList(budget, 256);
    this.nodes = new NodeList(budget, 64);
    for (let sink = 0; sink < SINKS; sink++) this.addState(sink, 0, 0);
    this.initial = new Int32Array(machine.spaces.left.length);
    for (let space = 0; space < this.initial.length; space++)
      this.initial[space] = this.numberOf(machine.initial(space), space);
    this.explore();
  }

  private explore(): void {
    const { left, right, asLeft, asRight } = this.machine.spaces;
    const finished = left.map((): number[] => []);
    for (let state = SINKS; state < this.sources.length; state++) {
      const space = this.spaceOf.items[state];
      finished[space].push(state);
      for (const parent of asLeft[space]) this.pairUp(parent, state, finished[right[parent]], true);
      for (const parent of asRight[space]) this.pairUp(parent, state, finished[left[parent]], false);
    }
  }

  private pairUp(space: number, state: number, siblings: readonly number[], isLeft: boolean): void {
    const { machine, moves, masks, sources } = this;
    const mask = masks.items[state];
    const before = moves.length;
    for (let index = 0; index < siblings.length; index++) {
      const sibling = siblings[index];
      if ((masks.items[sibling] & mask) !== 0 || (sibling === state && !isLeft)) continue;
      const left = isLeft ? state : sibling;
      const right = isLeft ? sibling : state;
      const diagram = machine.move(space, sources.items[left], sources.items[right]);
      moves.push(space);
      moves.push(left);
      moves.push(right);
      moves.push(this.copy(diagram, machine.nodes, space));
    }
    this.budget.spend(((moves.length - before) >> 1) + (siblings.length >> 4));
  }

  private copy(edge: Edge, nodes: Int32Array, space: number): Edge {
    if (edge < 0) return ~this.numberOf(~edge, space);
    const index = (edge / NODE_FIELDS) | 0;
    if (index >= this.copies.length) this.copies = this.budget.enlarged(this.copies, index + 1);
    if (this.copies[index] !== 0) return this.copies[index] ^ MISSING;
    const low = this.copy(nodes[edge + LOW], nodes, space);
    const copy = this.nodes.append(nodes[edge + TRACK], low, this.copy(nodes[edge + HIGH], nodes, space));
    this.copies[index] = copy ^ MISSING;
    return copy;
  }

  private numberOf(source: number, space: number): number {
    if (source < SINKS) return source;
    if (source >= this.numbers.length) this.numbers = this.budget.enlarged(this.numbers, source + 1);
    return (this.numbers[source] ||= this.addState(source, space, this.machine.maskOf(source)));
  }

  private addState(source: number, space: number, mask: number): number {
    this.sources.push(source);
    this.spaceOf.push(space);
    this.masks.push(mask);
    return this.sources.length - 1;
  }
}

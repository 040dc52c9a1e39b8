// Clauses for single gates of a graph, so that a window needs none for the gates below it.

import { IntegerList } from '../../base/integer-list.js';
import type { Graph, Literal } from '../../gates/graph.js';
import { SatSolver } from '../solver.js';

const MOST_OPERANDS = 8;

export class Encoding {
  solver!: SatSolver;
  /** For each gate in use: how many operands it has, and then these literals of the graph. */
  readonly definitions: IntegerList;
  /** For each node, its place in `definitions`; 0, where the count is 0, for an input. */
  private readonly starts: Int32Array;
  private readonly isChoice: Uint8Array;
  /** For each node, its literal in the solver; 0 until it has one. */
  private readonly literals: Int32Array;
  private readonly isEncoded: Uint8Array;

  /** A gate that has one reader by `fanouts` is folded into it. That is sound even if the count is wrong. */
  constructor(
    readonly graph: Graph,
    private readonly fanouts: Int32Array,
  ) {
    const { budget } = graph;
    this.definitions = new IntegerList(budget);
    this.definitions.push(0);
    this.starts = budget.integers(fanouts.length);
    this.literals = budget.integers(fanouts.length);
    this.isChoice = new Uint8Array(fanouts.length);
    this.isEncoded = new Uint8Array(fanouts.length);
    this.restart();
  }

  /** Takes a new solver, which is rid of the clauses for gates that no question is about any more. */
  restart(): void {
    this.solver = new SatSolver(this.graph.budget);
    this.solver.add([this.solver.newLiteral() ^ 1]);
    this.literals.fill(0);
    this.isEncoded.fill(0);
  }

  /** The solver's literal for a literal of the graph. It is free until its gate is encoded. */
  literal(literal: Literal): number {
    if (literal > 1 && this.literals[literal >> 1] === 0) this.literals[literal >> 1] = this.solver.newLiteral();
    return this.literals[literal >> 1] ^ (literal & 1);
  }

  /** In the last solution: 1 if the node is true, -1 if false, and 0 if it played no part. */
  value(node: number): number {
    return this.literals[node] ? this.solver.value(this.literals[node]) : 0;
  }

  /** The node's place in `definitions`. */
  definitionOf(node: number): number {
    const { graph, definitions, starts } = this;
    if (starts[node] !== 0 || !graph.isGate(node)) return starts[node];
    const choice = graph.choice(node);
    const parts = choice ?? this.conjuncts(node);
    this.isChoice[node] = Number(choice !== undefined);
    starts[node] = definitions.length;
    definitions.push(parts.length);
    for (const part of parts) definitions.push(part);
    return starts[node];
  }

  /** Gives the solver the node's clauses, and returns its place in `definitions`. */
  encode(node: number): number {
    const start = this.definitionOf(node);
    if (start === 0 || this.isEncoded[node]) return start;
    this.isEncoded[node] = 1;
    this.graph.budget.spend(12);
    const { solver } = this;
    const { items } = this.definitions;
    const output = this.literal(node * 2);
    if (this.isChoice[node]) {
      const test = this.literal(items[start + 1]);
      const then = this.literal(items[start + 2]);
      const otherwise = this.literal(items[start + 3]);
      for (let flip = 0; flip < 2; flip++) {
        solver.add([test ^ 1, then ^ flip, output ^ flip ^ 1]);
        solver.add([test, otherwise ^ flip, output ^ flip ^ 1]);
        if (then !== (otherwise ^ 1)) solver.add([then ^ flip, otherwise ^ flip, output ^ flip ^ 1]);
      }
      return start;
    }
    const long = [output];
    for (let at = start + 1; at <= start + items[start]; at++) {
      const part = this.literal(items[at]);
      solver.add([output ^ 1, part]);
      long.push(part ^ 1);
    }
    solver.add(long);
    return start;
  }

  private conjuncts(node: number): Literal[] {
    const { graph, fanouts } = this;
    const parts = [graph.left(node), graph.right(node)];
    for (let index = 0; index < parts.length && parts.length < MOST_OPERANDS;) {
      const inner = parts[index] >> 1;
      if (parts[index] & 1 || fanouts[inner] !== 1 || !graph.isGate(inner) || graph.choice(inner)) index++;
      else {
        parts[index] = graph.left(inner);
        parts.push(graph.right(inner));
      }
    }
    return parts;
  }
}

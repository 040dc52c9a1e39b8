// Gates as a program for the kernel. A multiplexer or an exclusive or is one step, complements are carried along and
// never computed, and a row is used again once its last reader has run, which keeps the rows in the processor's cache.

import { IntegerList } from '../../base/integer-list.js';
import type { Graph, Literal } from '../../gates/graph.js';
import { AND, AND_NOT, CHOOSE, CHOOSE_NOT, OR, ROW_BYTES, XOR } from './kernel.js';

/** Row 0 stays 0, and this one is 1 where a target is. The inputs' rows come next. */
export const HITS = 1;
export const FIRST_INPUT = 2;

export interface Program {
  readonly steps: Int32Array;
  readonly rows: number;
}

/** `inputs` must be the nodes that the targets depend on. */
export function programFor(graph: Graph, inputs: readonly number[], targets: readonly Literal[]): Program {
  const { budget } = graph;
  const operands = new Array<Literal[] | undefined>(graph.size);
  const readers = budget.integers(graph.size);
  for (const target of targets) readers[target >> 1]++;
  for (let node = graph.size - 1; node > 0; node--) {
    if (readers[node] === 0 || !graph.isGate(node)) continue;
    for (const operand of (operands[node] = graph.choice(node) ?? [graph.left(node), graph.right(node)]))
      readers[operand >> 1]++;
  }
  budget.spend(graph.size);

  /** For each node, its row times two, plus one if the row holds its complement. */
  const places = budget.integers(graph.size);
  inputs.forEach((input, index) => (places[input] = (FIRST_INPUT + index) * 2));
  const steps = new IntegerList(budget);
  const free: number[] = [];
  let rows = FIRST_INPUT + inputs.length;
  const emit = (operation: number, result: number, first: number, second: number, third = 0): void => {
    steps.push(operation);
    for (const place of [result, first, second, third]) steps.push((place >> 1) * ROW_BYTES);
  };
  /** Returns 1 if the result's row gets the complement. */
  const emitAnd = (result: number, one: number, other: number): number => {
    if (one & other & 1) emit(OR, result, one, other);
    else if (one & 1) emit(AND_NOT, result, other, one);
    else emit(other & 1 ? AND_NOT : AND, result, one, other);
    return one & other & 1;
  };
  const emitChoice = (result: number, test: number, then: number, otherwise: number): number => {
    if (test & 1) return emitChoice(result, test ^ 1, otherwise, then);
    if (then === (otherwise ^ 1)) {
      emit(XOR, result, test, otherwise);
      return otherwise & 1;
    }
    emit((then ^ otherwise) & 1 ? CHOOSE_NOT : CHOOSE, result, then, otherwise, test);
    return then & 1;
  };
  const read = (literal: Literal): number => {
    const node = literal >> 1;
    if (--readers[node] === 0 && graph.isGate(node)) free.push(places[node] & ~1);
    return places[node] ^ (literal & 1);
  };

  // Depth first, so that few values wait for their readers.
  const seen = new Uint8Array(graph.size);
  for (const target of targets) {
    for (const node of graph.cone([target], seen)) {
      const parts = operands[node]?.map(read);
      if (!parts) continue;
      const result = free.pop() ?? rows++ * 2;
      places[node] =
        result +
        (parts.length === 2 ? emitAnd(result, parts[0], parts[1]) : emitChoice(result, parts[0], parts[1], parts[2]));
    }
    // Where there is no hit yet, take the target.
    const place = read(target);
    emit(place & 1 ? CHOOSE_NOT : CHOOSE, HITS * 2, HITS * 2, place, HITS * 2);
  }
  return { steps: steps.toArray(), rows };
}

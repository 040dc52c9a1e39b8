import { ONE, valueOf, type Graph, type Literal } from '../gates/graph.js';
import { Clausal } from './clausal.js';

const MOST_ROUNDS = 8;

/**
 * Values for some inputs of a graph under which a condition holds whatever its other inputs are. Each guess is checked,
 * and must next time also meet the values that refuted it.
 */
export function alwaysSatisfying(
  graph: Graph,
  condition: Literal,
  inputs: readonly number[],
): Map<number, Literal> | undefined {
  const cone = graph.cone([condition]);
  const others = cone.filter((node) => !graph.isGate(node) && !inputs.includes(node));
  const fixing = (values: ReadonlyMap<number, Literal>): Literal => {
    const copies = graph.budget.integers(graph.size);
    for (const node of cone)
      copies[node] = graph.isGate(node)
        ? graph.and(valueOf(copies, graph.left(node)), valueOf(copies, graph.right(node)))
        : (values.get(node) ?? node * 2);
    return valueOf(copies, condition);
  };
  const solve = (literal: Literal, nodes: readonly number[]): Map<number, Literal> | undefined => {
    const clausal = new Clausal(graph);
    if (!clausal.solver.solve([clausal.literal(literal)])) return undefined;
    return new Map(nodes.map((node) => [node, Number(clausal.value(node) > 0)]));
  };
  for (let [round, demand] = [0, ONE]; round < MOST_ROUNDS; round++) {
    const guess = solve(demand, inputs);
    const refutation = guess && solve(fixing(guess) ^ 1, others);
    if (!refutation) return guess;
    demand = graph.and(demand, fixing(refutation));
  }
  return undefined;
}

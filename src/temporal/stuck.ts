import { conjoinAndHide } from '../bdd/conjoin.js';
import type { Bdd } from '../bdd/manager.js';
import { toDiagrams, toGates } from '../gates/diagrams.js';
import type { Literal } from '../gates/graph.js';
import type { Steps } from '../logic/steps.js';
import type { Variable } from '../logic/syntax.js';
import { Encoding } from '../symbolic/encoding.js';

/** Gates over the latches alone, which give 1 where no inputs and choices make a step with all the `assumed` bits at 1. */
export function stuckStates(steps: Steps, assumed: readonly Variable[]): Literal {
  const { graph, latches } = steps.system;
  const constraint = graph.all([steps.system.constraint, ...assumed.map(steps.literalOf)]);
  // Without its latches, the system reads nothing that only earlier steps depend on.
  const { manager, variables } = new Encoding({ graph, latches: [], constraint }, []);
  const held = new Map(
    latches
      .filter(({ current }) => variables.has(current >> 1))
      .map(({ current }) => [variables.get(current >> 1)!, current]),
  );
  const input = (node: number): Bdd => manager.variable(variables.get(node)!);
  const parts = toDiagrams(graph, graph.conjuncts(constraint), manager, input);
  const canMove = conjoinAndHide(manager, parts, (variable) => !held.has(variable));
  return toGates(manager, canMove ^ 1, graph, (variable) => held.get(variable)!);
}

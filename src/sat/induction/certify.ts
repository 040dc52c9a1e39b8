import { InternalError } from '../../base/errors.js';
import type { Coroutine } from '../../gates/blackboard.js';
import type { Literal } from '../../gates/graph.js';
import { fanoutsOf, type Machine } from '../../gates/machine.js';
import { Clausal } from '../clausal.js';
import { holdsAtStart } from './frames.js';
import type { StateCube } from './step-solver.js';

const CONFLICTS_AT_A_TIME = 300;

/**
 * Checks that the states outside the cubes are an inductive invariant that excludes the target. Neither the solver nor
 * the clauses are those that found it.
 */
export function* certify(machine: Machine, cubes: readonly StateCube[]): Coroutine {
  const { graph, inputs, latches, targets } = machine;
  const clausal = new Clausal(graph, Array.from(fanoutsOf(machine)));
  const { solver } = clausal;
  const next = (literal: Literal): Literal => latches[(literal >> 1) - inputs - 1].next ^ (literal & 1);
  for (const cube of cubes) solver.add(cube.map((literal) => clausal.literal(literal) ^ 1));
  const mentioned = [...new Set(cubes.flat().map((literal) => clausal.literal(literal) >> 1))];
  let isBroken = cubes.some(holdsAtStart);
  for (const goals of [targets, ...cubes.map((cube) => cube.map(next))]) {
    const wanted = goals.map((goal) => clausal.literal(goal));
    const domain = clausal.domain(wanted, mentioned);
    let answer;
    while ((answer = solver.solve(wanted, { domain, conflicts: CONFLICTS_AT_A_TIME })) === undefined) yield;
    isBroken ||= answer;
  }
  if (isBroken) throw new InternalError('an invariant failed its check');
}

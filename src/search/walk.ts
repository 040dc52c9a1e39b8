// One run that keeps a constraint, chosen step by step. The solver holds on to its last values, so the inputs seldom
// change, and most designs then come to rest. That shows an endless run at a fraction of the cost of diagrams.

import type { Literal } from '../gates/graph.js';
import { influence, type System } from '../gates/system.js';
import { Clausal } from '../sat/clausal.js';

const MOST_STEPS = 12;
const MOST_CONFLICTS = 100;

/** Whether the run came back to a state, how many steps it took, and how many latches the constraint depends on. */
export function walk(system: System, constraint: Literal): { loops: boolean; steps: number; latches: number } {
  const { latches } = influence(system, [constraint]);
  const clausal = new Clausal(system.graph);
  const { solver } = clausal;
  for (const demand of [system.constraint, constraint]) solver.add([clausal.literal(demand)]);
  const currents = latches.map(({ current }) => clausal.literal(current));
  const nexts = latches.map(({ next }) => clausal.literal(next));
  let state = latches.flatMap(({ start }, index) => (start === undefined ? [] : [currents[index] ^ start ^ 1]));
  const seen = new Set<string>();
  let loops = false;
  while (!loops && seen.size < MOST_STEPS && solver.solve(state, { conflicts: MOST_CONFLICTS })) {
    state = nexts.map((next, index) => currents[index] ^ Number(solver.value(next) < 0));
    loops = seen.size === seen.add(state.join()).size;
  }
  return { loops, steps: seen.size, latches: latches.length };
}

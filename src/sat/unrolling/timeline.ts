import type { Literal } from '../../gates/graph.js';
import type { Run } from '../../gates/system.js';
import type { SatSolver } from '../solver.js';

/** Consecutive steps of a machine in one solver. */
export interface Timeline {
  readonly solver: SatSolver;
  /** Whether memory allows another step. */
  readonly hasRoom: boolean;
  extend(): void;
  /** The solver's literal for a target at the last step. */
  literal(target: Literal): number;
  /** The inputs of the solver's solution. */
  run(): Run;
}

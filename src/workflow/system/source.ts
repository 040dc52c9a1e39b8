import type { NamedFormula, RegularSystem, SystemRun } from '../../logic/system.js';
import type { Domain } from '../../regular/domain.js';
import type { Trace } from '../../report/results.js';

/** A file that states a system of any size. */
export interface SystemSource {
  readonly system: RegularSystem;
  /** Words, unless it is given. */
  readonly domain?: Domain;
  /** What should hold in every reachable state. */
  readonly properties: readonly NamedFormula[];
  /** What a person believes to hold there too. */
  readonly lemmas: readonly NamedFormula[];
  /** Replays a run whose last state breaks the property, and throws an `InternalError` if it is no such run. */
  traceOf(run: SystemRun, property: NamedFormula): Trace;
}

/** The text of the property that `--deadlock` adds. */
export const NO_DEADLOCK = 'no deadlock';

import type { Budget } from '../base/budget.js';
import type { Threads } from '../search/race.js';
import type { Yosys, YosysJob } from '../read/yosys/elaborate.js';

export type { Job, Message, Threads } from '../search/race.js';
export { runBundled } from '../read/yosys/bundled.js';
export type { Yosys, YosysJob };

/** What Node.js or the playground offers beyond the language itself. */
export const platform: {
  /** Without threads, engines take turns in one. */
  threads?: <Task, Reply>() => Threads<Task, Reply>;
  /** Runs the named program, or else the bundled Yosys. */
  yosys?: (job: YosysJob, budget: Budget, program?: string) => ReturnType<Yosys>;
  /** May throw, to start again with a larger stack. */
  onStackOverflow?: () => void;
  /** Megabytes that may be used unasked. */
  maxMemory?: () => number;
} = {};

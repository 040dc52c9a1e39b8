import { variable } from '../logic/build.js';
import type { ReachResult } from '../report/results.js';
import { Circuit } from '../workflow/circuit.js';
import { answer } from './answer.js';
import { readNetlist } from '../workflow/input/design.js';
import type { Input, Options } from '../workflow/options.js';

/** How many latch valuations occur in the design's runs, and within how many steps? Throws a `LimitError` at a limit. */
export function reach(design: Input, options: Options = {}): Promise<ReachResult> {
  return answer(options, async (context) => {
    const netlist = await readNetlist(design, context, { isHardware: true });
    const { model, meaning } = new Circuit(netlist, variable('end', 1), context);
    const registers = model.latches.filter(({ isAuxiliary }) => !isAuxiliary).map(({ output }) => output);
    const { count, depth } = context.solver.reach(meaning.behaviour(registers));
    return { states: String(count), depth };
  });
}

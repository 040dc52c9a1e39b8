import { variable } from '../logic/build.js';
import type { ReachResult } from '../report/results.js';
import { Circuit } from '../workflow/circuit.js';
import { surround } from '../workflow/environment/environment.js';
import { addDemand } from '../workflow/environment/gates.js';
import { answer } from './answer.js';
import { readNetlist } from '../workflow/input/design.js';
import type { DesignInput, Options } from '../workflow/options.js';

/** How many latch valuations occur in the design's runs, and within how many steps? Throws a `LimitError` at a limit. */
export function reach(design: DesignInput, options: Options = {}): Promise<ReachResult> {
  return answer(options, async (context) => {
    const netlist = await readNetlist(design, context, { isHardware: true });
    for (const constraint of await surround(netlist, context)) addDemand(netlist.flat, constraint);
    const { model, meaning } = new Circuit(netlist, variable('end', 1), context);
    const registers = model.latches.filter(({ isAuxiliary }) => !isAuxiliary).map(({ output }) => output);
    const { count, depth } = context.solver.reach(meaning.behaviour(registers), model.specification.reset?.steps);
    return { states: String(count), depth };
  });
}

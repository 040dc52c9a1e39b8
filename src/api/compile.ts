import { distinct } from '../base/collections.js';
import { underReading } from '../circuit/netlist.js';
import { variable } from '../logic/build.js';
import { print } from '../logic/print.js';
import type { Compilation } from '../report/results.js';
import { hierarchy } from '../semantics/meaning.js';
import { Circuit } from '../workflow/circuit.js';
import { answer } from './answer.js';
import { isNetlist, readDesign } from '../workflow/input/design.js';
import type { DesignInput, Options } from '../workflow/options.js';

const HEADING =
  'A signal is the set of steps at which it is 1, and `end` is the last step. The main formula holds of the traces that go on to an infinite run.';

const FAMILY_HEADING =
  'One step of a family. A bus is the set of positions at which it is 1, and a scalar is a Boolean.';

/** The design's meaning as a MONA program, with one predicate for each model. */
export function compile(design: DesignInput, options: Options = {}): Promise<Compilation> {
  const delivered = (program: string): { program: string } => {
    options.emitMona?.(program);
    return { program };
  };
  return answer(options, async (context) => {
    const netlist = await readDesign(design, context);
    if (!isNetlist(netlist)) {
      const { programOf } = await import('../workflow/widths/program.js');
      return delivered(print(await programOf(netlist, context), FAMILY_HEADING));
    }
    const end = variable('end', 1);
    const { model, meaning } = new Circuit(netlist, end, context);
    const { kind } = meaning.behaviour(distinct([...model.inputs, ...model.outputs]));
    const predicate = hierarchy(
      netlist.models.map((each) => underReading(each, options, netlist.models)),
      end,
    );
    const { parameters } = predicate;
    return delivered(print({ variables: parameters, formula: { kind, predicate, arguments: parameters } }, HEADING));
  });
}

import { InputError } from '../../base/errors.js';
import { designOf, type Design } from '../../circuit/design.js';
import { Hardware } from '../../hardware/hardware.js';
import { modelOf } from '../../hardware/meaning.js';
import type { Primitives } from '../../hardware/primitive.js';
import { lowerAssertions } from '../../read/assertions/lower.js';
import { nameOf, placeOf } from '../../read/verilog/tokens.js';
import { elaborated } from '../../read/yosys/elaborate.js';
import { instantiate } from '../../read/yosys/instances.js';
import type { Context } from '../context.js';
import type { DesignInput } from '../options.js';
import { platform } from '../platform.js';
import { readUnits } from './units.js';

/** `isSynthesized` asks for the hardware alone, as synthesis sees it. */
export async function readVerilog(
  input: DesignInput,
  topName: string | undefined,
  isSynthesized: boolean,
  context: Context,
): Promise<Design> {
  const { budget, options, warnings } = context;
  const { units, top, parameters, settings } = readUnits(input, topName, isSynthesized, context);
  const { yosys } = platform;
  if (!yosys) throw new InputError('Verilog needs Yosys, which cannot run here', placeOf(top.heading));
  const primitives: Primitives = new Map();
  lowerAssertions(units.treeOf([top]), primitives, settings);
  const design = await elaborated(top, parameters, units, settings, (job) => yosys(job, budget, options.yosys));
  const hardware = new Hardware(nameOf(top.heading), placeOf(top.heading), isSynthesized, budget);
  instantiate(design.top, design, primitives, hardware);
  const model = modelOf(hardware);
  for (const warning of hardware.warnings) warnings.add(warning);
  return designOf([model], model.name);
}

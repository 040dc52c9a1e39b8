import { InputError } from '../../base/errors.js';
import type { Source } from '../../base/source.js';
import { designOf, type Design } from '../../circuit/design.js';
import { Hardware } from '../../hardware/hardware.js';
import { modelOf } from '../../hardware/meaning.js';
import type { Primitives } from '../../hardware/primitive.js';
import { Preprocessor } from '../../read/verilog/preprocess.js';
import { nameOf, placeOf } from '../../read/verilog/tokens.js';
import { Units, unitsOf } from '../../read/verilog/units.js';
import { elaborated } from '../../read/yosys/elaborate.js';
import { instantiate } from '../../read/yosys/instances.js';
import type { Context } from '../context.js';
import { platform } from '../platform.js';

/** `isSynthesized` asks for the hardware alone, as synthesis sees it. */
export async function readVerilog(
  source: Source,
  topName: string | undefined,
  isSynthesized: boolean,
  { budget, options, warnings, resolve }: Context,
): Promise<Design> {
  const { yosys } = platform;
  if (!yosys) throw new InputError('Verilog needs Yosys, which cannot run here', { source, offset: 0 });
  const macros = { YOSYS: '1', [isSynthesized ? 'SYNTHESIS' : 'FORMAL']: '1' };
  const settings = { macros, isSynthesized, resolve, warnings, budget };
  const units = new Units(unitsOf(new Preprocessor(settings).read(source)));
  units.applyBinds();
  const top = units.top(topName, source);
  const primitives: Primitives = new Map();
  const design = await elaborated(top, units, settings, (job) => yosys(job, budget, options.yosys));
  const hardware = new Hardware(nameOf(top.heading), placeOf(top.heading), isSynthesized, budget);
  instantiate(design.top, design, primitives, hardware);
  const model = modelOf(hardware);
  for (const warning of hardware.warnings) warnings.add(warning);
  return designOf([model], model.name);
}

import { designOf, type Design } from '../../circuit/design.js';
import { Hardware } from '../../hardware/hardware.js';
import { modelOf } from '../../hardware/meaning.js';
import { lowerAssertions } from '../../read/assertions/lower.js';
import { withCellsPrepared } from '../../read/cells/rewrite.js';
import { nameOf, placeOf } from '../../read/verilog/tokens.js';
import { Units } from '../../read/verilog/units.js';
import { elaborated } from '../../read/yosys/elaborate.js';
import { instantiate } from '../../read/yosys/instances.js';
import { withNetlistsApart } from '../../read/yosys/netlists.js';
import type { Context } from '../context.js';
import type { VerilogSource } from './design.js';
import { openParameter } from './parameters.js';
import { readCells, yosysFor } from './cells.js';
import { readUnits } from './units.js';

/** `member` gives a value to one more parameter. */
export async function readVerilog(
  { input, top: topName, isSynthesized }: VerilogSource,
  context: Context,
  member?: { readonly parameter: string; readonly width: number },
): Promise<Design> {
  const { budget, options, warnings } = context;
  const { units: own, top, parameters: given, settings } = readUnits(input, topName, isSynthesized, context);
  const parameters = new Map(given);
  if (member) parameters.set(openParameter(top, member.parameter, given), String(member.width));
  const yosys = yosysFor(context, placeOf(top.heading));
  const escaped = own.all.flatMap(({ tokens }) => tokens.filter(({ text }) => text.startsWith('\\$')).map(nameOf));
  const wanted = escaped.filter((name) => !own.byName.has(name));
  const { primitives, units: library } = await readCells(wanted, settings, context);
  // The top was chosen without the library, and the design's own modules go before those in it.
  const borrowed = library.filter(({ kind, heading }) => kind === 'other' || !own.byName.has(nameOf(heading)));
  const boxes = new Set(options.blackBoxes);
  const units = withCellsPrepared(new Units([...borrowed, ...own.all]), top, boxes, primitives, budget);
  lowerAssertions(units.treeOf([top]), primitives, settings);
  const design = await withNetlistsApart(top, units, primitives, (root, tree) =>
    elaborated(root, parameters, tree, settings, yosys),
  );
  const cells = new Set([...units.byName].filter(([, unit]) => unit.isCell && unit !== top).map(([name]) => name));
  const hardware = new Hardware(nameOf(top.heading), placeOf(top.heading), isSynthesized, budget);
  instantiate(design.top, design, { primitives, cells, boxes }, hardware);
  const model = modelOf(hardware);
  for (const warning of hardware.warnings) warnings.add(warning);
  return designOf([model], model.name);
}

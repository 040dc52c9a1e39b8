// Keeps large netlists from Yosys. It gets an outline of each, with one sample of each kind of instance, and so still
// elaborates the modules below.

import { memoized } from '../../base/collections.js';
import type { Primitives } from '../../hardware/primitive.js';
import { portNames } from '../repair/ports.js';
import { nameOf, placeOf, textOf, verilogAt, type Token } from '../verilog/tokens.js';
import { Units, type Unit } from '../verilog/units.js';
import type { Elaborated } from './instances.js';
import { BIT_ANY, type RtlilCell, type RtlilModule, type SigSpec } from './rtlil.js';
import { structureOf, type StructuralModule } from './structure.js';

type Tree = Elaborated & { readonly top: RtlilModule };

/** Below this, Yosys is quick, and its messages are worth having. */
const FEWEST_TOKENS = 1000;

class Outline {
  readonly unit: Unit;
  private readonly cells: { cell: RtlilCell; sample?: string }[];

  constructor(
    whole: Unit,
    private readonly structure: StructuralModule,
    units: Units,
  ) {
    const tokens = [...structure.outline];
    const samples = new Map<string, string>();
    const headers = new Map<Unit, (Token | undefined)[]>();
    this.cells = structure.instances.map(({ type, name, overrides, ports: given }) => {
      const module = units.byName.get(nameOf(type));
      const header = module ? memoized(headers, module, () => portNames(module)) : [];
      const formal = (port: string): string => {
        const token = port.startsWith('$') && header[Number(port.slice(1)) - 1];
        return token ? nameOf(token) : port;
      };
      const ports = new Map(Array.from(given, ([port, bits]) => [formal(port), bits]));
      const place = placeOf(name);
      const cell = {
        type: `\\${nameOf(type)}`,
        name: `\\${nameOf(name)}`,
        parameters: {},
        attributes: {},
        ports,
        place,
      };
      if (!module) return { cell };
      // Which ports are connected decides which take their default values.
      const sample = memoized(samples, `${cell.type} ${textOf(overrides)} ${[...ports.keys()]}`, () => {
        const open = Array.from(ports.keys(), (port) => `.\\${port} ()`).join(', ');
        for (const token of verilogAt(name)`${type} ${overrides} ${name} (${open});`) tokens.push(token);
        return cell.name;
      });
      return { cell, sample };
    });
    this.unit = { ...whole, tokens: [...tokens, whole.tokens.at(-1)!] };
  }

  /** Nothing if a connection is not as wide as its port: Yosys knows the signs, and warns. */
  filled(modules: Elaborated['modules']): RtlilModule | undefined {
    const outline = modules.get(`\\${nameOf(this.unit.heading)}`);
    if (!outline) return undefined;
    const samples = new Map(outline.cells.map((cell) => [cell.name, cell]));
    const cells = this.cells.map(({ cell, sample }) => {
      const model = sample === undefined ? undefined : samples.get(sample)!;
      return model ? { ...cell, type: model.type, ports: new Map([...model.ports, ...cell.ports]) } : cell;
    });
    const fits = (bits: SigSpec, width = bits.length): boolean =>
      bits.length === width || bits.every((bit) => bit < BIT_ANY);
    for (const { type, ports } of cells)
      for (const [port, bits] of ports)
        if (!fits(bits, modules.get(type)?.wires.get(`\\${port}`)?.bits.length)) return undefined;
    const { wires, owners, connections, processes, cells: gates } = this.structure;
    return { ...outline, wires, owners, connections, processes, cells: [...gates, ...cells] };
  }
}

export async function withNetlistsApart(
  top: Unit,
  units: Units,
  primitives: Primitives,
  elaborate: (top: Unit, units: Units) => Promise<Tree>,
): Promise<Tree> {
  const isDefined = (type: string): boolean => units.byName.has(type) || primitives.has(type);
  const tree = units.treeOf([top]);
  const outlines = new Map<Unit, Outline>();
  for (const unit of tree) {
    const structure = unit.tokens.length >= FEWEST_TOKENS && structureOf(unit, isDefined);
    if (structure) outlines.set(unit, new Outline(unit, structure, units));
  }
  if (outlines.size === 0) return elaborate(top, units);
  const shortened = (unit: Unit): Unit => outlines.get(unit)?.unit ?? unit;
  const design = await elaborate(shortened(top), new Units(tree.map(shortened)));
  const modules = new Map(design.modules);
  for (const outline of outlines.values()) {
    const module = outline.filled(design.modules);
    if (!module) return elaborate(top, units);
    modules.set(module.name, module);
  }
  return { ...design, modules, top: outlines.has(top) ? modules.get(design.top.name)! : design.top };
}

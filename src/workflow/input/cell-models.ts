// A model for each kind of cell that a BLIF design uses.

import { distinct, memoized } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { mention, type Place } from '../../base/source.js';
import { listed } from '../../base/words.js';
import { constantTable, Model } from '../../circuit/model.js';
import { Hardware } from '../../hardware/hardware.js';
import { modelOf } from '../../hardware/meaning.js';
import type { Primitive } from '../../hardware/primitive.js';
import type { CellUse } from '../../read/blif/cell-uses.js';
import { withCellsPrepared } from '../../read/cells/rewrite.js';
import { Declarations } from '../../read/verilog/declarations.js';
import { nameOf, verilogAt, type Token } from '../../read/verilog/tokens.js';
import { Units, type Unit } from '../../read/verilog/units.js';
import { elaborated } from '../../read/yosys/elaborate.js';
import { instantiate } from '../../read/yosys/instances.js';
import type { Context } from '../context.js';
import { readCells, yosysFor } from './cells.js';

/** ABC uses these where a library has no constants. */
const ABC_CONSTANT = /^_const[01]_$/;

function abcConstant({ cell, statement }: CellUse): Model {
  const model = new Model(cell, statement);
  model.outputs.push(model.signal('z'));
  model.tables.push(constantTable(statement, model.outputs[0], Number(cell.includes('1'))));
  return model;
}

/** A black box needs only its ports, and the others stay undriven. */
function addAsTop(primitive: Primitive, { pins, statement: place }: CellUse, isBox: boolean, hardware: Hardware): void {
  const nets = new Map<string, number[]>();
  for (const { name: port, direction } of primitive.ports) {
    const bits = isBox ? pins.filter((pin) => pin.startsWith(`${port}[`)) : [];
    if (direction === 'inout' && isBox) continue;
    for (const name of bits.length > 0 ? bits : [port]) {
      const wire = hardware.gates.wire();
      nets.set(name, [wire]);
      (direction === 'output' ? hardware.outputs : hardware.inputs).push({ name, bits: [wire], place });
      if (direction !== 'output') hardware.drive(wire, hardware.leaf({ kind: 'free' }), place);
    }
  }
  if (!isBox) primitive.build(hardware, { name: '', place, pin: (port) => nets.get(port)! });
}

/** Without `-param`, Yosys writes none of its cells' parameters. Only the widths can be seen from the pins. */
function guessedParameters({ cell, pins, statement }: CellUse, unit: Unit, context: Context): [string, string][] {
  const widthOf = (port: string): number => pins.filter((pin) => pin.replace(/\[\d+\]$/, '') === port).length;
  const names = [...new Declarations([unit.tokens]).declarators]
    .filter(([, { words }]) => words[0] === 'parameter')
    .map(([name]) => nameOf(name));
  const lost = names.filter((name) => !/^(([ABSY]_)?WIDTH|CLK_POLARITY)$/.test(name));
  if (lost.length > 0)
    throw new InputError(
      `this \`${cell}\` has no \`.param\` for ${listed(lost)}`,
      statement,
      'write the file with `write_blif -param`',
    );
  if (names.includes('CLK_POLARITY'))
    context.warnings.add(
      `the \`${cell}\` on ${mention(statement)} has no \`.param\`, so it is read as loading on the rising edge; \`write_blif -param\` records the edge`,
    );
  const dataWidth = cell === '$lut' ? widthOf('A') : widthOf('Q') || widthOf('Y');
  return names
    .filter((name) => name.endsWith('WIDTH'))
    .map((name) => [name, (name === 'WIDTH' ? dataWidth : widthOf(name[0])).toString(2).padStart(32, '0')]);
}

function instanceOf(use: CellUse, index: number, unit: Unit, context: Context): Token[] {
  const isBare = use.parameters.size === 0 && /^\$[a-z]/.test(use.cell);
  const overrides = (isBare ? guessedParameters(use, unit, context) : [...use.parameters])
    .map(([name, value]) => `.${name}(${/[".]/.test(value) ? value : `${value.length}'b${value}`})`)
    .join(', ');
  return verilogAt(use.statement)`${`\\${use.cell} `} ${overrides && `#(${overrides})`} ${`use${index}`} ();`;
}

/** One module that instantiates them all, so that Yosys runs once. */
function holderOf(instances: readonly Token[], place: Place): Unit {
  const tokens = verilogAt(place)`module elgot$cells; ${instances} endmodule`;
  return { kind: 'module', heading: tokens[1], isCell: false, tokens };
}

/** By the uses' keys. A cell that no library has is left out. */
export async function cellModels(
  uses: readonly CellUse[],
  isSynthesized: boolean,
  context: Context,
): Promise<Map<string, Model>> {
  const { budget, options, warnings, resolve } = context;
  const defines = Object.entries(options.defines ?? {}).map(([name, value]) => [name, String(value)] as const);
  const macros = { YOSYS: '1', SYNTHESIS: '1', ...Object.fromEntries(defines) };
  const settings = { macros, isSynthesized, resolve, warnings, budget };
  const { primitives, units: library } = await readCells(distinct(uses.map(({ cell }) => cell)), settings, context);
  const { byName } = new Units(library);
  const boxes = new Set(options.blackBoxes);
  const kinds = new Map<string, CellUse>();
  for (const use of uses) memoized(kinds, use.key, () => use);

  const models = new Map<string, Model>();
  const add = (use: CellUse, build: (hardware: Hardware) => void): void => {
    const hardware = new Hardware(use.cell, use.statement, isSynthesized && !boxes.has(use.cell), budget);
    build(hardware);
    if (hardware.boxes.size > 0)
      throw new InputError(`the cell \`${use.cell}\` has a black box inside`, use.statement, 'cut out the whole cell');
    models.set(use.key, modelOf(hardware));
    for (const warning of hardware.warnings) warnings.add(warning);
  };
  const inVerilog: CellUse[] = [];
  for (const use of kinds.values()) {
    const { key, cell } = use;
    if (byName.get(cell)?.kind === 'module') inVerilog.push(use);
    else if (primitives.has(cell))
      add(use, (hardware) => addAsTop(primitives.get(cell)!, use, boxes.has(cell), hardware));
    else if (ABC_CONSTANT.test(cell)) models.set(key, abcConstant(use));
  }
  if (inVerilog.length === 0) return models;

  const instances = inVerilog.flatMap((use, index) => instanceOf(use, index, byName.get(use.cell)!, context));
  const holder = holderOf(instances, inVerilog[0].statement);
  const units = withCellsPrepared(new Units([...library, holder]), holder, boxes, primitives, budget);
  const design = await elaborated(holder, new Map(), units, settings, yosysFor(context, inVerilog[0].statement));
  const known = { primitives, cells: new Set(byName.keys()), boxes };
  for (const { name, type } of design.top.cells) {
    const use = inVerilog[Number(name.slice('\\use'.length))];
    add(use, (hardware) => instantiate(design.modules.get(type)!, design, known, hardware));
  }
  return models;
}

// The cells that a design may use without defining them: those of the option `cells`, and Yosys's own.

import { InputError } from '../../base/errors.js';
import type { Place, Source } from '../../base/source.js';
import type { Primitive, Primitives } from '../../hardware/primitive.js';
import { Preprocessor, type Preprocessing } from '../../read/verilog/preprocess.js';
import { nameOf } from '../../read/verilog/tokens.js';
import { unitsOf, type Unit } from '../../read/verilog/units.js';
import type { Yosys } from '../../read/yosys/elaborate.js';
import type { Context } from '../context.js';
import { FPGA_LIBRARIES } from '../options.js';
import { platform } from '../platform.js';

export interface CellLibrary {
  readonly primitives: Primitives;
  readonly units: readonly Unit[];
}

/** The files in Yosys's share folder that define its own cells: gates such as `$_AND_`, and words such as `$add`. */
const YOSYS_CELLS: readonly [string, RegExp][] = [
  ['simcells.v', /^\$_[A-Z\d_]+_$/],
  ['simlib.v', /^\$[a-z][a-z\d_]*$/],
];
/** Keeps one file's `default_nettype` from the next. */
const RESET: Source = { name: '<cells>', text: '`resetall' };

export function yosysFor({ budget, options }: Context, user?: Place): Yosys {
  const { yosys } = platform;
  if (!yosys) throw new InputError('Verilog needs Yosys, which cannot run here', user);
  return (job) => yosys(job, budget, options.yosys);
}

/** Only Yosys knows where its share folder is, so it is asked for a copy of the file. */
async function sharedFile(path: string, context: Context): Promise<Source> {
  const outputName = 'shared.v';
  const argumentList = ['-q', '-p', `write_file ${outputName} +/${path}`];
  const { output } = await yosysFor(context)({ argumentList, files: {}, outputName });
  if (output === undefined) throw new InputError(`this Yosys has no \`${path}\` in its share folder`);
  return { name: `<yosys>/${path}`, text: output };
}

async function sharedUnits(path: string, settings: Preprocessing, context: Context): Promise<Unit[]> {
  const source = await sharedFile(path, context);
  const included = new Map<string, Source>();
  for (const pending = [source]; pending.length > 0;)
    for (const [, name] of pending.pop()!.text.matchAll(/^\s*`include "([\w.]+)"/gm)) {
      if (included.has(name)) continue;
      included.set(name, await sharedFile(path.replace(/[^/]*$/, name), context));
      pending.push(included.get(name)!);
    }
  const resolve = (name: string, from: Source): Source => included.get(name) ?? settings.resolve(name, from);
  return libraryUnits(new Preprocessor({ ...settings, resolve }), source);
}

function libraryUnits(preprocessor: Preprocessor, source: Source): Unit[] {
  return [source, RESET].flatMap((each) => unitsOf(preprocessor.read(each), true));
}

/** Nothing if the file is neither Liberty nor genlib. */
async function primitivesIn(source: Source, { budget }: Context): Promise<[string, Primitive][] | undefined> {
  const skipped = /\s+|#.*|\/\/.*|\/\*[^]*?\*\//y;
  let from = 0;
  while (skipped.test(source.text)) from = skipped.lastIndex;
  const opening = source.text.slice(from, from + 100);
  if (/^library\s*\(/.test(opening)) return (await import('../../read/cells/liberty.js')).readLiberty(source, budget);
  if (/^(GATE|LATCH)\s/.test(opening)) return (await import('../../read/cells/genlib.js')).readGenlib(source, budget);
  return undefined;
}

/** `wanted` has the names that the design may use and does not define, for the sake of Yosys's own cells. */
export async function readCells(
  wanted: readonly string[],
  settings: Preprocessing,
  context: Context,
): Promise<CellLibrary> {
  const primitives: Primitives = new Map();
  const files: Unit[][] = [];
  const preprocessor = new Preprocessor(settings);
  for (const input of context.options.cells ?? []) {
    if (FPGA_LIBRARIES.some((name) => name === input)) {
      files.push(await sharedUnits(`${input}/cells_sim.v`, settings, context));
      continue;
    }
    const source = context.source(input, '<cells>');
    const cells = await primitivesIn(source, context);
    for (const [name, cell] of cells ?? []) if (!primitives.has(name)) primitives.set(name, cell);
    if (cells) continue;
    files.push(libraryUnits(preprocessor, source));
    // A file of macros alone is fine, but other text would reach Yosys.
    const own = files.at(-1)!.filter(({ tokens }) => tokens.some(({ kind }) => kind !== 'directive'));
    if (own.length > 0 ? own.every(({ kind }) => kind === 'other') : !source.text.includes('`'))
      throw new InputError(
        `there are no cells in ${source.name}`,
        { source, offset: 0 },
        `cells are Liberty, genlib or Verilog, or one of ${FPGA_LIBRARIES.join(', ')}`,
      );
  }
  const defined = new Set([...primitives.keys(), ...files.flat().map(({ heading }) => nameOf(heading))]);
  for (const [path, pattern] of YOSYS_CELLS)
    if (wanted.some((name) => pattern.test(name) && !defined.has(name)))
      files.push((await sharedUnits(path, settings, context)).filter(({ heading }) => !defined.has(nameOf(heading))));
  return { primitives, units: files.flat() };
}

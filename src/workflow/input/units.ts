// From a Verilog design as it is given to its modules and its top, before anything is elaborated.

import { InputError } from '../../base/errors.js';
import { mention, type Resolver, type Source } from '../../base/source.js';
import { checkMacroName, readFileList, type FileList } from '../../read/file-list.js';
import { formatOf } from '../../read/format.js';
import { Preprocessor, type Preprocessing } from '../../read/verilog/preprocess.js';
import { nameOf, placeOf, type Token } from '../../read/verilog/tokens.js';
import { Units, unitsOf, type Unit } from '../../read/verilog/units.js';
import type { Context } from '../context.js';
import type { DesignInput } from '../options.js';
import { inReadingOrder } from './folder.js';
import { parametersFor } from './parameters.js';
import { headOf, isFolder, partsOf } from './parts.js';

export interface VerilogDesign {
  readonly units: Units;
  readonly top: Unit;
  /** Values in Verilog for some of the top's parameters, by the names where they are declared. */
  readonly parameters: ReadonlyMap<Token, string>;
  readonly settings: Preprocessing;
}

/** A path of an option is beside no file. */
const OPTIONS: Source = { name: '<options>', text: '' };

/** The options go before what a list says. */
function fileListOf(design: DesignInput, context: Context): FileList {
  const { includeFolders = [], defines = {} } = context.options;
  const list: FileList = {
    files: [],
    includeFolders: includeFolders.map((path) => ({ path, from: OPTIONS })),
    macros: new Map(),
  };
  const add = (source: Source): void => void list.files.push({ source, isLibrary: false });
  for (const part of partsOf(design)) {
    if (isFolder(part)) {
      const sources = part.files.map((file) => context.source(file, '<design>'));
      inReadingOrder(sources, context.warnings).forEach(add);
      continue;
    }
    const source = context.source(part, '<design>');
    if (formatOf(source) === 'file list') readFileList(source, context.resolve, list);
    else add(source);
  }
  for (const [name, value] of Object.entries(defines)) {
    checkMacroName(name);
    list.macros.set(name, String(value));
  }
  return list;
}

function searching({ includeFolders }: FileList, resolve: Resolver): Resolver {
  return (path, from) => {
    const elsewhere = includeFolders.map((folder) => ({ ...folder, path: folder.path.replace(/\/?$/, '/') + path }));
    let firstFault: unknown;
    for (const candidate of [{ path, from }, ...elsewhere]) {
      try {
        return resolve(candidate.path, candidate.from);
      } catch (error) {
        firstFault ??= error;
      }
    }
    throw firstFault;
  };
}

/** Whoever adds a file of assertions expects them to be checked. */
function warnOfUnboundAssertions(design: DesignInput, units: Units, top: Unit, context: Context): void {
  const added = partsOf(design).slice(1);
  if (added.length === 0) return;
  const names = new Set(added.map((part) => (typeof part === 'string' ? '<design>' : part.name)));
  const tree = new Set(units.treeOf([top]));
  for (const unit of units.byName.values()) {
    const { heading, tokens } = unit;
    if (tree.has(unit) || !names.has(heading.source.name) || !tokens.some(({ text }) => text === 'assert')) continue;
    context.warnings.add(
      `the assertions of \`${nameOf(heading)}\` on ${mention(heading)} are not checked: nothing in \`${nameOf(top.heading)}\` instantiates or binds it`,
    );
  }
}

/** `isSynthesized` asks for the hardware alone, as synthesis sees it. */
export function readUnits(
  design: DesignInput,
  topName: string | undefined,
  isSynthesized: boolean,
  context: Context,
): VerilogDesign {
  const { budget, warnings } = context;
  const list = fileListOf(design, context);
  const macros = { YOSYS: '1', [isSynthesized ? 'SYNTHESIS' : 'FORMAL']: '1', ...Object.fromEntries(list.macros) };
  const settings = { macros, isSynthesized, resolve: searching(list, context.resolve), warnings, budget };
  const preprocessor = new Preprocessor(settings);
  const unitsByFile = list.files.map(({ source, isLibrary }) => unitsOf(preprocessor.read(source), isLibrary));
  const units = new Units(unitsByFile.flat());
  units.applyBinds();
  const top = units.top(topName, headOf(design, context).source);
  if (list.files.some(({ isLibrary }, index) => isLibrary && unitsByFile[index].includes(top)))
    throw new InputError(
      `\`${nameOf(top.heading)}\` is in a library, so it cannot be the top`,
      placeOf(top.heading),
      'list its file without `-v`',
    );
  if (!isSynthesized) warnOfUnboundAssertions(design, units, top, context);
  return { units, top, parameters: parametersFor(top, context), settings };
}

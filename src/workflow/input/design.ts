// From a file to a checked netlist or family.

import { InputError } from '../../base/errors.js';
import type { Source } from '../../base/source.js';
import { didYouMean, listed } from '../../base/words.js';
import { checkedModels } from '../../circuit/check.js';
import { withDontCares } from '../../circuit/dont-cares.js';
import { flatten } from '../../circuit/flatten.js';
import { memberOf } from '../../circuit/expand.js';
import type { Family } from '../../circuit/family.js';
import type { Design } from '../../circuit/design.js';
import type { Model } from '../../circuit/model.js';
import { elaborate, type Netlist } from '../../circuit/netlist.js';
import type { Format } from '../../read/format.js';
import type { Context } from '../context.js';
import type { DesignInput } from '../options.js';
import type { VerilogFamily } from '../widths/family.js';
import { headOf } from './parts.js';

export interface VerilogSource {
  readonly input: DesignInput;
  readonly top?: string;
  /** Asks for the hardware alone, as synthesis sees it. */
  readonly isSynthesized: boolean;
}

export type AnyDesign = Netlist | Family | VerilogFamily;

export function checkedNetlist(models: Design['models'], top: Model, context: Context): Netlist {
  const netlist = elaborate({ models }, top, context.options, context.budget);
  for (const warning of netlist.warnings) context.warnings.add(warning);
  return netlist;
}

/** A family's circuit at one width. A fault in it names the width. */
export function memberNetlist(family: Family, width: number, context: Context): Netlist {
  try {
    return checkedNetlist(new Map(), memberOf(family, width, context.budget), context);
  } catch (error) {
    if (error instanceof InputError && !error.message.startsWith(`\`${family.name}\` has no member`))
      error.message = `at width ${width}, ${error.message}`;
    throw error;
  }
}

export function isFamily(design: AnyDesign): design is Family {
  return 'blocks' in design;
}

export function isVerilogFamily(design: AnyDesign): design is VerilogFamily {
  return 'elaborated' in design;
}

export function isNetlist(design: AnyDesign): design is Netlist {
  return 'flat' in design;
}

async function readerFor(
  input: DesignInput,
  { source, format }: { source: Source; format: Format },
  top: string | undefined,
  role: Purpose,
  context: Context,
): Promise<() => Design> {
  const { budget } = context;
  if (format === 'verilog') {
    const design = await (
      await import('./verilog.js')
    ).readVerilog({ input, top, isSynthesized: role.isHardware ?? false }, context);
    return () => design;
  }
  if (format === 'cubicle') {
    const { readProtocolDesign } = await import('./protocol.js');
    return () => readProtocolDesign(source, context);
  }
  if (format === 'bench') {
    const { readBench } = await import('../../read/bench.js');
    return () => readBench(source, budget);
  }
  if (format === 'aiger') {
    const { readAiger } = await import('../../read/aiger.js');
    return () => readAiger(source, budget);
  }
  return (await import('./blif.js')).readBlif(source, role.isHardware ?? false, context);
}

/** What a design is read for. */
export interface Purpose {
  /** Its place in a comparison, where an option may have a value for each design. */
  readonly side?: 0 | 1;
  /** The question is about the hardware alone, and not about its assertions. */
  readonly isHardware?: boolean;
  /** It is a specification whose external don't-cares count. */
  readonly hasDontCares?: boolean;
}

function netlistOf(design: Design, written: Model, role: Purpose, context: Context): Netlist {
  const file = written.place.source.name;
  const dontCares = role.hasDontCares ? design.dontCares?.get(written.name) : undefined;
  for (const name of design.dontCares?.keys() ?? []) {
    const advice = name === written.name && role.side === 1 ? '; `refines --exdc` honours them' : '';
    if (!dontCares || name !== written.name)
      context.warnings.add(`${file}: the external don't-cares (\`.exdc\`) of \`${name}\` are not used${advice}`);
  }
  if (role.hasDontCares && !dontCares) context.warnings.add(`${file}: \`${written.name}\` has no \`.exdc\``);
  if (context.options.blackBoxes?.includes(written.name))
    throw new InputError(`\`${written.name}\` is the top, so it cannot be a black box`, written.place);
  const isFlattened = design.needsFlattening || dontCares;
  const flat = isFlattened ? flatten(design, checkedModels(design, written), context.budget) : written;
  const netlist = checkedNetlist(design.models, dontCares ? withDontCares(flat, dontCares()) : flat, context);
  const cut = new Set(Array.from(netlist.flat.boxes.values(), ({ module }) => module));
  for (const name of context.options.blackBoxes ?? [])
    if (!cut.has(name)) context.warnings.add(`${file}: there is no instance of the black box \`${name}\``);
  return netlist;
}

/** With the option `width`, a family is read as that member. */
export async function readDesign(input: DesignInput, context: Context, role: Purpose = {}): Promise<AnyDesign> {
  const { top: firstTop, secondTop, width, forAll, secondForAll, oneReader } = context.options;
  if ((secondTop ?? secondForAll) !== undefined && role.side === undefined)
    throw new InputError(
      `two ${secondTop === undefined ? 'parameters' : 'tops'} are named, but there is only one design`,
    );
  const top = role.side === 1 ? (secondTop ?? firstTop) : firstTop;
  const head = headOf(input, context);
  const { source } = head;
  const parameter = role.side === 1 ? (secondForAll ?? forAll) : forAll;
  const refuseUnused = async (): Promise<void> => {
    if (context.options.parameters && role.side !== 0)
      (await import('./parameters.js')).refuseUnusedParameters(context);
  };
  if (parameter !== undefined && head.format === 'verilog') {
    const { VerilogFamily } = await import('../widths/family.js');
    const family = new VerilogFamily({ input, top, isSynthesized: role.isHardware ?? false }, parameter, context);
    await refuseUnused();
    return width === undefined ? family : family.member(width, oneReader ? 'own' : 'yosys');
  }
  const read = await readerFor(input, head, top, role, context);
  await refuseUnused();
  return context.reading(source, () => {
    const design = read();
    const { models, families, root, warnings } = design;
    for (const warning of warnings) context.warnings.add(warning);
    const [model, family] = [models.get(top ?? root), families.get(top ?? root)];
    if (model && parameter !== undefined && width === undefined)
      throw new InputError(`\`--for-all\` needs a parameter, and \`${model.name}\` is one circuit`, model.place);
    if (model) return netlistOf(design, model, role, context);
    if (family) return width === undefined ? family : memberNetlist(family, width, context);
    const names = [...models.keys(), ...families.keys()];
    throw new InputError(
      `${source.name} has no model \`${top}\``,
      undefined,
      didYouMean(top!, names) ?? `it has ${listed(names)}`,
    );
  });
}

export function asNetlist(design: AnyDesign): Netlist {
  if (isNetlist(design)) return design;
  throw new InputError(
    `\`${design.name}\` is a family, but one circuit is needed here`,
    design.place,
    `choose a member, as in \`--width ${isFamily(design) ? design.least : 8}\``,
  );
}

export async function readNetlist(input: DesignInput, context: Context, role?: Purpose): Promise<Netlist> {
  return asNetlist(await readDesign(input, context, role));
}

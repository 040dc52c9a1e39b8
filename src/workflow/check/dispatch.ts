// Which kind of check an input and its options ask for. Each kind is loaded only when it is wanted.

import { partition } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { isTreeProgram } from '../../read/format.js';
import type { CheckResult, Result } from '../../report/results.js';
import type { Context } from '../context.js';
import { asNetlist, isFamily, isVerilogFamily, readDesign } from '../input/design.js';
import { headOf, partsOf } from '../input/parts.js';
import { stated, type Property } from '../input/properties.js';
import type { DesignInput } from '../options.js';
import { checkDesign, checkInductive, needsCircuit, type CheckOptions } from './check.js';

type Checked = Omit<CheckResult, keyof Result>;

/** Whether a question about a protocol is one that only an ordinary design can answer. */
function needsMember(options: CheckOptions): boolean {
  const { width, emitMona, witness, reset, assume = [] } = options;
  const hasEnvironment = reset !== undefined || assume.length > 0;
  return needsCircuit([], options) || hasEnvironment || !!witness || (width !== undefined && !!emitMona);
}

async function checkForDeadlock(design: DesignInput, context: Context): Promise<Checked> {
  const { source, format } = headOf(design, context);
  // A member stays in a state where no transition is enabled, so as a design it has no deadlock.
  if (format === 'cubicle')
    throw new InputError(
      'for a Cubicle file, `--deadlock` takes no `--assume` or `--reset`',
      undefined,
      "check a member with `--invariant '!deadlock'`",
    );
  if (format === 'inductive') throw new InputError(`${source.name} has no states, so \`--deadlock\` does not apply`);
  const read = await readDesign(design, context);
  if (isFamily(read)) return (await import('../deadlock/family.js')).checkFamilyDeadlock(read, context);
  return (await import('../deadlock/check.js')).checkDeadlock(asNetlist(read), context);
}

export async function checkProperties(
  design: DesignInput,
  properties: readonly Property[],
  options: CheckOptions,
  context: Context,
): Promise<Checked> {
  const [verilog, given] = partition(
    properties.map((property) => stated(property, context)),
    ({ language }) => language === 'verilog',
  );
  const whole = [...partsOf(design), ...verilog.map(({ input }) => input)];
  const { source, format } = headOf(whole, context);
  if (options.deadlock && (given.length > 0 || needsCircuit([], options) || options.witness || options.emitMona))
    throw new InputError(
      '`--deadlock` is a question of its own',
      undefined,
      'leave out other properties, `--fair`, `--inductive`, `--witness` and `--emit-mona`',
    );
  if (format === 'formula') {
    if (given.length > 0)
      throw new InputError(`${source.name} states its own properties with \`verify\`, and takes no other`);
    const { programSystem } = await import('../system/program.js');
    const trees = isTreeProgram(source) ? (await import('../trees/system.js')).overTrees(context) : undefined;
    return (await import('../system/check.js')).checkSystem(
      programSystem(source, options.lemmas ?? [], context, { trees }),
      options,
      context,
    );
  }
  if (format === 'cubicle' && given.length === 0 && !needsMember(options))
    return (await import('../system/protocol.js')).checkProtocol(source, options, context);
  if (options.deadlock) return checkForDeadlock(whole, context);
  if (format === 'inductive') return checkInductive(source, given, options, context);
  const read = await readDesign(whole, context);
  if (isVerilogFamily(read) && !needsCircuit(given, options) && !options.witness)
    return (await import('../widths/check.js')).checkWidths(read, given, context);
  return checkDesign(read, given, options, context);
}

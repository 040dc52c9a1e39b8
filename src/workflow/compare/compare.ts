import { InputError } from '../../base/errors.js';
import type { Comparison, ComparisonScope, Result } from '../../report/results.js';
import type { Context } from '../context.js';
import { asNetlist, isFamily, isNetlist, isVerilogFamily, readDesign } from '../input/design.js';
import { sharedWidths } from '../../circuit/family.js';
import { headOf } from '../input/parts.js';
import type { DesignInput, Options } from '../options.js';
import { isEnvironmentGiven } from '../environment/environment.js';
import { environmentReader, findingOf } from './finding.js';
import { checkSameBoxes } from './boxes.js';
import { CircuitPair } from './pair.js';
import type { PortOptions } from './choices.js';
import type { Match } from './pairing.js';
import { matchPorts, nothingToCompare } from './ports.js';
import { checkSameSections, withSectionsAsOutputs } from './sections.js';
import { decided } from '../tasks.js';

export interface CompareOptions extends Options, PortOptions {
  /** How ports are paired. The default is `name`. */
  readonly match?: Match;
  /** For `refines`: an output of the specification may have any value where its `.exdc` says so. */
  readonly exdc?: boolean;
}

export async function compare(
  inputs: readonly [DesignInput, DesignInput],
  options: CompareOptions,
  both: boolean,
  context: Context,
): Promise<Omit<Comparison, keyof Result>> {
  const { match = 'name' } = options;
  if (match !== 'name' && match !== 'order') throw new InputError('the option `match` must be one of name, order');
  if (options.exdc && both)
    throw new InputError(
      "`--exdc` is for `refines`: a design with don't-cares allows more than one that implements it",
    );
  const heads = inputs.map((input) => headOf(input, context));
  const first = await readDesign(inputs[0], context, { side: 0, isHardware: true });
  const second = await readDesign(inputs[1], context, { side: 1, isHardware: true, hasDontCares: options.exdc });
  const files = heads.map(({ source }) => source.name);
  if (!isNetlist(first) && !isNetlist(second) && [first, second].some(isVerilogFamily))
    return (await import('../widths/compare.js')).compareWidths([first, second], { both, files, options }, context);
  if (isFamily(first) && isFamily(second)) {
    if ((options.least ?? options.multipleOf) !== undefined)
      throw new InputError(
        '`--least` and `--multiple-of` are for Verilog: a BLIF family states its own widths',
        first.place,
      );
    if (first.outputs.length + second.outputs.length === 0) throw nothingToCompare([first, second]);
    if (options.map?.length || options.ignore?.length)
      throw new InputError(
        '`--map` and `--ignore` do not apply to two families',
        first.place,
        `choose a member, as in \`--width ${first.least}\``,
      );
    const outcome = await (await import('../family/compare.js')).compareFamilies([first, second], match, both, context);
    return {
      ...decided(outcome),
      widths: sharedWidths([first, second]),
      scope: { tops: [first.name, second.name], outputs: first.outputs.length },
    };
  }
  const isAiger = heads.map(({ format }) => format === 'aiger');
  const [own, other] = [first, second]
    .map(asNetlist)
    .map((netlist, side) => (isAiger[side] ? withSectionsAsOutputs(netlist, context) : netlist));
  checkSameBoxes(own, other, context.warnings);
  if (isAiger[0] && isAiger[1]) checkSameSections([own, other]);
  const readEnvironment = isEnvironmentGiven(context.options) ? await environmentReader() : undefined;
  const partners = matchPorts([own, other], match, options);
  const pair = new CircuitPair([own, other], partners, { both, files, readEnvironment }, context);
  const scope: ComparisonScope = { tops: [own.flat.name, other.flat.name], ...partners.scope };
  await context.emit(
    () => pair.question,
    `Valid exactly if the first design ${both ? 'is equivalent to' : 'refines'} the second.`,
  );
  return { ...(await findingOf(pair, context)), scope };
}

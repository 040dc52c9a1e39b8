// The widths that a question is about.

import { range } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { sharedWidths } from '../../circuit/family.js';
import type { Widths } from '../../report/results.js';
import type { Context } from '../context.js';
import type { VerilogFamily } from './family.js';

/** Members are decided one by one up to here, which is just past the widest of Verilog's integer types. */
export const WIDEST_ALONE = 65;
/** From here on, loops have a first turn, a last one and some between. */
export const TYPICAL_WIDTH = 5;
/** So many members in a row must be well formed. */
const MEMBERS_SAMPLED = 4;
const BRANCHING = /^(if|case|for|\?)$/;

async function isReadable(families: readonly VerilogFamily[], width: number): Promise<boolean> {
  try {
    for (const family of families) await family.member(width, 'own');
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** `least` and `step` are those of a BLIF family that takes part. */
export async function widthsOf(
  families: readonly VerilogFamily[],
  context: Context,
  { least = 1, step: own = 1 } = {},
): Promise<Widths> {
  const { least: given, multipleOf = 1 } = context.options;
  if (least % own !== 0)
    throw new InputError(`the widths of a BLIF family must be multiples of its step to be those of \`--for-all\``);
  const { step } = sharedWidths([multipleOf, own].map((each) => ({ least: 0, step: each })));
  const first = Math.ceil(Math.max(given ?? 1, least > 1 ? least : 0) / step) * step;
  if (given !== undefined) return { from: first, step };
  const starts = range(Math.ceil(WIDEST_ALONE / step)).map((index) => first + index * step);
  const isWellFormed = (width: number): boolean =>
    families.every((family) => {
      const member = family.elaborated(width);
      return !(member instanceof InputError) && member.isWellFormed;
    });
  // Only a design that branches can be well formed at one width, and at later ones, but not between them.
  const branches = families.some(({ design }) =>
    design.units.treeOf([design.top]).some(({ tokens }) => tokens.some(({ text }) => BRANCHING.test(text))),
  );
  const from =
    starts.find((start) =>
      range(branches ? MEMBERS_SAMPLED : 1).every((index) => isWellFormed(start + index * step)),
    ) ?? starts.find(isWellFormed);
  if (from !== undefined) return { from, step };
  for (const start of starts.slice(0, MEMBERS_SAMPLED))
    if (await isReadable(families, start)) return { from: start, step };
  return { from: first, step };
}

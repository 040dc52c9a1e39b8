// One step of a family at every width, as a formula.

import { memoized } from '../../base/collections.js';
import type { Family } from '../../circuit/family.js';
import { or, variable } from '../../logic/build.js';
import type { Formula, Program, Variable } from '../../logic/syntax.js';
import { WidthCase } from '../../widths/cases.js';
import type { Context } from '../context.js';
import { SoundFamily } from '../family/family.js';
import { isFamily } from '../input/design.js';
import { staged } from './decide.js';
import type { VerilogFamily } from './family.js';
import { loneMember, pieceOf, wiredOf, withIndices } from './pieces.js';
import { widthsOf } from './range.js';

async function piecesOf(family: VerilogFamily, context: Context): Promise<Family[]> {
  const { from, step } = await widthsOf([family], context);
  const staging = { loops: new Map(), from, step };
  const between = async (least: number, most: number): Promise<Family[]> => {
    const width = least * step;
    if (least === most)
      return [
        loneMember(
          withIndices(await family.member(width, 'own'), width, family).flat,
          width,
          family.parameter,
          context.options,
        ),
      ];
    const outcome = staged(new WidthCase(least, most), staging, context, (scene) =>
      pieceOf(family, wiredOf(scene.add(family), scene), { isNamed: () => false }, scene),
    );
    if ('last' in outcome) return [...(await between(least, outcome.last)), ...(await between(outcome.last + 1, most))];
    if ('result' in outcome) return [outcome.result];
    outcome.obstacle.message = `\`${family.name}\` is no regular family: ${outcome.obstacle.message}`;
    throw outcome.obstacle;
  };
  return between(from / step, Infinity);
}

/** Where the design differs from one range of widths to the next, each range is a predicate. */
export async function programOf(family: VerilogFamily | Family, context: Context): Promise<Program> {
  const width = variable(family.parameter, 1);
  const pieces = isFamily(family) ? [family] : await piecesOf(family, context);
  const programs = pieces.map((piece) => new SoundFamily(piece, width, context).program());
  if (programs.length === 1) return programs[0];
  const shared = new Map<string, Variable>();
  const calls = programs.map(({ variables, formula }, index): Formula => ({
    kind: 'call',
    predicate: { name: `from_${pieces[index].least}`, parameters: variables, body: formula, closed: true },
    arguments: variables.map((own) =>
      memoized(shared, `${own.order} ${own.name}`, () => variable(own.name, own.order)),
    ),
  }));
  return { variables: [...shared.values()], formula: or(calls) };
}

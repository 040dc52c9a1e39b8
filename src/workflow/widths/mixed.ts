// A Verilog design against a BLIF family: the Verilog becomes a family too, and their steps are compared.

import type { Family } from '../../circuit/family.js';
import { not, variable } from '../../logic/build.js';
import { Irregular } from '../../widths/cases.js';
import type { CompareOptions } from '../compare/compare.js';
import { sameSteps } from '../family/compare.js';
import { narrowestModel, SoundFamily } from '../family/family.js';
import { isFamily } from '../input/design.js';
import type { VerilogFamily } from './family.js';
import { pieceOf } from './pieces.js';
import type { Scene, WidthGoal } from './scene.js';

export function equalSteps(
  designs: readonly (VerilogFamily | Family)[],
  options: CompareOptions,
  both: boolean,
  scene: Scene,
): WidthGoal[] {
  const { context } = scene;
  if (options.map?.length || options.ignore?.length)
    throw new Irregular('`--map` and `--ignore` do not apply to a BLIF family');
  const width = variable(designs[0].parameter, 1);
  const [first, second] = designs.map((design) => {
    if (isFamily(design)) return new SoundFamily(design, width, context);
    const own = scene.add(design);
    return new SoundFamily(pieceOf(design, own, { isNamed: (name) => own.ports.has(name) }, scene), width, context);
  });
  const { question } = sameSteps([first, second], options.match ?? 'name', both, context);
  if (!question) throw new Irregular('the latches cannot be matched by name');
  return [
    {
      question,
      leastFailure: () =>
        narrowestModel({ ...question, formula: not(question.formula) }, [first, second], context)?.width,
    },
  ];
}

// A Verilog design against a BLIF family: the Verilog becomes a family too, and their steps are compared.

import type { Family } from '../../circuit/family.js';
import { not, TRUE, variable } from '../../logic/build.js';
import { Irregular } from '../../widths/cases.js';
import type { CompareOptions } from '../compare/compare.js';
import type { SystemGoal } from '../system/proofs.js';
import { agreementOf, sameSteps } from '../family/compare.js';
import { narrowestModel, SoundFamily } from '../family/family.js';
import { isFamily } from '../input/design.js';
import type { VerilogFamily } from './family.js';
import { pieceOf, wiredOf } from './pieces.js';
import type { Scene, WidthGoal } from './scene.js';

type Designs = readonly (VerilogFamily | Family)[];

function familiesOf(designs: Designs, options: CompareOptions, scene: Scene): readonly [SoundFamily, SoundFamily] {
  const { context } = scene;
  if (options.map?.length || options.ignore?.length)
    throw new Irregular('`--map` and `--ignore` do not apply to a BLIF family');
  const width = variable(designs[0].parameter, 1);
  const [first, second] = designs.map((design) => {
    if (isFamily(design)) return new SoundFamily(design, width, context);
    const own = wiredOf(scene.add(design), scene);
    return new SoundFamily(pieceOf(design, own, { isNamed: (name) => own.ports.has(name) }, scene), width, context);
  });
  return [first, second];
}

export function equalSteps(designs: Designs, options: CompareOptions, both: boolean, scene: Scene): WidthGoal[] {
  const { context } = scene;
  const families = familiesOf(designs, options, scene);
  const { narrowest, question } = sameSteps(families, options.match ?? 'name', both, context);
  if (!question) return [{ question: { variables: [], formula: not(TRUE) }, leastFailure: () => narrowest }];
  return [
    {
      question,
      leastFailure: () => narrowestModel({ ...question, formula: not(question.formula) }, families, context)?.width,
    },
  ];
}

export function productGoal(designs: Designs, options: CompareOptions, both: boolean, scene: Scene): SystemGoal {
  const families = familiesOf(designs, options, scene);
  return agreementOf(
    families,
    sameSteps(families, options.match ?? 'name', both, scene.context).ports,
    both,
    scene.context,
  );
}

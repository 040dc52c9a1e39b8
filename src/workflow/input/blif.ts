// From a BLIF file to its models, with the cells that it uses.

import type { Source } from '../../base/source.js';
import type { Design } from '../../circuit/design.js';
import type { Model } from '../../circuit/model.js';
import { BlifFile } from '../../read/blif/read.js';
import type { Context } from '../context.js';

export async function readBlif(source: Source, isHardware: boolean, context: Context): Promise<() => Design> {
  const file = context.reading(source, () => new BlifFile(source, context.resolve, context.budget));
  const uses = file.cellUses();
  const mayUseCells = uses.length > 0 && (context.options.cells?.length || uses.some(({ cell }) => /^[$_]/.test(cell)));
  const cells = mayUseCells
    ? await (await import('./cell-models.js')).cellModels(uses, isHardware, context)
    : new Map<string, Model>();
  return () => file.design(cells, new Set(context.options.blackBoxes));
}

// A design as it is given: one file, or several parts of a Verilog design.

import { InputError } from '../../base/errors.js';
import type { Source } from '../../base/source.js';
import { formatOf, isVerilog, type Format } from '../../read/format.js';
import type { Context } from '../context.js';
import type { DesignInput, Folder, Input } from '../options.js';

export function isFolder(part: Input | Folder): part is Folder {
  return typeof part === 'object' && 'files' in part;
}

export function partsOf(design: DesignInput): readonly (Input | Folder)[] {
  const parts = [design].flat();
  if (parts.length === 0) throw new InputError('a design needs at least one file');
  return parts;
}

/** The file that stands for the design in messages, and the design's format. */
export function headOf(design: DesignInput, context: Context): { source: Source; format: Format } {
  const [first, ...more] = partsOf(design);
  if (isFolder(first)) return { source: { name: first.name, text: '' }, format: 'verilog' };
  const source = context.source(first, '<design>');
  const format = formatOf(source);
  if (isVerilog(format) || (more.length > 0 && format === 'formula')) return { source, format: 'verilog' };
  if (more.length === 0) return { source, format };
  throw new InputError(`only a Verilog design can have several files, and ${source.name} is not Verilog`, {
    source,
    offset: 0,
  });
}

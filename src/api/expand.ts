import { underReading } from '../circuit/netlist.js';
import { writeBlif } from '../circuit/write.js';
import type { Expansion } from '../report/results.js';
import { answer } from './answer.js';
import { readNetlist } from '../workflow/input/design.js';
import type { DesignInput, Options } from '../workflow/options.js';

/** The member of a family that the option `width` names, as flat BLIF; or as BLIF-MV if it needs that. */
export function expand(family: DesignInput, options: Options = {}): Promise<Expansion> {
  return answer(options, async (context) => ({
    text: writeBlif(underReading((await readNetlist(family, context)).flat, options)),
  }));
}

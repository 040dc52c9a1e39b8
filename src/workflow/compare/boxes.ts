import { InputError } from '../../base/errors.js';
import { mention } from '../../base/source.js';
import { listed } from '../../base/words.js';
import type { Netlist } from '../../circuit/netlist.js';

/** Partners share their outputs, which is sound only if the same thing is inside. */
export function checkSameBoxes({ flat: first }: Netlist, { flat: second }: Netlist, warnings: Set<string>): void {
  for (const [name, own] of first.boxes) {
    const other = second.boxes.get(name);
    if (!other) continue;
    const where = mention(other.place, own.place);
    if (own.module !== other.module)
      throw new InputError(
        `the black box \`${name}\` is a \`${own.module}\` here, but a \`${other.module}\` on ${where}`,
        own.place,
      );
    const lone = [...own.parameters.keys(), ...other.parameters.keys()].filter(
      (parameter) => own.parameters.has(parameter) !== other.parameters.has(parameter),
    );
    if (lone.length > 0)
      warnings.add(`only one design gives ${listed(lone)} of the black box \`${own.module}\`: taken as the same`);
    for (const [parameter, value] of own.parameters)
      if ((other.parameters.get(parameter) ?? value) !== value)
        throw new InputError(`the black box \`${name}\` has another value of \`${parameter}\` on ${where}`, own.place);
  }
}

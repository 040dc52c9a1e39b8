// Carries the pairing of one member's ports over to the buses.

import { splitName } from '../../base/buses.js';
import { distinct } from '../../base/collections.js';
import type { Model, Signal } from '../../circuit/model.js';
import type { OnBuses } from '../../read/elaborator/design.js';
import { Irregular } from '../../widths/cases.js';
import { widthOf, type Vector, type Vectors } from '../../widths/vectors.js';

/** Some ports of each design that, side by side, are partners bit for bit. */
export type PortGroup = readonly string[][];

/** `bits` has each design's signals, with partners at the same places. */
export function groupsOf(models: readonly Model[], bits: readonly (readonly Signal[])[]): PortGroup[] {
  const portOf = (side: number, signal: Signal): string => splitName(models[side].names[signal]).base;
  const groups: PortGroup[] = [];
  for (let [start, end] = [0, 1]; end <= bits[0].length; end++) {
    if (end < bits[0].length && bits.some((own, side) => portOf(side, own[end]) === portOf(side, own[end - 1])))
      continue;
    const group = bits.map((own, side) => {
      const part = own.slice(start, end);
      const names = distinct(part.map((signal) => portOf(side, signal)));
      const { inputs, outputs, place } = models[side];
      const whole = names.flatMap((name) => [...inputs, ...outputs].filter((signal) => portOf(side, signal) === name));
      if (String(whole) !== String(part))
        throw new Irregular(`the port \`${names[0]}\` is not paired as a whole`, place);
      return names;
    });
    groups.push(group);
    start = end;
  }
  return groups;
}

export function vectorsOf(group: PortGroup, designs: readonly OnBuses[], vectors: Vectors): Vector[] {
  const [own, other] = group.map((names, side) =>
    names.flatMap((name) => {
      const port =
        designs[side].ports.get(name) ?? new Irregular(`the name of the port \`${name}\` has an index in it`);
      if (port instanceof Irregular) throw port;
      return port.value as Vector;
    }),
  );
  if (!vectors.widths.isEqual(widthOf(own), widthOf(other)))
    throw new Irregular(`the widths of the port \`${group[0][0]}\` and its partner grow apart`, vectors.buses.place);
  return [own, other];
}

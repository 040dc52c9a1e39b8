// A cut point: what goes into an instance is an output of the design, and what comes out of it is an input.

import { InputError } from '../base/errors.js';
import type { Hardware, Named } from './hardware.js';
import { LOW } from './gates.js';
import { isPowerPin, type PrimitivePort } from './primitive.js';

/** `connected` has the nets outside the pin, or none. */
export function cutAtPin(
  hardware: Hardware,
  instance: string,
  { name, direction }: PrimitivePort,
  { bits: connected, indices, place }: Omit<Named, 'name'>,
): void {
  if (isPowerPin(name) && direction === 'inout') return;
  if (direction === 'inout')
    throw new InputError(`the pin \`${name}\` of the black box \`${instance}\` is \`inout\``, place);
  if (direction === 'input' && connected.length === 0) return;
  const bits = (indices ?? [0]).map(() => hardware.gates.wire());
  (direction === 'input' ? hardware.outputs : hardware.inputs).push({
    name: `${instance}.${name}`,
    bits,
    indices,
    place,
  });
  bits.forEach((bit, at) =>
    hardware.drive(bit, direction === 'input' ? (connected[at] ?? LOW) : hardware.leaf({ kind: 'free' }), place),
  );
  if (direction === 'output') connected.forEach((net, at) => hardware.drive(net, bits[at] ?? LOW, place));
}

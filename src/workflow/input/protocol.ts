// From a Cubicle file to a protocol, and to its members.

import { InputError } from '../../base/errors.js';
import { mention, type Source } from '../../base/source.js';
import { designOf, type Design } from '../../circuit/design.js';
import type { Protocol } from '../../circuit/protocol.js';
import { readCubicle } from '../../read/cubicle/read.js';
import { ProtocolMember } from '../../semantics/protocol/member.js';
import { ABSTRACT_VALUES, Ranges, type Obstacle } from '../../semantics/protocol/ranges.js';
import type { Context } from '../context.js';

export interface RangedProtocol {
  readonly protocol: Protocol;
  readonly ranges: Ranges;
}

export function readProtocol(source: Source, context: Context): RangedProtocol {
  const { top, lemmas = [], forAll } = context.options;
  const protocol = context.reading(source, () => readCubicle(source, lemmas, context.budget));
  if (top !== undefined && top !== protocol.name)
    throw new InputError(`${source.name} has no model \`${top}\``, undefined, `it has \`${protocol.name}\``);
  if (forAll !== undefined)
    throw new InputError(
      `\`--for-all\` needs a parameter, and \`${protocol.name}\` has every size without one`,
      protocol.place,
    );
  return { protocol, ranges: new Ranges(protocol) };
}

export function describeObstacle({ store, reason }: Obstacle): string {
  return `\`${store.name}\` on ${mention(store.place, store.place)} ${reason}`;
}

export function protocolMember({ protocol, ranges }: RangedProtocol, size: number, context: Context): ProtocolMember {
  const { name, place, least, most } = protocol;
  const infinite = ranges.obstacles.find(({ members }) => members === 'none');
  if (infinite)
    throw new InputError(
      `\`${name}\` has no finite member: \`${infinite.store.name}\` ${infinite.reason}`,
      infinite.store.place,
    );
  if (size < least || size > most) {
    const sizes =
      least === most
        ? `its one size is ${least}`
        : `its sizes are from ${least} ${most < Infinity ? `to ${most}` : 'on'}`;
    throw new InputError(`\`${name}\` has no member of width ${size}`, place, sizes);
  }
  for (const { store, members } of ranges.obstacles) {
    if (members !== 'partial') continue;
    context.warnings.add(
      store.sort.kind === 'abstract'
        ? `in a member, the abstract type \`${store.sort.name}\` has only ${ABSTRACT_VALUES} values`
        : 'in a member, each variable that is set apart from the processes brings only one further value',
    );
  }
  return new ProtocolMember(protocol, ranges, size, context.budget);
}

/** The member that the option `width` names. */
export function readProtocolDesign(source: Source, context: Context): Design {
  const read = readProtocol(source, context);
  const { name, place, least, most } = read.protocol;
  const { width = least === most ? least : undefined } = context.options;
  if (width === undefined)
    throw new InputError(
      `\`${name}\` is a system of any size, but one circuit is needed here`,
      place,
      `choose a member, as in \`--width ${Math.min(most, Math.max(least, 3))}\``,
    );
  return designOf([protocolMember(read, width, context).model], name);
}

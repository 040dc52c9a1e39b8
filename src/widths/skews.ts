// A slice need not take all buses at the same index. With `y[i] = x[i + 8]`, taking `y` eight steps late saves eight
// latches. This is retiming (Leiserson and Saxe, 1991), by a spanning tree in place of the optimum.

import { memoized } from '../base/collections.js';
import type { Bus, Definition } from './buses.js';
import type { Cone } from './cone.js';
import { isFixed } from './linear.js';

/** For each bus, by how many steps it is late. */
export function skewsOf({ reads, gates, values }: Cone, homes: ReadonlyMap<Definition, Bus>): (bus: Bus) => number {
  const members = new Map<Bus, { skew: number; group: Bus[] }>();
  const memberOf = (bus: Bus): { skew: number; group: Bus[] } =>
    memoized(members, bus, () => ({ skew: 0, group: [bus] }));
  const edges = [...reads.values()].filter(({ distance }) => distance !== undefined);
  // A chain's own state is delayed anyway, so it is the inputs that should be on time. What lies furthest ahead
  // comes first, as the rest can then be remembered, and need not be guessed.
  const rank = (bus: Bus): number => (bus.definitions.length === 0 ? 0 : bus.owner.name === '' ? 2 : 1);
  edges.sort((one, other) => rank(one.bus) - rank(other.bus) || other.distance! - one.distance!);
  // Buses that are still apart are then lined up by what single bits at constant indices read ahead. A sum's
  // test for `x` has read all its operands, but left no gates.
  const singles = [...gates.cone([...values.values()])]
    .flatMap((node) => reads.get(node) ?? [])
    .filter(({ reader, index }) => reader && !reader.runner && isFixed(reader.from) && isFixed(index))
    .map((read) => ({ ...read, distance: read.index.constant - read.reader!.from.constant }))
    .filter(({ distance }) => distance > 0)
    .sort((one, other) => other.distance - one.distance);
  for (const { bus, reader, distance } of [...edges, ...singles]) {
    const [source, target] = [memberOf(bus), memberOf(homes.get(reader!)!)];
    if (source.group === target.group) continue;
    const shift = source.skew + distance! - target.skew;
    for (const each of target.group.splice(0)) {
      const member = memberOf(each);
      [member.skew, member.group] = [member.skew + shift, source.group];
      source.group.push(each);
    }
  }
  return (bus) => memberOf(bus).skew;
}

// What a `bit` makes of a value with four states.

import { HIGH, type Net } from './gates.js';
import type { Hardware } from './hardware.js';

/** 1 where the net is 1, and else 0. A copy of an input stays as it is, so that a clock can be followed through. */
export function twoStated(hardware: Hardware, net: Net): Net {
  const { gates, leaves, words } = hardware;
  const known = words.identical([net], [HIGH]);
  if (net <= HIGH) return known;
  const wire = gates.wire();
  gates.connect(wire, known);
  hardware.whenConnected.push(() => {
    const origin = gates.originOf(net);
    if (origin <= HIGH || leaves.get(origin >> 1)?.kind === 'free') gates.connect(wire, net);
  });
  return wire;
}

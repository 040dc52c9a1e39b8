// The flip-flop or latch inside a cell.

import type { Net } from './gates.js';
import type { Hardware } from './hardware.js';
import type { Site } from './primitive.js';

/** An asynchronous set or reset. */
export interface Override {
  readonly when: Net;
  readonly value: Net;
}

export interface StoredBit {
  readonly kind: 'flip-flop' | 'latch';
  /** A flip-flop loads as this rises, and a latch while it is high. */
  readonly clock: Net;
  readonly data: Net;
  /** The first that is active wins. */
  readonly overrides: readonly Override[];
}

/** Drives the wire `state`, and names it after the instance. */
export function addStoredBit(hardware: Hardware, site: Site, state: Net, bit: StoredBit): void {
  const { gates } = hardware;
  const { place } = site;
  // Events are told apart by their nodes, so each gets its own, whatever is connected to the pins.
  const event = (net: Net): Net => {
    const wire = gates.wire();
    gates.connect(wire, net);
    return wire;
  };
  const conditions = bit.overrides.map(({ when }) => event(when));
  const next = bit.overrides.reduceRight((rest, { value }, at) => gates.mux(conditions[at], value, rest), bit.data);
  if (bit.kind === 'latch') hardware.latch(state, gates.any([bit.clock, ...conditions]), next, place);
  else hardware.register(state, next, { edges: [event(bit.clock), ...conditions], conditions, place });
  hardware.wires.push({ name: site.name ? `${site.name}.IQ` : 'IQ', bits: [state], place });
}

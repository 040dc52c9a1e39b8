import { InputError } from '../base/errors.js';
import type { Place } from '../base/source.js';
import type { Net } from './gates.js';
import type { Hardware } from './hardware.js';
import type { Word } from './words.js';

/** Where an instance stands, and what is connected to it. */
export interface Site {
  /** The instance's dotted name. It is empty if the instance is all that is being built. */
  readonly name: string;
  readonly place: Place;
  /** The nets on a port. A port that is left open gets one undriven wire. */
  pin(port: string): Word;
}

export interface PrimitivePort {
  readonly name: string;
  readonly direction: 'input' | 'output' | 'inout';
}

/** A kind of cell that has no Verilog module behind it, but builds its own gates. */
export interface Primitive {
  /** In the order in which connections by position take them. */
  readonly ports: readonly PrimitivePort[];
  /** Its library gives the pins no order, so they cannot be connected by position. */
  readonly isUnordered?: boolean;
  /** It stands for `$past` or one of its kin, on a rising or falling edge. */
  readonly looksBack?: { readonly callee: string; readonly isFalling: boolean };
  /** Must drive the output pins. */
  build(hardware: Hardware, site: Site): void;
}

/** By the names that instances use. */
export type Primitives = Map<string, Primitive>;

export function isPowerPin(name: string): boolean {
  return /^[ad]?(v(dd|ss|cc|pwr|gnd|pb|nb|pp|bb|pw|nw)|gnd)/i.test(name);
}

/** Drives a pin of one bit. */
export function drivePin(hardware: Hardware, site: Site, port: string, value: Net): void {
  const bits = site.pin(port);
  if (bits.length > 1)
    throw new InputError(`the pin \`${port}\` has one bit, but is connected to ${bits.length}`, site.place);
  hardware.drive(bits[0], value, site.place);
}

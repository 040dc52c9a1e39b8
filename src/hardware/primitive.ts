import type { Place } from '../base/source.js';
import type { Hardware } from './hardware.js';
import type { Word } from './words.js';

/** Where an instance stands, and what is connected to it. */
export interface Site {
  /** The instance's dotted name. */
  readonly name: string;
  readonly place: Place;
  /** The nets on a port. A port that is left open gets one undriven wire. */
  pin(port: string): Word;
}

/** A kind of cell that has no Verilog module behind it, but builds its own gates. */
export interface Primitive {
  /** In the order in which connections by position take them. */
  readonly ports: readonly { readonly name: string; readonly direction: 'input' | 'output' }[];
  /** Must drive the output pins. */
  build(hardware: Hardware, site: Site): void;
}

/** By the names that instances use. */
export type Primitives = Map<string, Primitive>;

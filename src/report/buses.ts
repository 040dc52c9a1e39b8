// The buses of a trace, as numbers.

import { busesAmong, type Bus } from '../base/buses.js';
import type { Trace } from './results.js';

type Waves = Pick<Trace, 'signals' | 'ascending'>;

export function busesIn({ signals, ascending }: Waves): Bus[] {
  const isBoolean = (bit: string): boolean => signals[bit].every((value) => value === '0' || value === '1');
  return busesAmong(Object.keys(signals), ascending).filter(({ bits }) => bits.every(isBoolean));
}

export function numberOf({ bits }: Bus, value: (bit: string) => string): string {
  return String(BigInt(`0b${bits.map(value).join('')}`));
}

/** Each bus's value at each step, in decimal. */
export function busValues(waves: Waves): Record<string, string[]> {
  const { signals } = waves;
  return Object.fromEntries(
    busesIn(waves).map((bus) => [
      bus.name,
      signals[bus.bits[0]].map((_, step) => numberOf(bus, (bit) => signals[bit][step])),
    ]),
  );
}

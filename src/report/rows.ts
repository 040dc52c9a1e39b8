// A trace laid out for the eye, whether in a terminal or on a page.

import { busesByBit } from '../base/buses.js';
import { range } from '../base/collections.js';
import { busesIn, numberOf } from './buses.js';
import type { Trace } from './results.js';

export const ANY = '-';
/** Stands for the steps that are left out. */
const GAP = -1;
const MOST_BITS_IN_DECIMAL = 16;

export interface TraceRow {
  readonly label: string;
  /** The signals that it shows. */
  readonly bits: readonly string[];
  readonly isBit: boolean;
  /** One for each step shown. `ANY` where the value does not matter. */
  readonly cells: readonly string[];
  /** What the other design shows at the last step, if that differs. */
  readonly other?: string;
}

/** At most `most` columns: a long trace keeps its start, and above all its end. */
export function stepsShown({ length }: Trace, most: number): number[] {
  if (length <= most) return range(length);
  const first = Math.floor(most / 5);
  const last = Math.max(1, most - first - 1);
  return [...range(first), GAP, ...range(last).map((step) => length - last + step)];
}

export function headingOf({ functions, loop }: Trace, steps: readonly number[]): TraceRow {
  const cells = steps.map((step) => (step === GAP ? '...' : `${step === loop ? '>' : ''}${step}`));
  return { label: functions ? 'position' : 'step', bits: [], isBit: false, cells };
}

/** One row for each signal, or for each bus as a number. */
export function rowsOf(trace: Trace, steps: readonly number[]): TraceRow[] {
  const { length, signals, other = {}, irrelevant = {} } = trace;
  const free = new Map(Object.entries(irrelevant).map(([name, own]) => [name, new Set(own)]));
  const busOf = busesByBit(busesIn(trace));
  const items = new Set(
    [...trace.inputs, ...trace.outputs, ...Object.keys(signals)].map((name) => busOf.get(name) ?? name),
  );
  return Array.from(items, (item): TraceRow => {
    const bits = typeof item === 'string' ? [item] : item.bits;
    const isFree = (name: string, step: number): boolean => free.get(name)?.has(step) ?? false;
    const shown = (step: number, changes: Readonly<Record<string, string>> = {}): string => {
      const value = (name: string): string => (Object.hasOwn(changes, name) ? changes[name] : signals[name][step]);
      if (bits.every((bit) => isFree(bit, step))) return ANY;
      if (typeof item === 'string') return value(item);
      const isWide = bits.length > MOST_BITS_IN_DECIMAL;
      const number = isWide ? `0x${BigInt(numberOf(item, value)).toString(16)}` : numberOf(item, value);
      // Hexadecimal shows the bits well enough, unless some of them do not matter.
      if (length > 1 || (isWide && !bits.some((bit) => isFree(bit, step)))) return number;
      return `${number} = b${bits.map((bit) => (isFree(bit, step) ? ANY : value(bit))).join('')}`;
    };
    const foreign = shown(length - 1, other);
    return {
      label: typeof item === 'string' ? item : item.name + item.range,
      bits,
      isBit: typeof item === 'string' && signals[item].every((value) => value === '0' || value === '1'),
      cells: steps.map((step) => (step === GAP ? '' : shown(step))),
      other: foreign === shown(length - 1) ? undefined : foreign,
    };
  });
}

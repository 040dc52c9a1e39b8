// A flat model as its user knows it: by their own names, and with their own order of bits.

import { busesAmong } from '../base/buses.js';
import { distinct } from '../base/collections.js';
import { listed } from '../base/words.js';
import type { Model, Signal } from './model.js';
import { driversOf } from './order.js';

/** The signals that stand for these before the user. Made-up ones and auxiliary latches have none. */
export function shownSignals(model: Model, signals: readonly Signal[]): Signal[] {
  const latches = new Map(model.latches.map((latch) => [latch.output, latch]));
  const hardware = signals.filter((signal) => !latches.get(signal)?.isAuxiliary);
  const named = hardware.map((signal) => (model.isMadeUp(signal) ? (latches.get(signal)?.shownAs ?? signal) : signal));
  return distinct(named.filter((signal) => !model.isMadeUp(signal)));
}

/** Tools give their own wires and cells names such as `$12`, `_12_` and `top.$auto$3`. */
export function isUsersName(name: string): boolean {
  return !/(^|\.)(\$|_\d+_($|[.[]))/.test(name);
}

export function shownNames(model: Model, signals: readonly Signal[]): string[] {
  return shownSignals(model, signals).map((signal) => model.names[signal]);
}

/** Some signals for a message, which says `otherwise` if none of them has a name. */
export function listedSignals(model: Model, signals: readonly Signal[], otherwise = 'an unnamed wire'): string {
  return listed(shownNames(model, signals)) || otherwise;
}

/** The signals with names of the user's that an assertion or a cover reads, now or at earlier steps. */
export function namedSources(model: Model, statement: Signal): Signal[] {
  const drivers = driversOf(model);
  const latches = new Map(model.latches.map((latch) => [latch.output, latch]));
  // A netlist's own gates, such as AIGER's, go by names with a `$`.
  const isHidden = (signal: Signal): boolean =>
    signal === statement ||
    model.isMadeUp(signal) ||
    latches.get(signal)?.isAuxiliary === true ||
    model.names[signal].startsWith('$');
  const cone = new Set([statement]);
  for (const signal of cone) {
    if (!isHidden(signal)) continue;
    const latch = latches.get(signal);
    for (const source of latch ? [latch.shownAs ?? latch.input] : (drivers[signal]?.inputs ?? [])) cone.add(source);
  }
  return [...cone].filter((signal) => !isHidden(signal));
}

/** The names of the vectors that are declared like `[0:3]`. */
export function ascendingVectors({ vectors, signals }: Model): string[] {
  if (vectors.size === 0) return [];
  return busesAmong(signals.keys())
    .filter(({ name, bits }) => vectors.get(name)?.some((signal, rank) => signal !== signals.get(bits[rank])))
    .map(({ name }) => name);
}

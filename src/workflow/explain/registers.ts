// Where two runs part inside the designs, which is often many steps before an output shows it.

import type { Model, Signal } from '../../circuit/model.js';
import { isUsersName, shownSignals } from '../../circuit/shown.js';
import { sameDomain, spell } from '../../circuit/values.js';
import type { Trace } from '../../report/results.js';
import type { Waveform } from '../../simulator/run.js';

interface Run {
  readonly model: Model;
  readonly steps: Waveform;
}

/** What is left of a name when a tool has turned its brackets and dots into underscores. */
function flattened(name: string): string {
  return name.replace(/[[\]<>./_]+/g, '_').replace(/_$/, '');
}

/** What the source may have called a register of a netlist, the likeliest first. */
function sourceNames(name: string): string[] {
  const instance = flattened(name.replace(/[./]I?Q$/, ''));
  return [flattened(name), instance, instance.replace(/_reg((_\d+)*)$/, '$1')];
}

function registersOf(model: Model): Signal[] {
  const outputs = model.latches.map(({ output }) => output);
  return shownSignals(model, outputs).filter((signal) => isUsersName(model.names[signal]));
}

/** The signals by a key, with nothing for a key that two of them share. */
function uniquely(entries: readonly (readonly [string, Signal])[]): Map<string, Signal | undefined> {
  const signals = new Map<string, Signal | undefined>();
  for (const [key, signal] of entries)
    signals.set(key, signals.has(key) && signals.get(key) !== signal ? undefined : signal);
  return signals;
}

/** The registers of one design, each with the other's signal of the same name. */
function counterparts(own: Model, other: Model): [Signal, Signal][] {
  const signals = uniquely([...other.signals].map(([name, signal]) => [flattened(name), signal]));
  const registers = uniquely(registersOf(other).map((signal) => [sourceNames(other.names[signal]).at(-1)!, signal]));
  return registersOf(own).flatMap((register) => {
    const name = own.names[register];
    const keys = sourceNames(name);
    const candidates = [other.signals.get(name), ...keys.map((key) => signals.get(key)), registers.get(keys.at(-1)!)];
    const partner = candidates.find((signal) => signal !== undefined);
    return partner !== undefined && sameDomain(own.domains[register], other.domains[partner])
      ? [[register, partner]]
      : [];
  });
}

/** For each register that is a bit of a vector, the highest index that the vector has. */
function highestIndices(model: Model): Map<Signal, number> {
  const bits = registersOf(model).flatMap((signal) => {
    const [, vector, index] = /^(.*)_(\d+)$/.exec(sourceNames(model.names[signal]).at(-1)!) ?? [];
    return vector === undefined ? [] : { signal, vector, index: Number(index) };
  });
  const highest = new Map<string, number>();
  for (const { vector, index } of bits) highest.set(vector, Math.max(index, highest.get(vector) ?? 0));
  return new Map(bits.map(({ signal, vector }) => [signal, highest.get(vector)!]));
}

/** A pair counts once it has agreed: it may start differently, or one of the two may hold the inverse. */
export function firstDivergence([first, second]: readonly Run[]): Pick<Trace, 'divergence'> {
  if (first.steps.length < 2) return {};
  const [ownWidths, otherWidths] = [first, second].map(({ model }) => highestIndices(model));
  // The bits of a state machine that synthesis recoded differ without any fault.
  const isRecoded = ([own, other]: readonly Signal[]): boolean =>
    ownWidths.has(own) && otherWidths.has(other) && ownWidths.get(own) !== otherWidths.get(other);
  const pairs = [
    ...counterparts(first.model, second.model),
    ...counterparts(second.model, first.model).map((pair) => pair.toReversed()),
  ].filter((pair) => !isRecoded(pair));
  const differs = ([own, other]: readonly Signal[], step: number): boolean =>
    first.steps[step][own] !== second.steps[step][other];
  for (let step = 1; step < first.steps.length; step++) {
    const pair = pairs.find((each) => differs(each, step) && !differs(each, step - 1));
    if (!pair) continue;
    const [own, other] = [first, second].map(({ model, steps }, side) => ({
      name: model.names[pair[side]],
      value: spell(model.domains[pair[side]], steps[step][pair[side]]),
    }));
    return { divergence: { step, first: own, second: other } };
  }
  return {};
}

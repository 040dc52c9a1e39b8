import { InputError } from '../base/errors.js';
import { mention, placeOfWord } from '../base/source.js';
import type { Latch, Model, Signal, Table } from './model.js';
import { driversOf } from './order.js';
import { listedSignals } from './shown.js';

function isBuffer({ inputs, relation }: Table): boolean {
  return (
    inputs.length === 1 &&
    'cubes' in relation &&
    relation.cubes.length === 1 &&
    relation.cubes[0] === String(relation.value)
  );
}

/** The one clock of a flat model without combinational cycles, if its latches name one. */
export function soleClock(model: Model): Signal | undefined {
  const clocked = model.latches.filter(({ clock }) => clock);
  if (clocked.length === 0) return undefined;
  const drivers = driversOf(model);
  const latchOutputs = new Set(model.latches.map(({ output }) => output));
  const refuse = (latch: Latch, message: string): InputError =>
    new InputError(message, placeOfWord(latch, model.names[latch.clock!.signal]), 'one step is one edge of one clock');
  const sourceOf = (latch: Latch): Signal => {
    let { signal } = latch.clock!;
    while (drivers[signal] && isBuffer(drivers[signal]!)) signal = drivers[signal]!.inputs[0];
    if (drivers[signal] || latchOutputs.has(signal))
      throw refuse(latch, `${listedSignals(model, [signal], 'this')} is a derived clock`);
    return signal;
  };
  const [first] = clocked;
  const clock = sourceOf(first);
  for (const latch of clocked) {
    const source = sourceOf(latch);
    if (source !== clock) {
      throw refuse(
        latch,
        `several clocks: ${listedSignals(model, [source])} here, and ${listedSignals(model, [clock])} on ${mention(first, latch)}`,
      );
    }
    if (latch.clock!.edge !== first.clock!.edge) {
      throw refuse(
        latch,
        `both edges of the clock ${listedSignals(model, [clock], 'of these latches')} are used: the other on ${mention(first, latch)}`,
      );
    }
  }
  return clock;
}

import { InputError } from '../base/errors.js';
import { mention, placeOfWord } from '../base/source.js';
import type { Latch, Model, Signal, Table } from './model.js';
import { driversOf } from './order.js';
import { listedSignals } from './shown.js';

/** 0 for a buffer, and 1 for an inverter. */
function inversionBy({ inputs, relation }: Table): number | undefined {
  if (inputs.length !== 1 || !('cubes' in relation) || relation.cubes.length !== 1) return undefined;
  return relation.cubes[0] === '-' ? undefined : Number(relation.cubes[0]) ^ relation.value;
}

/**
 * The one clock of a flat model without combinational cycles, if its latches name one. A latch behind an odd number
 * of inverters is moved to the other edge of the clock itself.
 */
export function soleClock(model: Model): Signal | undefined {
  const clocked = model.latches.filter(({ clock }) => clock);
  if (clocked.length === 0) return undefined;
  const drivers = driversOf(model);
  const latchOutputs = new Set(model.latches.map(({ output }) => output));
  const refuse = (latch: Latch, message: string): InputError =>
    new InputError(message, placeOfWord(latch, model.names[latch.clock!.signal]), 'one step is one edge of one clock');
  const sourceOf = (latch: Latch): NonNullable<Latch['clock']> => {
    let { signal, edge } = latch.clock!;
    for (let driver = drivers[signal]; driver && inversionBy(driver) !== undefined; driver = drivers[signal]) {
      [signal] = driver.inputs;
      if (inversionBy(driver)) edge = edge === 'rising' ? 'falling' : 'rising';
    }
    if (drivers[signal] || latchOutputs.has(signal))
      throw refuse(latch, `${listedSignals(model, [signal], 'this')} is a derived clock`);
    return { signal, edge };
  };
  const [first] = clocked;
  const { signal: clock, edge } = sourceOf(first);
  for (const latch of clocked) {
    const { signal: source, edge: ownEdge } = sourceOf(latch);
    if (source !== clock) {
      throw refuse(
        latch,
        `several clocks: ${listedSignals(model, [source])} here, and ${listedSignals(model, [clock])} on ${mention(first, latch)}`,
      );
    }
    if (ownEdge !== edge) {
      throw refuse(
        latch,
        `both edges of the clock ${listedSignals(model, [clock], 'of these latches')} are used: the other on ${mention(first, latch)}`,
      );
    }
  }
  model.latches.forEach((latch, at) => {
    if (latch.clock && latch.clock.edge !== edge) model.latches[at] = { ...latch, clock: { signal: clock, edge } };
  });
  return clock;
}

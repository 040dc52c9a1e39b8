import { InputError } from '../base/errors.js';
import { placeOfWord } from '../base/source.js';
import type { Model, Signal, Table } from './model.js';

/**
 * Visits each signal that `roots` depend on, after the inputs of its driver. `onCycle` gets the signals of a loop; if
 * it returns, the loop is cut at its first signal, which is visited without a driver.
 */
export function walkCones(
  roots: Iterable<Signal>,
  drivers: readonly (Table | undefined)[],
  visit: (signal: Signal, driver?: Table) => void,
  onCycle: (signals: Signal[]) => void,
): void {
  const [OPEN, DONE] = [1, 2];
  const marks = new Uint8Array(drivers.length);
  const path: Signal[] = [];
  const nextInputs: number[] = [];
  const enter = (signal: Signal): void => {
    if (marks[signal] === DONE) return;
    if (marks[signal] === OPEN) {
      onCycle(path.slice(path.indexOf(signal)));
      marks[signal] = DONE;
      return visit(signal);
    }
    marks[signal] = OPEN;
    path.push(signal);
    nextInputs.push(0);
  };
  for (const root of roots) {
    enter(root);
    while (path.length > 0) {
      const signal = path[path.length - 1];
      const driver = drivers[signal];
      const input = driver?.inputs[nextInputs[path.length - 1]++];
      if (input !== undefined) enter(input);
      else {
        path.pop();
        nextInputs.pop();
        for (const output of driver?.outputs ?? [signal]) marks[output] = DONE;
        visit(signal, driver);
      }
    }
  }
}

export function driversOf(model: Model, tables: readonly Table[] = model.tables): (Table | undefined)[] {
  const drivers = new Array<Table | undefined>(model.names.length).fill(undefined);
  for (const table of tables) for (const output of table.outputs) drivers[output] = table;
  return drivers;
}

/** The tables of a flat model, each after those that drive it. */
export function sortedTables(model: Model): Table[] {
  const drivers = driversOf(model);
  const sorted: Table[] = [];
  const refuse = (cycle: Signal[]): never => {
    const named = cycle.filter((signal) => !model.isMadeUp(signal));
    if (named.length === 0) throw new InputError('combinational cycle', drivers[cycle[0]], 'every loop needs a latch');
    const names = [named[0], ...named.toReversed()].map((signal) => model.names[signal]);
    const shown = names.length > 12 ? [...names.slice(0, 10), '...', names[0]] : names;
    const place = placeOfWord(drivers[named[0]]!, names[0].split('.').at(-1)!);
    throw new InputError(`combinational cycle: ${shown.join(' -> ')}`, place, 'every loop needs a latch');
  };
  walkCones([...model.outputs, ...model.names.keys()], drivers, (_, driver) => driver && sorted.push(driver), refuse);
  return sorted;
}

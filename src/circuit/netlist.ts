import type { Budget } from '../base/budget.js';
import { checkedModels } from './check.js';
import { soleClock } from './clock.js';
import { flatten } from './flatten.js';
import type { Design } from './design.js';
import { constantTable, type Model, type Signal } from './model.js';
import { sortedTables } from './order.js';
import { listedSignals } from './shown.js';

/** How to read what a design leaves open. */
export interface Reading {
  /** The start value of a latch that has none. The default is `any`. */
  readonly init?: 'any' | 'zero';
  /** The value of a wire that nothing drives. The default is `any`. */
  readonly undriven?: 'any' | 'zero';
}

/** A checked design. */
export interface Netlist {
  /** Without instances, with its tables in dependency order, and as written: see `underReading`. */
  readonly flat: Model;
  /** The models in use, each after those that it uses. */
  readonly models: readonly Model[];
  readonly clock?: Signal;
  readonly warnings: readonly string[];
}

/** Signals that are read but not driven. `models` must hold those that the model's instances name. */
export function undrivenSignals(model: Model, models: readonly Model[] = []): Signal[] {
  const [READ, DRIVEN] = [1, 2];
  const marks = new Uint8Array(model.names.length);
  const mark = (signals: readonly Signal[], how: number): void => {
    for (let index = 0; index < signals.length; index++) marks[signals[index]] |= how;
  };
  mark(model.inputs, DRIVEN);
  mark(model.outputs, READ);
  for (const table of model.tables) mark(table.outputs, DRIVEN);
  for (const table of [...model.tables, ...model.resets]) mark(table.inputs, READ);
  for (const { input, output } of model.latches) {
    marks[input] |= READ;
    marks[output] |= DRIVEN;
  }
  for (const instance of model.instances) {
    const inner = models.find(({ name }) => name === instance.model)!;
    for (const { formal, actual } of instance.connections)
      marks[actual] |= inner.inputs.includes(inner.signals.get(formal)!) ? READ : DRIVEN;
  }
  const undriven: Signal[] = [];
  for (let signal = marks.indexOf(READ); signal >= 0; signal = marks.indexOf(READ, signal + 1)) undriven.push(signal);
  return undriven;
}

/** Outputs of latches that have no reset table. */
export function unknownStarts({ latches, resets }: Model): Signal[] {
  const reset = new Set(resets.flatMap(({ outputs }) => outputs));
  return latches.map(({ output }) => output).filter((output) => !reset.has(output));
}

/** The model with the tables that the reading adds. Its signals are the same. */
export function underReading(model: Model, { init, undriven }: Reading, models?: readonly Model[]): Model {
  const zeros = (signals: Signal[]): Model['tables'] => signals.map((signal) => constantTable(model.place, signal, 0));
  return model.with({
    tables: undriven === 'zero' ? [...zeros(undrivenSignals(model, models)), ...model.tables] : model.tables,
    resets: init === 'zero' ? [...zeros(unknownStarts(model)), ...model.resets] : model.resets,
  });
}

export function elaborate(design: Pick<Design, 'models'>, top: Model, reading: Reading, budget: Budget): Netlist {
  const models = checkedModels(design, top);
  const flat = flatten(design, models, budget);
  flat.tables = sortedTables(flat);
  const warnings: string[] = [];
  const undriven = undrivenSignals(flat);
  if (undriven.length > 0) {
    const value = reading.undriven === 'zero' ? 'read as 0' : 'read as any value at each step';
    warnings.push(`${top.place.source.name}: nothing drives ${listedSignals(flat, undriven)}: ${value}`);
  }
  const clock = soleClock(flat);
  if (clock !== undefined && !flat.inputs.includes(clock)) {
    warnings.push(
      `${top.place.source.name}: the clock ${listedSignals(flat, [clock], 'of its latches')} is not an input`,
    );
  }
  return { flat, models, clock, warnings };
}

// Simulation with a third value, "may be anything". What it knows holds of every run with the given inputs.

import type { Budget } from '../base/budget.js';
import type { Model, Signal, Table } from '../circuit/model.js';
import { allowedOutputs } from '../circuit/relation.js';
import { UNSET } from './step.js';

/** Whether the inputs lie in the cube: 1, 0 or `UNSET`. */
function meets(cube: string, inputs: readonly Signal[], values: Int32Array): number {
  let met = 1;
  for (let column = 0; column < inputs.length; column++) {
    if (cube[column] === '-') continue;
    const value = values[inputs[column]];
    if (value === UNSET) met = UNSET;
    else if (value !== (cube[column] === '1' ? 1 : 0)) return 0;
  }
  return met;
}

function evaluate(table: Table, values: Int32Array): void {
  const { inputs, outputs, relation } = table;
  if ('cubes' in relation) {
    let result = 1 - relation.value;
    for (const cube of relation.cubes) {
      const met = meets(cube, inputs, values);
      if (met !== 0) result = met === 1 ? relation.value : UNSET;
      if (met === 1) break;
    }
    values[outputs[0]] = result;
    return;
  }
  const given = inputs.map((input) => values[input]);
  const rows = given.includes(UNSET) ? [] : allowedOutputs(table, given);
  outputs.forEach((output, column) => {
    const bounds = new Set(rows.flatMap((row) => row[column].flat()));
    values[output] = bounds.size === 1 ? [...bounds][0] : UNSET;
  });
}

/** The values at one step after another, with `UNSET` for what is not known. The model's tables must be in order. */
export function* ternarySteps(
  model: Model,
  inputAt: (input: Signal, step: number) => number,
  budget: Budget,
): Generator<Int32Array, never> {
  for (let step = 0, before: Int32Array | undefined; ; step++) {
    const values = new Int32Array(model.names.length).fill(UNSET);
    for (const input of model.inputs) values[input] = inputAt(input, step);
    if (before) for (const { input, output } of model.latches) values[output] = before[input];
    else for (const reset of model.resets) evaluate(reset, values);
    for (const table of model.tables) evaluate(table, values);
    budget.spend(model.tables.length * 4);
    yield (before = values);
  }
}

/** The values at the last of so many steps. */
export function ternaryEnding(
  model: Model,
  required: ReadonlyMap<Signal, ArrayLike<number>>,
  length: number,
  budget: Budget,
): Int32Array {
  const steps = ternarySteps(model, (input, step) => required.get(input)?.[step] ?? UNSET, budget);
  for (let step = 1; step < length; step++) steps.next();
  return steps.next().value;
}

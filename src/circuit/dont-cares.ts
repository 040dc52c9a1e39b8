import { InputError } from '../base/errors.js';
import { copyComponents } from './flatten.js';
import { type Model, type Relation, type Signal } from './model.js';
import { undrivenSignals } from './netlist.js';
import { isBoolean } from './values.js';

/** Of a condition and a value: anything where the condition holds, and else the value. */
const LOOSENED: Relation = {
  rows: [
    [[[1, 1]], [[0, 1]], [[0, 1]]],
    [[[0, 0]], [[0, 0]], [[0, 0]]],
    [[[0, 0]], [[1, 1]], [[1, 1]]],
  ],
};

/** Lets each output take any value where the signal of its name in `dontCares` is 1. Its readers still see the value. */
export function withDontCares(exact: Model, dontCares: Model): Model {
  const [misfit] = [...dontCares.latches, ...dontCares.instances];
  if (misfit) throw new InputError("external don't-cares can have only tables", misfit);
  const model = Object.assign(exact.copy(), { outputs: [...exact.outputs] });
  const driven = new Set(dontCares.tables.flatMap(({ outputs }) => outputs));
  const read = new Set(undrivenSignals(dontCares.with({ inputs: [], outputs: [] })));
  const signals = dontCares.names.map((name, signal): Signal => {
    if (!read.has(signal)) return model.madeUpSignal(`${name}$exdc`);
    const own = exact.signals.get(name);
    if (own !== undefined && isBoolean(exact.domains[own])) return own;
    const reader = dontCares.tables.find(({ inputs }) => inputs.includes(signal));
    throw new InputError(`the don't-cares read \`${name}\`, which is no Boolean signal of \`${exact.name}\``, reader);
  });
  copyComponents(dontCares, model, (signal) => signals[signal]);
  const { source, offset } = dontCares.place;
  for (const output of new Set(exact.outputs)) {
    const name = exact.names[output];
    const condition = dontCares.signals.get(name)!;
    if (!driven.has(condition) || exact.inputs.includes(output) || !isBoolean(exact.domains[output])) continue;
    model.signals.delete(name);
    model.names[output] = `${name}$exact`;
    model.signals.set(`${name}$exact`, output);
    const loose = model.signal(name);
    model.tables.push({ source, offset, inputs: [signals[condition], output], outputs: [loose], relation: LOOSENED });
    model.outputs.forEach((each, at) => each === output && (model.outputs[at] = loose));
  }
  return model;
}

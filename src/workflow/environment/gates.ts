// Logic that a question adds to a flat model, on signals that the user never sees.

import { range } from '../../base/collections.js';
import type { Condition } from '../../circuit/condition.js';
import { constantTable, type Model, type Relation, type Signal } from '../../circuit/model.js';

export function addTable(
  model: Model,
  inputs: readonly Signal[],
  relation: Relation,
  name = `$${model.names.length}`,
): Signal {
  const output = model.madeUpSignal(name);
  model.tables.push({ ...model.place, inputs, outputs: [output], relation });
  return output;
}

/** A signal that is 1 where the condition holds. */
export function addCondition(model: Model, condition: Condition): Signal {
  const cover = (operands: readonly Condition[], cubes: string[], value: 0 | 1): Signal =>
    addTable(
      model,
      operands.map((operand) => addCondition(model, operand)),
      { cubes, value },
    );
  const [yes, no] = [1, 0].map((value) => [[value, value] as const]);
  switch (condition.kind) {
    case 'is':
      return addTable(model, [condition.signal], { rows: [[condition.values, yes]], fallback: [no] });
    case 'same': {
      const values = range(model.domains[condition.signals[0]].size).map((value) => [[value, value] as const]);
      return addTable(model, condition.signals, { rows: values.map((value) => [value, value, yes]), fallback: [no] });
    }
    case 'not':
      return cover([condition.operand], ['0'], 1);
    case 'iff':
      return cover([condition.left, condition.right], ['00', '11'], 1);
    default: {
      const level = condition.kind === 'and' ? 1 : 0;
      return cover(condition.operands, [String(level).repeat(condition.operands.length)], level);
    }
  }
}

/** A latch that is 0 in the first so many steps, and 1 ever after. */
export function addTimer(model: Model, steps: number): Signal {
  let signal = addTable(model, [], { cubes: [''], value: 1 });
  for (const step of range(steps)) {
    const output = model.madeUpSignal(`$after_step_${step}`);
    model.latches.push({ ...model.place, input: signal, output, isAuxiliary: true });
    model.resets.push(constantTable(model.place, output, 0));
    signal = output;
  }
  return signal;
}

/** A copy of a signal that has its first value while `isShown` is 0. */
export function addMask(model: Model, signal: Signal, isShown: Signal): Signal {
  const domain = model.domains[signal];
  const relation: Relation =
    domain.size === 2
      ? { cubes: ['11'], value: 1 }
      : { rows: [[[[0, domain.size - 1]], [[1, 1]], { equals: 0 }]], fallback: [[[0, 0]]] };
  const masked = addTable(model, [signal, isShown], relation, `${model.names[signal]}$compared`);
  model.domains[masked] = domain;
  return masked;
}

/** Takes away the steps in which a signal is 0. */
export function addDemand(model: Model, signal: Signal): void {
  addTable(model, [signal], { rows: [[[[1, 1]], [[1, 1]]]] });
}

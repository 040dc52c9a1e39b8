// The environment of two designs that are compared. It sees their ports only, so that it is the same for both.

import { distinct } from '../../base/collections.js';
import { signalsIn, type Condition } from '../../circuit/condition.js';
import { Model, type Signal } from '../../circuit/model.js';
import type { Premise } from '../../semantics/questions.js';
import { Meaning } from '../../semantics/meaning.js';
import type { Variable } from '../../logic/syntax.js';
import type { Context } from '../context.js';
import { afterReset, duringReset } from './environment.js';
import { addCondition, addDemand, addTimer } from './gates.js';
import { environmentOf } from './read.js';

/** A port of the comparison: the signal of each design that has it. */
export interface SharedPort {
  readonly signals: readonly (Signal | undefined)[];
  readonly isInput: boolean;
}

export interface SharedEnvironment {
  readonly resetSteps: number;
  readonly premises: readonly (Omit<Premise, 'ports'> & { readonly ports: readonly SharedPort[] })[];
}

/** A model of the ports alone, in which each goes by its name in either design. Signal `i` is the `i`-th port. */
function modelOfPorts(models: readonly Model[], ports: readonly SharedPort[]): Model {
  const model = new Model(models[0].name, models[0].place);
  const signalsOf = models.map(() => new Map<Signal, Signal>());
  for (const { signals, isInput } of ports) {
    const side = signals.findIndex((signal) => signal !== undefined);
    const own = model.newSignal(models[side].names[signals[side]!], models[side].domains[signals[side]!]);
    (isInput ? model.inputs : model.outputs).push(own);
    signals.forEach((signal, index) => signal !== undefined && signalsOf[index].set(signal, own));
  }
  models.forEach(({ names, vectors }, side) => {
    for (const [signal, own] of signalsOf[side])
      if (!model.signals.has(names[signal])) model.signals.set(names[signal], own);
    for (const [name, bits] of vectors)
      if (!model.vectors.has(name) && bits.every((bit) => signalsOf[side].has(bit)))
        model.vectors.set(
          name,
          bits.map((bit) => signalsOf[side].get(bit)!),
        );
  });
  return model;
}

export function sharedEnvironment(
  models: readonly Model[],
  ports: readonly SharedPort[],
  end: Variable,
  context: Context,
): SharedEnvironment {
  const { reset, steps, assumptions } = environmentOf(modelOfPorts(models, ports), context);
  const premiseOf = (name: string, condition: Condition): SharedEnvironment['premises'][number] => {
    const model = modelOfPorts(models, ports).with({ name });
    const signals = distinct(signalsIn(condition));
    // The outputs have no meaning yet while the reset lasts.
    const readsOutputs = signals.some((signal) => !ports[signal].isInput);
    const isOver = reset && (condition === reset || readsOutputs) ? addTimer(model, steps) : undefined;
    addDemand(
      model,
      addCondition(model, condition === reset ? duringReset(reset, isOver!) : afterReset(condition, isOver)),
    );
    return { meaning: new Meaning(model, end), signals, ports: signals.map((signal) => ports[signal]) };
  };
  const premises = assumptions.map((condition) => premiseOf('assumption', condition));
  return { resetSteps: steps, premises: reset ? [premiseOf('reset', reset), ...premises] : premises };
}

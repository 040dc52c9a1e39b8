// Two designs side by side: the ports that the question sees, and the premises about them.

import { distinct } from '../../base/collections.js';
import type { Model, Signal } from '../../circuit/model.js';
import type { Variable } from '../../logic/syntax.js';
import type { Pair } from '../../semantics/questions.js';
import type { Context } from '../context.js';
import { isEnvironmentGiven } from '../environment/environment.js';
import { addMask, addTimer } from '../environment/gates.js';
import type { sharedEnvironment, SharedPort } from '../environment/shared.js';

export interface Wiring extends Omit<Pair, 'meanings'> {
  readonly resetSteps: number;
}

export interface Partners {
  /** The `i`-th of one is the partner of the `i`-th of the other. Inputs come first. */
  readonly ports: readonly [readonly Signal[], readonly Signal[]];
  readonly inputCount: number;
}

/**
 * The partners come first, in their order. While a reset lasts, the question sees each output through a mask, which is
 * added to its model. An input without a partner is seen only if a premise names it.
 */
export function wired(
  models: readonly Model[],
  { ports, inputCount }: Partners,
  end: Variable,
  context: Context,
  readEnvironment?: typeof sharedEnvironment,
): Wiring {
  const paired = ports[0].map((port, index): SharedPort => ({
    signals: [port, ports[1][index]],
    isInput: index < inputCount,
  }));
  if (!readEnvironment || !isEnvironmentGiven(context.options))
    return { ports: paired.map(({ signals }) => signals), premises: [], resetSteps: 0 };
  const lone = models.flatMap(({ inputs }, side) => {
    const taken = new Set(ports[side]);
    return distinct(inputs)
      .filter((input) => !taken.has(input))
      .map((input): SharedPort => ({ signals: side === 0 ? [input, undefined] : [undefined, input], isInput: true }));
  });
  const { resetSteps, premises } = readEnvironment(models, [...paired, ...lone], end, context);
  const seen = distinct([...paired, ...premises.flatMap((premise) => premise.ports)]);
  const timers = resetSteps > 0 ? models.map((model) => addTimer(model, resetSteps)) : undefined;
  return {
    ports: seen.map(({ signals, isInput }) =>
      isInput || !timers ? signals : signals.map((signal, side) => addMask(models[side], signal!, timers[side])),
    ),
    premises: premises.map((premise) => ({ ...premise, ports: premise.ports.map((port) => seen.indexOf(port)) })),
    resetSteps,
  };
}

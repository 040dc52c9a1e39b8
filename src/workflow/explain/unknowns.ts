// Failures that come from the value that was picked for an `x`.

import { causesOf } from '../../simulator/cause.js';
import { holdsAt, signalsIn, type Condition } from '../../circuit/condition.js';
import type { Signal } from '../../circuit/model.js';
import type { Waveform } from '../../simulator/run.js';
import { Circuit } from '../circuit.js';
import type { Context } from '../context.js';

const MOST_TRIED_ALONE = 4;

/** Some runs that differ from the given one only in what they pick for an `x`, above all for the `suspects`. */
function otherPicks(circuit: Circuit, steps: Waveform, suspects: readonly Signal[]): Waveform[] {
  if (suspects.length === 0) return [];
  const { inputs, unknowns } = circuit.model;
  const script = Circuit.script(steps, inputs);
  const trials = [unknowns, suspects, ...suspects.slice(0, MOST_TRIED_ALONE).map((suspect) => [suspect])];
  return [...new Map(trials.map((trial) => [trial.join(), new Set(trial)])).values()].flatMap((flipped) => {
    const preferred = (signal: Signal, step: number): number =>
      flipped.has(signal) ? 1 - steps[step][signal] : steps[step][signal];
    const outcome = circuit.run({ ...script, preferred });
    return outcome.kind === 'run' ? [outcome.steps] : [];
  });
}

/** The last steps under other picks. An `x` among the causes of the effects may yet cancel out, so it is tried. */
function otherEndings(circuit: Circuit, steps: Waveform, effects: readonly Signal[], context: Context): Int32Array[] {
  const { model } = circuit;
  if (model.unknowns.length === 0) return [];
  const causes = causesOf(model, steps, effects, context.budget);
  const suspects = model.unknowns.filter((unknown) => causes?.needed.some((marks) => marks[unknown]) ?? true);
  return otherPicks(circuit, steps, suspects).map((run) => run.at(-1)!);
}

/** Whether an `x` decides each of the effects at the last step. */
export function comeFromUnknown(
  circuit: Circuit,
  steps: Waveform,
  effects: readonly Signal[],
  context: Context,
): boolean {
  const endings = otherEndings(circuit, steps, effects, context);
  return (
    effects.length > 0 && effects.every((effect) => endings.some((values) => values[effect] !== steps.at(-1)![effect]))
  );
}

export function warnIfInvariantRestsOnUnknown(
  text: string,
  condition: Condition,
  circuit: Circuit,
  steps: Waveform,
  context: Context,
): void {
  if (otherEndings(circuit, steps, signalsIn(condition), context).some((values) => holdsAt(condition, values)))
    context.warnings.add(`the failure of \`${text}\` rests on an \`x\`, which may be 0 or 1`);
}

/** For a property about several steps, it is only seen that an `x` changes what the property reads. */
export function warnIfUnknownIsRead(
  text: string,
  named: readonly Signal[],
  circuit: Circuit,
  steps: Waveform,
  context: Context,
): void {
  const differs = (run: Waveform): boolean =>
    run.some((values, step) => named.some((signal) => values[signal] !== steps[step][signal]));
  if (otherPicks(circuit, steps, circuit.model.unknowns).some(differs))
    context.warnings.add(`the failure of \`${text}\` may rest on an \`x\`, which may be 0 or 1, and which it reads`);
}

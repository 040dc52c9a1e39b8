// Failures that come from what a design leaves open: start values and undriven wires.

import { distinct } from '../../base/collections.js';
import { listed } from '../../base/words.js';
import type { Signal } from '../../circuit/model.js';
import { undrivenSignals, unknownStarts, type Reading } from '../../circuit/netlist.js';
import { shownNames } from '../../circuit/shown.js';
import type { Waveform } from '../../simulator/run.js';
import { Circuit } from '../circuit.js';
import type { Context } from '../context.js';
import { cheaply } from './vacuity.js';

const CHOICES = [
  { option: 'init', open: unknownStarts, what: 'the start value of', unnamed: 'a register without a name' },
  { option: 'undriven', open: undrivenSignals, what: 'the value of the undriven', unnamed: 'wires' },
] as const;

export interface Failure {
  /** Whether the counterexample at hand is none under that reading. If it still is one, nothing need be proved. */
  losesTrace(reading: Reading): boolean;
  /** Asks the question again, of the circuits under another reading. */
  holdsOf(circuits: readonly Circuit[]): boolean;
}

/** Warns if it is cheap to prove that nothing fails under the other reading of start values or of undriven wires. */
export function warnOfReading(circuits: readonly Circuit[], failure: Failure, context: Context): void {
  const models = circuits.map(({ netlist }) => netlist.flat);
  for (const { option, open, what, unnamed } of CHOICES) {
    const other = context.options[option] === 'zero' ? 'any' : 'zero';
    const reading = { [option]: other };
    const holds = (): boolean => {
      const others = circuits.map((circuit) => circuit.under(reading));
      return others.every((circuit) => circuit !== undefined) && failure.holdsOf(others);
    };
    if (models.every((model) => open(model).length === 0) || !failure.losesTrace(reading) || !cheaply(holds, context))
      continue;
    const names = distinct(models.flatMap((model) => shownNames(model, open(model))));
    context.warnings.add(
      `this failure depends on ${what} ${listed(names) || unnamed}: with \`--${option} ${other}\` there is none`,
    );
  }
}

/** The same for a property of one circuit, which fails on a run by what that shows of the `named` signals. */
export function warnOfPropertyReading(
  circuit: Circuit,
  steps: Waveform,
  named: readonly Signal[],
  holdsOf: (circuit: Circuit) => boolean,
  context: Context,
): void {
  const script = Circuit.script(steps, [...circuit.model.inputs, ...named]);
  const failure: Failure = {
    losesTrace: (reading) => circuit.run(script, reading).kind === 'none',
    holdsOf: ([other]) => holdsOf(other),
  };
  warnOfReading([circuit], failure, context);
}

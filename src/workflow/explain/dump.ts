import { ascendingVectors, isUsersName, shownSignals } from '../../circuit/shown.js';
import type { Model } from '../../circuit/model.js';
import type { Waveform } from '../../simulator/run.js';
import { spell } from '../../circuit/values.js';
import type { Finding, Trace } from '../../report/results.js';
import { vcdText, type DumpedRun } from '../../report/vcd.js';
import type { Context } from '../context.js';

interface WithTraces extends Partial<Finding> {
  readonly trace?: Trace | null;
  readonly properties?: readonly WithTraces[];
  readonly covers?: readonly { readonly trace: Trace | null }[];
  readonly measures?: readonly { readonly witness: Trace | null }[];
}

function tracesIn({ counterexample, trace, step, properties = [], covers = [], measures = [] }: WithTraces): Trace[] {
  return [
    counterexample ?? trace ?? step ?? [],
    ...[...properties, ...covers].map(tracesIn),
    ...measures.map(({ witness }) => witness ?? []),
  ].flat();
}

/** A trace that is no run of a netlist has only what it shows. */
function shownRun({ length, signals, ascending }: Trace): DumpedRun {
  const dumped = Object.entries(signals).map(([name, values]) => {
    const names = values.every((value) => value === '0' || value === '1') ? undefined : [...new Set(values)];
    const valueAt = (step: number): number => names?.indexOf(values[step]) ?? Number(values[step]);
    return { name, size: names?.length ?? 2, valueNames: names, valueAt };
  });
  return { name: 'trace', length, signals: dumped, ascending };
}

function wholeRun({ model, steps }: { model: Model; steps: Waveform }, { signals: traced }: Trace): DumpedRun {
  const ports = new Set([...model.inputs, ...model.outputs]);
  const shown = new Set(shownSignals(model, [...model.signals.values()]));
  const signals = [...model.signals]
    .filter(([, signal]) => shown.has(signal))
    .filter(
      ([name, signal]) =>
        isUsersName(name) || Object.hasOwn(traced, name) || (ports.has(signal) && model.names[signal] === name),
    )
    .map(([name, signal]) => {
      const domain = model.domains[signal];
      const isNumeric = domain.names?.every((_, value) => spell(domain, value) === String(value)) ?? true;
      const valueAt = (step: number): number => steps[step][signal];
      return { name, size: domain.size, valueNames: isNumeric ? undefined : domain.names, valueAt };
    });
  return { name: model.name, length: steps.length, signals, ascending: ascendingVectors(model) };
}

/** Gives the option `vcd` every signal of every design behind the answer's traces. */
export function dumpTraces(answer: WithTraces, { options, runs, warnings }: Context): void {
  const dumped = tracesIn(answer).flatMap(
    (trace) => runs.get(trace)?.map((run) => wholeRun(run, trace)) ?? shownRun(trace),
  );
  if (dumped.length > 0) options.vcd!(vcdText(dumped));
  else warnings.add('there is no trace, so no VCD is written');
}

// A user's program, written against this release. It must go on compiling and running as it is.

import * as elgot from 'elgot';
import type {
  Assignment, AutomatonOptions, AutomatonResult, CheckOptions, CheckResult, CompareOptions, Comparison, Compilation,
  Decision, Expansion, Finding, Input, Measure, Measurement, MeasureOptions, Options, Progress, Property,
  PropertyResult, ReachResult, Result, SimulateOptions, Simulation, Solution, Trace, Verdict,
} from 'elgot';

const toggle = '.model toggle\n.inputs a\n.outputs q\n.latch n q 0\n.names a q n\n01 1\n10 1\n';
const delay: Input = { name: 'delay.blif', text: new TextEncoder().encode('.model toggle\n.inputs a\n.outputs q\n.latch a q 0\n') };
const stored = new Map<string, string>();
const options: Options = {
  top: 'toggle', init: 'zero', undriven: 'any', engine: 'auto', timeout: 60, maxMemory: 4000, stats: true, without: [],
  progress: (now: Progress) => void now.activity.length,
  load: (path: string, from: string) => path + from,
  save: (path: string, text: string) => void stored.set(path, text),
  library: { digest: (text) => String(text.length), read: (key) => stored.get(key), write: (key, text) => void stored.set(key, text) },
};
const top: string | undefined = options.top;

const compared: CompareOptions = { ...options, match: 'order', vcd: (text: string) => void text, emitMona: (text: string) => void text };
const comparison: Comparison = await elgot.equiv(toggle, delay, compared);
const finding: Finding = await elgot.refines(toggle, toggle);
const trace: Trace = comparison.counterexample!;
const properties: Property[] = [{ invariant: '!q' }, { formula: '0 notin q' }, { ctl: 'EF q' }, { ltl: 'F q' }, { file: 'q + !q;' }];
const checked: CheckResult = await elgot.check(toggle, properties, { fair: [], inductive: false } satisfies CheckOptions);
const verdicts: Verdict[] = checked.properties.map(({ verdict }: PropertyResult) => verdict);
const simulation: Simulation = await elgot.simulate(toggle, { steps: 3, where: '2 in q', seed: 1 } satisfies SimulateOptions);
const reached: ReachResult = await elgot.reach(toggle);
const measurement: Measurement = await elgot.measure(toggle, { from: 'a * !q', to: 'q' } satisfies MeasureOptions);
const least: Measure = measurement.measures[0];
const solution: Solution = await elgot.solve('var1 p; p = 2;');
const example: Assignment | null = (solution satisfies Decision).example;
const compilation: Compilation = await elgot.compile(toggle);
const expansion: Expansion = await elgot.expand(toggle);
const drawn: AutomatonResult = await elgot.automaton('var0 b; b;', { format: 'dfa' } satisfies AutomatonOptions);
const fault = await elgot.reach('.nmaes').catch((error: unknown) => error);

// A program may also make results of its own, as a test double does.
const result: Result = { engine: 'sat', seconds: 0, warnings: [] };
const empty: CheckResult = { ...result, verdict: 'holds', properties: [] };
const equal: Comparison = { ...result, verdict: 'holds', counterexample: null };

console.log(JSON.stringify({
  top, length: trace.length, refines: finding.verdict, verdicts, q: simulation.trace!.signals.q[2], states: reached.states,
  least: least.value, p: example!.values.p, made: [empty.verdict, equal.verdict],
  texts: [compilation.program.includes('pred toggle'), expansion.text.includes('.latch'), drawn.text.startsWith('MONA DFA')],
  line: fault instanceof elgot.InputError && !(fault instanceof elgot.LimitError) && fault.location!.line,
}));

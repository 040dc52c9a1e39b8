import { InternalError } from '../../base/errors.js';
import { causesOf } from '../../simulator/cause.js';
import type { Signal } from '../../circuit/model.js';
import type { Netlist } from '../../circuit/netlist.js';
import type { Waveform } from '../../simulator/run.js';
import { UNSET } from '../../simulator/step.js';
import { spell } from '../../circuit/values.js';
import type { Valuation } from '../../decide/valuation.js';
import { not, variable } from '../../logic/build.js';
import type { Variable } from '../../logic/syntax.js';
import type { Trace } from '../../report/results.js';
import { equivalence, refinement, type Question } from '../../semantics/questions.js';
import { Circuit, irrelevance, lengthNote } from '../circuit.js';
import type { Context } from '../context.js';
import { matchPorts, type Match } from './ports.js';
import { warnOfReading, type Failure } from '../explain/readings.js';
import { comeFromUnknown } from '../explain/unknowns.js';

/** Two circuits with their ports matched, and the question whether the first's traces, or `both`'s, are the other's. */
export class CircuitPair {
  readonly circuits: readonly Circuit[];
  readonly question: Question;
  readonly outputCount: number;
  private readonly ports: readonly [readonly Signal[], readonly Signal[]];
  private readonly inputCount: number;

  constructor(
    netlists: readonly [Netlist, Netlist],
    private readonly match: Match,
    private readonly both: boolean,
    private readonly context: Context,
    /** What the user calls the two designs. */
    private readonly files = netlists.map(({ flat }) => flat.place.source.name),
  ) {
    const { ports, inputCount, outputCount } = matchPorts(netlists, match);
    const end = variable('end', 1);
    this.circuits = netlists.map((netlist) => new Circuit(netlist, end, context));
    this.ports = ports;
    this.inputCount = inputCount;
    this.outputCount = outputCount;
    this.question = this.questionOf(this.circuits);
  }

  /** A shortest counterexample. */
  refute(more: Partial<Trace> = {}): Trace | undefined {
    const { question } = this;
    const witness = this.witnessAgainst(question);
    if (!witness) return undefined;
    for (const side of this.both ? [0, 1] : [0]) {
      const steps = this.circuits[side].replay(question.designs[side], witness);
      if (steps) return this.explain(side, steps, { ...more, ...lengthNote(witness) });
    }
    throw new InternalError('neither design has the trace that should tell them apart');
  }

  /** The names of the outputs of which every bit is among the variables. */
  outputsAmong(variables: readonly Variable[]): string[] {
    const [{ model, meaning }] = this.circuits;
    const among = new Set(variables);
    return this.ports[0]
      .slice(this.inputCount)
      .filter((port) => meaning.variablesOf([port]).every((bit) => among.has(bit)))
      .map((port) => model.names[port]);
  }

  /** Checks that the other design lacks a run of the design on `side`, and says what it shows instead at the last step. */
  explain(side: number, steps: Waveform, more: Partial<Trace>): Trace {
    const { context } = this;
    const [owner, other] = [this.circuits[side], this.circuits[1 - side]];
    const [ports, otherPorts] = [this.ports[side], this.ports[1 - side]];
    const [own, foreign] = [ports, otherPorts].map((as) => Circuit.script(steps, ports, as));
    const outcome = other.run(foreign);
    if (outcome.kind === 'run' && outcome.endless)
      throw new InternalError('both designs have the trace that should tell them apart');
    if (outcome.kind !== 'none')
      context.warnings.add(
        `\`${other.model.name}\` has too many runs for the simulator to confirm that it lacks this trace`,
      );
    const failure: Failure = {
      losesTrace: (reading) => owner.run(own, reading).kind === 'none' || other.run(foreign, reading).kind === 'run',
      holdsOf: (circuits) => !this.witnessAgainst(this.questionOf(circuits)),
    };
    warnOfReading(this.circuits, failure, context);

    const last = steps.length - 1;
    const outputs = new Set(otherPorts.slice(this.inputCount));
    const required = new Map(
      [...foreign.required].map(([port, values]) => [
        port,
        Array.from(values).fill(UNSET, outputs.has(port) ? last : steps.length),
      ]),
    );
    const nearest = other.run({
      length: steps.length,
      required,
      preferred: (signal, step) => foreign.required.get(signal)?.[step] ?? 0,
    });
    const { names, domains } = owner.model;
    const differences = ports.flatMap((port, index) => {
      const value = nearest.kind === 'run' ? nearest.steps[last][otherPorts[index]] : steps[last][port];
      return value === steps[last][port] ? [] : [[names[port], spell(domains[port], value)]];
    });
    const differing = ports.filter(
      (port, index) => nearest.kind === 'run' && nearest.steps[last][otherPorts[index]] !== steps[last][port],
    );
    if (comeFromUnknown(owner, steps, differing, context)) this.warnOfUnknown(side);
    const trace = owner.trace(steps, ports, {
      only: side === 0 ? 'first' : 'second',
      other: Object.fromEntries(differences),
      ...(nearest.kind === 'run' && this.irrelevant(side, steps, nearest.steps)),
      ...more,
    });
    if (nearest.kind === 'run')
      context.runs.get(trace)!.splice(1 - side, 0, { model: other.model, steps: nearest.steps });
    return trace;
  }

  private questionOf([first, second]: readonly Circuit[]): Question {
    return (this.both ? equivalence : refinement)({ meanings: [first.meaning, second.meaning], ports: this.ports });
  }

  private witnessAgainst(question: Question): Valuation | undefined {
    return this.context.solver.findModel({ ...question, formula: not(question.formula) });
  }

  /** The design with the `x` allows more, so it is the one that the other may refine. */
  private warnOfUnknown(side: number): void {
    const { files, match, context } = this;
    const { top } = context.options;
    const tops = typeof top === 'object' ? ` --top ${top[1 - side]} --top ${top[side]}` : '';
    const command = `elgot refines ${files[1 - side]} ${files[side]}${tops}${match === 'order' ? ' --match order' : ''}`;
    const advice = this.both ? `; if it stands for "don't care", ask \`${command}\`` : '';
    context.warnings.add(`this failure comes from an \`x\` in ${files[side]}, which may be 0 or 1${advice}`);
  }

  /** An input is irrelevant if neither design needs it for the outputs that differ, and the other has no choice in those. */
  private irrelevant(side: number, steps: Waveform, otherSteps: Waveform): Partial<Trace> {
    const [ports, otherPorts] = [this.ports[side], this.ports[1 - side]];
    const [{ model }, { model: otherModel }] = [this.circuits[side], this.circuits[1 - side]];
    const differing = [...ports.keys()].filter(
      (index) => steps.at(-1)![ports[index]] !== otherSteps.at(-1)![otherPorts[index]],
    );
    const own = causesOf(
      model,
      steps,
      differing.map((index) => ports[index]),
      this.context.budget,
    );
    const foreign = causesOf(
      otherModel,
      otherSteps,
      differing.map((index) => otherPorts[index]),
      this.context.budget,
    );
    if (differing.length === 0 || !own || !foreign?.isForced) return {};
    const partners = new Map(ports.map((port, index) => [port, otherPorts[index]]));
    return irrelevance(
      model,
      steps.length,
      (input, step) => own.needed[step][input] === 1 || foreign.needed[step][partners.get(input) ?? -1] === 1,
    );
  }
}

import { InputError, InternalError, LimitError } from '../../base/errors.js';
import type { Netlist } from '../../circuit/netlist.js';
import type { Valuation } from '../../decide/valuation.js';
import { not, variable } from '../../logic/build.js';
import type { Variable } from '../../logic/syntax.js';
import type { Trace } from '../../report/results.js';
import { equivalence, feasibility, refinement, type Pair, type Question } from '../../semantics/questions.js';
import type { Waveform } from '../../simulator/run.js';
import { Circuit, lengthNote } from '../circuit.js';
import type { Context } from '../context.js';
import type { sharedEnvironment } from '../environment/shared.js';
import { Difference, type Sides } from '../explain/difference.js';
import { warnOfReading, type Failure } from '../explain/readings.js';
import { firstDivergence } from '../explain/registers.js';
import { comeFromUnknown } from '../explain/unknowns.js';
import { wired, type Partners, type Wiring } from './wiring.js';

export interface PairSettings {
  /** Whether the second design's traces must be the first's too. */
  readonly both: boolean;
  /** What the user calls the two designs. */
  readonly files?: readonly string[];
  readonly readEnvironment?: typeof sharedEnvironment;
}

/** Two circuits with their ports matched, and the question whether the first's traces are the other's. */
export class CircuitPair {
  readonly circuits: readonly Circuit[];
  readonly question: Question;
  /** The outputs differ on the counterexample's inputs whatever the start values and each `x` are. */
  failsFromEveryStart = false;
  private readonly wiring: Wiring;

  constructor(
    readonly netlists: readonly Netlist[],
    readonly partners: Partners,
    readonly settings: PairSettings,
    private readonly context: Context,
  ) {
    const { readEnvironment } = settings;
    const end = variable('end', 1);
    const own = readEnvironment ? netlists.map((netlist) => ({ ...netlist, flat: netlist.flat.copy() })) : netlists;
    this.wiring = wired(
      own.map(({ flat }) => flat),
      partners,
      end,
      context,
      readEnvironment,
    );
    this.circuits = own.map((netlist) => new Circuit(netlist, end, context));
    const pair = this.pairOf(this.circuits);
    this.question = this.questionOf(this.circuits);
    if (pair.premises.length > 0 && !context.solver.findModel(feasibility(pair, this.wiring.resetSteps + 1)))
      throw new InputError('no run meets `--reset` and `--assume` for long enough to compare anything');
  }

  holds(): boolean {
    return !this.witnessAgainst(this.question);
  }

  /** A shortest counterexample. */
  refute(more: Partial<Trace> = {}): Trace | undefined {
    const { question } = this;
    const witness = this.witnessAgainst(question);
    if (!witness) return undefined;
    for (const side of this.settings.both ? [0, 1] : [0]) {
      const steps = this.circuits[side].replay(question.designs[side], witness);
      if (steps)
        return this.explain(
          side,
          steps,
          { ...more, ...lengthNote(witness) },
          this.circuits[1 - side].replayAttempt(question.designs[1 - side], witness),
        );
    }
    throw new InternalError('neither design has the trace that should tell them apart');
  }

  /** The names of the outputs of which every bit is among the variables. */
  outputsAmong(variables: readonly Variable[]): string[] {
    const [{ model, meaning }] = this.circuits;
    const among = new Set(variables);
    const isProved = (index: number): boolean =>
      index >= this.partners.inputCount &&
      meaning.variablesOf([this.wiring.ports[index][0]!]).every((bit) => among.has(bit));
    return this.partners.ports[0].filter((_, index) => isProved(index)).map((port) => model.names[port]);
  }

  /**
   * Checks that the other design lacks a run of the design on `side`, and says what it shows instead at the last step.
   * `attempt` is the run by which the engine had it try to follow.
   */
  explain(side: number, steps: Waveform, more: Partial<Trace>, attempt?: Waveform): Trace {
    const { context, circuits } = this;
    const [owner, other] = [circuits[side], circuits[1 - side]];
    const difference = new Difference({ owner, other, steps }, this.sidesOf(side), attempt, context);
    this.failsFromEveryStart = difference.isCertain;
    const failure: Failure = {
      losesTrace: (reading) => difference.isLostUnder(reading),
      holdsOf: (others) => !this.witnessAgainst(this.questionOf(others)),
    };
    try {
      if (!difference.isCertain) warnOfReading(circuits, failure, context);
      if (!difference.isCertain && comeFromUnknown(owner, steps, difference.outputs, context)) this.warnOfUnknown(side);
    } catch (error) {
      // The trace is confirmed by now, and worth more than the warnings about it.
      if (!(error instanceof LimitError)) throw error;
    }
    const trace = owner.trace(steps, this.partners.ports[side], {
      only: side === 0 ? 'first' : 'second',
      ...difference.details(),
      ...more,
    });
    const { nearest } = difference;
    if (!nearest) return trace;
    const runs = context.runs.get(trace)!;
    runs.splice(1 - side, 0, { model: other.model, steps: nearest });
    return Object.assign(trace, firstDivergence(runs));
  }

  private sidesOf(side: number): Sides {
    const { partners, wiring } = this;
    return {
      own: partners.ports[side],
      other: partners.ports[1 - side],
      inputCount: partners.inputCount,
      resetSteps: wiring.resetSteps,
      constrained: wiring.premises.flatMap(({ ports }) => ports.flatMap((port) => wiring.ports[port][side] ?? [])),
    };
  }

  private pairOf([first, second]: readonly Circuit[]): Pair {
    return { ...this.wiring, meanings: [first.meaning, second.meaning] };
  }

  private questionOf(circuits: readonly Circuit[]): Question {
    return (this.settings.both ? equivalence : refinement)(this.pairOf(circuits));
  }

  private witnessAgainst(question: Question): Valuation | undefined {
    return this.context.solver.findModel({ ...question, formula: not(question.formula) });
  }

  /** The design with the `x` allows more, so it is the one that the other may refine. */
  private warnOfUnknown(side: number): void {
    const { both, files = this.netlists.map(({ flat }) => flat.place.source.name) } = this.settings;
    const advice = both
      ? `; if it stands for "don't care", ask whether ${files[1 - side]} \`refines\` ${files[side]}`
      : '';
    this.context.warnings.add(`this failure comes from an \`x\` in ${files[side]}, which may be 0 or 1${advice}`);
  }
}

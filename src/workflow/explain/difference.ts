// A run of one design that the other lacks: the simulator's check of that, and what the other does instead.

import { InternalError } from '../../base/errors.js';
import type { Model, Signal } from '../../circuit/model.js';
import type { Reading } from '../../circuit/netlist.js';
import { spell } from '../../circuit/values.js';
import type { Trace } from '../../report/results.js';
import { causesOf } from '../../simulator/cause.js';
import type { Outcome, Script, Waveform } from '../../simulator/run.js';
import { UNSET } from '../../simulator/step.js';
import { ternaryEnding } from '../../simulator/ternary.js';
import { irrelevance, type Circuit } from '../circuit.js';
import type { Context } from '../context.js';

/** The partner ports of the design that has the run and of the other, with the inputs first. */
export interface Sides {
  readonly own: readonly Signal[];
  readonly other: readonly Signal[];
  readonly inputCount: number;
  readonly resetSteps: number;
  /** Those of the first design's signals that a reset or an assumption names. */
  readonly constrained: readonly Signal[];
}

const WORK_FOR_A_SEARCH = 20_000_000;

export class Difference {
  /** A run of the other design that agrees up to the last step. */
  readonly nearest?: Waveform;
  /** Some output differs at the last step, whatever both designs choose and however they start. */
  readonly isCertain: boolean;
  /** The indices of the ports that differ from the nearest run at the last step. */
  private readonly differing: readonly number[];

  constructor(
    private readonly run: { readonly owner: Circuit; readonly other: Circuit; readonly steps: Waveform },
    private readonly sides: Sides,
    attempt: Waveform | undefined,
    private readonly context: Context,
  ) {
    const { owner, other, steps } = run;
    const ending = (model: Model, ports: readonly Signal[]): number[] => {
      const values = ternaryEnding(model, this.script(ports).required, steps.length, context.budget);
      return ports.map((port) => values[port]);
    };
    const disagree = (one: readonly number[], another: readonly number[]): boolean =>
      one.some((value, index) => value !== UNSET && another[index] !== UNSET && value !== another[index]);
    this.isCertain = disagree(ending(owner.netlist.flat, sides.own), ending(other.netlist.flat, sides.other));
    const shown = sides.own.map((port) => steps.at(-1)![port]);
    if (!this.isCertain && !disagree(shown, ending(other.model, sides.other))) this.confirmBySearch();
    const nearest = (this.nearest = attempt && this.isFollowedBy(attempt) ? attempt : this.searchNearest());
    this.differing = [...shown.keys()].filter(
      (index) => nearest && nearest.at(-1)![sides.other[index]] !== shown[index],
    );
  }

  get outputs(): Signal[] {
    return this.differing.map((index) => this.sides.own[index]);
  }

  /** False only if the simulator sees that this is still a counterexample under the reading. */
  isLostUnder(reading: Reading): boolean {
    const { run, sides } = this;
    return (
      run.owner.run(this.script(sides.own), reading).kind !== 'run' ||
      run.other.run(this.script(sides.other), reading).kind !== 'none'
    );
  }

  details(): Partial<Trace> {
    const { nearest, sides } = this;
    const { names, domains } = this.run.owner.model;
    const entries = this.differing.map((index) => {
      const port = sides.own[index];
      return [names[port], spell(domains[port], nearest!.at(-1)![sides.other[index]])];
    });
    return { other: Object.fromEntries(entries), ...(nearest && this.irrelevant(nearest)) };
  }

  /** Holds the given partners to the run's values, and their outputs from the end of the reset up to `until`. */
  private script(ports: readonly Signal[], until = Infinity): Script {
    const { steps } = this.run;
    const { own, inputCount, resetSteps } = this.sides;
    const column = (index: number): number[] =>
      steps.map((values, step) =>
        index < inputCount || (step >= resetSteps && step < until) ? values[own[index]] : UNSET,
      );
    return { length: steps.length, required: new Map(ports.map((port, index) => [port, column(index)])) };
  }

  /** Backtracking over thousands of start values is hopeless, and must not use up the time for showing the trace. */
  private searchOther(script: Script): Outcome {
    return this.context.budget.attempt(WORK_FOR_A_SEARCH, () => this.run.other.run(script)) ?? { kind: 'undecided' };
  }

  private confirmBySearch(): void {
    const { other } = this.run;
    const outcome = this.searchOther(this.script(this.sides.other));
    if (outcome.kind === 'run' && outcome.endless)
      throw new InternalError('both designs have the trace that should tell them apart');
    if (outcome.kind !== 'none')
      this.context.warnings.add(
        `\`${other.model.name}\` has too many runs for the simulator to confirm that it lacks this trace`,
      );
  }

  private isFollowedBy(attempt: Waveform): boolean {
    const { required } = this.script(this.sides.other, attempt.length - 1);
    return [...required].every(([port, column]) =>
      attempt.every((values, step) => [UNSET, values[port]].includes(column[step])),
    );
  }

  private searchNearest(): Waveform | undefined {
    const { steps } = this.run;
    const { required } = this.script(this.sides.other);
    const preferred = (signal: Signal, step: number): number => Math.max(0, required.get(signal)?.[step] ?? 0);
    const outcome = this.searchOther({ ...this.script(this.sides.other, steps.length - 1), preferred });
    return outcome.kind === 'run' ? outcome.steps : undefined;
  }

  /** An input is irrelevant if neither design needs it for the outputs that differ, and the other has no choice in those. */
  private irrelevant(nearest: Waveform): Partial<Trace> {
    const { run, sides, differing, context } = this;
    const own = causesOf(run.owner.model, run.steps, this.outputs, context.budget);
    const foreign = causesOf(
      run.other.model,
      nearest,
      differing.map((index) => sides.other[index]),
      context.budget,
    );
    if (differing.length === 0 || !own || !foreign?.isForced) return {};
    const { inputs } = run.owner.model;
    if (sides.constrained.some((signal) => !inputs.includes(signal))) return {};
    const partners = new Map(sides.own.map((port, index) => [port, sides.other[index]]));
    const matters = (input: Signal, step: number): boolean =>
      sides.constrained.includes(input) ||
      own.needed[step][input] === 1 ||
      foreign.needed[step][partners.get(input) ?? -1] === 1;
    return irrelevance(run.owner.model, run.steps.length, matters);
  }
}

// Goes through the widths from the least on. A range in which the designs are regular is proved at once; a width at which
// that proof stops, or that belongs to no such range, is decided on its own. So the first failure met has the least width.

import { InputError, LimitError } from '../../base/errors.js';

import type { Netlist } from '../../circuit/netlist.js';
import { allOf } from '../../logic/build.js';
import type { Trace, Widths } from '../../report/results.js';
import { Irregular, Retry, Split, WidthCase } from '../../widths/cases.js';
import type { Context } from '../context.js';
import { proveFamily, type SystemGoal } from '../system/proofs.js';
import type { Inconclusive, TaskOutcome } from '../tasks.js';
import type { Reader, VerilogFamily } from './family.js';
import { TYPICAL_WIDTH, WIDEST_ALONE } from './range.js';
import { disagreement } from './readers.js';
import { Scene, type Staging, type WidthGoal } from './scene.js';

type Question = WidthGoal['question'];

export interface MemberClaim {
  readonly question?: Question;
  refute(): Trace | undefined;
}

export interface WidthQuestion {
  readonly families: readonly VerilogFamily[];
  members(width: number, reader: Reader): Promise<Netlist[]>;
  claimOf(members: readonly Netlist[], width: number): MemberClaim;
  /** Ways to prove a range, in turn. Each gives goals that together suffice, or nothing if it does not apply. */
  readonly proofs: readonly ((scene: Scene) => WidthGoal[] | undefined)[];
  /** The question for all time, if those fail. */
  asSystem(scene: Scene): SystemGoal;
}

/** After so many widths at which a proof stopped though the member is right, it is given up. */
const MOST_FALSE_ALARMS = 3;
/** A slice counts its way to each constant in a test of the width. */
const GREATEST_THRESHOLD = 1024;
const WORK_FOR_A_LOOK = 3_000_000;
/** Without a time limit, for one member when there is no proof to hope for. */
const WORK_FOR_ONE_WIDTH = 300_000_000;

/** The outcome of reading a range: `last` if it must end there, or the obstacle, or what `read` gave. */
export type Staged<Result> = { last: number } | { obstacle: InputError } | { result: Result };

export function staged<Result>(
  widths: WidthCase,
  staging: Omit<Staging, 'interleaves'>,
  context: Context,
  read: (scene: Scene) => Result,
): Staged<Result> {
  let obstacle: InputError | undefined;
  for (const layouts = [false, true]; layouts.length > 0;) {
    try {
      return { result: read(new Scene(widths, { ...staging, interleaves: layouts[0] }, context)) };
    } catch (error) {
      if (error instanceof Retry) continue;
      if (error instanceof Split && error.last <= GREATEST_THRESHOLD) return { last: error.last };
      if (error instanceof Split)
        obstacle ??= new InputError(`the design changes at a width over ${GREATEST_THRESHOLD}`);
      else if (error instanceof InputError) obstacle ??= error;
      else if (error instanceof Irregular) obstacle ??= new InputError(error.cause, error.place);
      else throw error;
      layouts.shift();
    }
  }
  return { obstacle: obstacle! };
}

function blamed({ message, location }: InputError): string {
  return `there is no proof for all widths: ${location ? `${location.file}:${location.line}: ` : ''}${message}`;
}

export class WidthSearch {
  /** The formulas that the verdict rests on. */
  private readonly questions: Question[] = [];
  /** All the values of the symbol below this are settled. */
  private next: number;
  /** Where the ranges that are still to come end, the nearest last. */
  private readonly ends = [Infinity];
  private readonly staging: Omit<Staging, 'interleaves'>;
  /** Why the members up to `alone` are decided one by one. */
  private reason?: string;
  private alone: number;
  private falseAlarms = 0;
  private lastRange = 0;
  /** The end of a range in which no invariant was found. */
  private givenUp = 0;
  /** That of the latest range, if it needed one. */
  private invariant?: readonly string[];

  constructor(
    private readonly asked: WidthQuestion,
    private readonly widths: Widths,
    private readonly context: Context,
  ) {
    this.alone = this.next = widths.from / widths.step;
    this.staging = { loops: new Map(), ...widths };
  }

  /** Valid exactly if the verdict was `holds`. */
  get question(): Question {
    return allOf(this.questions);
  }

  async refute(): Promise<TaskOutcome> {
    let outcome: TaskOutcome;
    try {
      outcome = await this.search();
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      outcome = this.undecided([this.reason ?? [], error.message].flat().join('; '));
    }
    if (outcome && 'reason' in outcome)
      this.questions.push({ variables: [], formula: { kind: 'constant', value: false } });
    return outcome;
  }

  private async search(): Promise<TaskOutcome> {
    const { asked, widths, context, ends } = this;
    while (this.next < Infinity) {
      const isNewRange = ends.at(-1)! < this.next && this.next > TYPICAL_WIDTH;
      while (ends.at(-1)! < this.next) ends.pop();
      if (this.next > this.alone && this.next < ends.at(-1)! && !(isNewRange && (await this.failsAtOnce()))) {
        if (!this.advance(new WidthCase(this.next, ends.at(-1)!))) return this.undecided(this.reason!);
        continue;
      }
      const outcome = await this.member(this.next * widths.step);
      if (outcome) return outcome;
      this.next++;
    }
    const reason = context.options.oneReader
      ? undefined
      : await disagreement(asked.families, widths, this.lastRange * widths.step, context);
    return reason === undefined ? this.invariant && { invariant: this.invariant } : { reason };
  }

  /** What changes at some width mostly goes wrong right there, and that one member shows it sooner than a proof does. */
  private async failsAtOnce(): Promise<boolean> {
    const { asked, context } = this;
    const width = this.next * this.widths.step;
    const forget = context.markWarnings();
    const claim = asked.claimOf(await asked.members(width, 'own'), width);
    const trace = context.budget.attempt(WORK_FOR_A_LOOK, () => claim.refute());
    forget();
    return trace !== undefined;
  }

  private undecided(reason: string): Inconclusive {
    const { from, step } = this.widths;
    const checked = (this.next - 1) * step;
    return checked >= from && checked < Infinity ? { reason, checked } : { reason };
  }

  /** Settles or cuts a range, or has its members decided one by one. False if none of these is left to do. */
  private advance(range: WidthCase): boolean {
    const { asked, context, staging } = this;
    const { step } = staging;
    let [reached, obstacle] = [undefined as number | undefined, undefined as InputError | undefined];
    for (const proof of asked.proofs) {
      const outcome = staged(range, staging, context, proof);
      if ('last' in outcome) return this.ends.push(outcome.last) > 0;
      if ('obstacle' in outcome) obstacle ??= outcome.obstacle;
      if (!('result' in outcome) || !outcome.result) continue;
      const stop = Math.min(...outcome.result.map((goal) => goal.leastFailure() ?? Infinity)) / step;
      reached = Math.max(reached ?? 0, stop);
      if (stop < Infinity) continue;
      return this.settle(
        range,
        outcome.result.map(({ question }) => question),
      );
    }
    // A program for MONA has only goals that are valid, so the widths before the stop get theirs.
    if (reached! > range.least && this.isRecorded) return this.ends.push(reached! - 1) > 0;
    // The first stop is mostly a real failure, which its member shows at less cost.
    if (reached !== undefined && this.falseAlarms > 0 && range.most > this.givenUp) {
      const outcome = staged(range, staging, context, asked.asSystem);
      if ('last' in outcome) return this.ends.push(outcome.last) > 0;
      const proof = 'result' in outcome ? proveFamily(outcome.result, context) : undefined;
      if (proof && 'invariant' in proof) return this.settle(range, [proof.certificate], proof.invariant);
      if (proof && !this.isRecorded) reached = Math.max(reached, proof.size / step);
      if (!proof) this.givenUp = range.most;
      if ('obstacle' in outcome) context.warnings.add(`no invariant is sought: ${outcome.obstacle.message}`);
    }
    if (reached !== undefined) this.alone = this.next = reached;
    if (reached !== undefined && this.falseAlarms++ < MOST_FALSE_ALARMS) return true;
    this.reason ??=
      reached === undefined
        ? blamed(obstacle!)
        : 'there is no proof for all widths: a step goes wrong from some state, and no invariant was found that rules it out';
    this.alone = Math.min(range.most, Math.floor(WIDEST_ALONE / step));
    return this.next <= this.alone;
  }

  private settle(range: WidthCase, questions: readonly Question[], invariant?: readonly string[]): true {
    this.questions.push(...questions);
    [this.lastRange, this.next, this.reason, this.invariant] = [range.least, range.most + 1, undefined, invariant];
    return true;
  }

  private get isRecorded(): boolean {
    const { emitMona, certificate } = this.context.options;
    return (emitMona ?? certificate) !== undefined;
  }

  private async member(width: number): Promise<Trace | undefined | Inconclusive> {
    const { asked, context } = this;
    const { options, budget, warnings } = context;
    const forget = context.markWarnings();
    const claim = asked.claimOf(await asked.members(width, 'own'), width);
    const isBounded = this.reason !== undefined && options.timeout === undefined;
    const outcome = budget.attempt(isBounded ? WORK_FOR_ONE_WIDTH : Infinity, () => ({ trace: claim.refute() }));
    if (!outcome) return this.undecided(`${this.reason}; width ${width} is too hard without a \`--timeout\``);
    if (claim.question && this.isRecorded) this.questions.push(claim.question);
    // Each member would repeat the first one's warnings in other words.
    if (!outcome.trace) return width > this.widths.from ? void forget() : undefined;
    if (options.oneReader) return Object.assign(outcome.trace, { width });
    let members: Netlist[];
    try {
      members = await asked.members(width, 'yosys');
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      warnings.add(
        `the counterexample rests on Elgot's own reader alone, as Yosys cannot read the design: ${error.message}`,
      );
      return Object.assign(outcome.trace, { width });
    }
    const reason = `at width ${width} it fails as Elgot's own reader takes the design, but not as Yosys does`;
    const trace = asked.claimOf(members, width).refute();
    return trace ? Object.assign(trace, { width }) : this.undecided(reason);
  }
}

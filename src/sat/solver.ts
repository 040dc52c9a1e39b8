// An incremental solver with conflict-driven clause learning. Circuits ask thousands of small questions of one large
// formula, so a question may name the variables that matter to it, and the rest are then never touched.

import type { Budget } from '../base/budget.js';
import { instantiate, PAUSED, SATISFIABLE, UNDECIDED, UNSATISFIABLE, type Instance } from './instance.js';

export interface SolveSettings {
  /** Give up after this many conflicts. */
  readonly conflicts?: number;
  /** The variables to assign. Any assignment to them that breaks no clause must extend to all the others. */
  readonly domain?: ArrayLike<number>;
}

const WORK_BETWEEN_PAUSES = 10_000;

/** A literal is a variable times two, plus one for its negation. */
export class SatSolver {
  variables = 0;
  conflicts = 0;
  /** Receives each learnt clause. Together they are a proof by unit propagation. */
  onLearn?: (clause: readonly number[]) => void;
  private readonly instance: Instance;
  /** The instance's memory, unless that has grown since. */
  private words?: Int32Array;
  private blamed: readonly number[] = [];
  private blamedSet?: ReadonlySet<number>;

  constructor(private readonly budget: Budget) {
    this.instance = instantiate(() => (this.words = undefined));
  }

  /** After `false`: assumptions that cannot hold together. */
  get core(): ReadonlySet<number> {
    return (this.blamedSet ??= new Set(this.blamed));
  }

  /** The positive literal of a new variable. */
  newLiteral(): number {
    this.variables++;
    return this.instance.newVariable() * 2;
  }

  add(literals: readonly number[]): void {
    this.send(literals);
    this.instance.add(literals.length);
  }

  /** After `true`, and until the next change: 1 if the literal is true, -1 if it is false, 0 outside the domain. */
  value(literal: number): number {
    return this.instance.valueOf(literal);
  }

  /** Makes a variable as likely to be decided early as `weight` conflicts would. */
  favour(variable: number, weight: number): void {
    this.instance.bump(variable, weight);
  }

  /** Whether the clauses and the assumptions can hold together, or nothing if that took too many conflicts. */
  solve(assumptions: readonly number[], { conflicts = Infinity, domain }: SolveSettings = {}): boolean | undefined {
    const { instance } = this;
    this.send(assumptions, domain);
    instance.ask(assumptions.length, domain ? domain.length : -1);
    const lastConflict = this.conflicts + conflicts;
    for (;;) {
      const outcome = instance.search(lastConflict, this.onLearn ? 0 : WORK_BETWEEN_PAUSES);
      this.conflicts = instance.conflictCount();
      if (outcome === PAUSED) this.onLearn?.(this.found());
      if (outcome === UNSATISFIABLE) {
        this.blamed = this.found();
        this.blamedSet = undefined;
      }
      this.budget.spend(instance.takeWork());
      if (outcome !== PAUSED) return outcome === UNDECIDED ? undefined : outcome === SATISFIABLE;
    }
  }

  private send(literals: readonly number[], domain?: ArrayLike<number>): void {
    const start = this.instance.inboxFor(literals.length + (domain?.length ?? 0));
    const words = (this.words ??= new Int32Array(this.instance.memory.buffer));
    for (let index = 0; index < literals.length; index++) words[start + index] = literals[index];
    if (domain) words.set(domain, start + literals.length);
  }

  private found(): number[] {
    const literals: number[] = [];
    for (let index = 0, size = this.instance.foundSize(); index < size; index++)
      literals.push(this.instance.foundAt(index));
    return literals;
  }
}

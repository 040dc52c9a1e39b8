// An incremental solver with conflict-driven clause learning. Circuits ask thousands of small questions of one large
// formula, so a question may name the variables that matter to it, and the rest are then never touched.

import type { Budget } from '../base/budget.js';
import { Activity } from './activity.js';
import { Analysis } from './analysis.js';
import { Trail } from './trail.js';

export interface SolveSettings {
  /** Give up after this many conflicts. */
  readonly conflicts?: number;
  /** The variables to assign. Any assignment to them that breaks no clause must extend to all the others. */
  readonly domain?: ArrayLike<number>;
}

const LEAST_CONFLICTS_BETWEEN_RESTARTS = 40;

export class SatSolver {
  variables = 0;
  conflicts = 0;
  /** After `false`: assumptions that cannot hold together. */
  core: ReadonlySet<number> = new Set();
  /** Receives each learnt clause. Together they are a proof by unit propagation. */
  onLearn?: (clause: readonly number[]) => void;
  readonly activity = new Activity();
  private readonly trail: Trail;
  private readonly analysis: Analysis;
  private readonly given: number[] = [];
  private contradictory = false;
  private domain?: ArrayLike<number>;
  private lastStamp = 0;
  /** The heap holds every open variable of the domain. It is filled only once a decision is needed. */
  private heapIsFull = false;
  private recentGlue = 0;
  private usualGlue = 0;
  private mostLearnt = 2000;
  private factsWhenCompacted = 0;

  constructor(private readonly budget: Budget) {
    this.trail = new Trail(budget);
    this.analysis = new Analysis(this.trail, this.activity);
  }

  /** The positive literal of a new variable. */
  newLiteral(): number {
    const { trail } = this;
    if (this.variables === trail.phases.length) {
      for (const part of [trail, this.activity, this.analysis]) part.reserve(Math.max(64, this.variables * 2));
    }
    trail.phases[this.variables] = 1;
    if (this.heapIsFull && !this.domain) this.activity.insert(this.variables);
    return this.variables++ * 2;
  }

  add(literals: readonly number[]): void {
    const { trail, given } = this;
    this.backtrack(0);
    let size = 0;
    for (const literal of literals) {
      let isNew = trail.values[literal] === 0;
      if (trail.values[literal] > 0) return;
      for (let index = 0; index < size; index++) {
        if (given[index] === (literal ^ 1)) return;
        if (given[index] === literal) isNew = false;
      }
      if (isNew) given[size++] = literal;
    }
    if (size > 1) trail.clauses.add(given, size, 0, 0);
    else if (size === 1) trail.assign(given[0], 0);
    else this.contradictory = true;
  }

  /** After `true`, and until the next change: 1 if the literal is true, -1 if it is false, 0 outside the domain. */
  value(literal: number): number {
    return this.trail.values[literal];
  }

  /** Whether the clauses and the assumptions can hold together, or nothing if that took too many conflicts. */
  solve(assumptions: readonly number[], { conflicts = Infinity, domain }: SolveSettings = {}): boolean | undefined {
    const { trail } = this;
    if (domain || this.domain) this.heapIsFull = false;
    this.backtrack(0);
    this.domain = domain;
    trail.domain = domain ? ++this.lastStamp : 0;
    for (let index = 0; domain && index < domain.length; index++) trail.stamps[domain[index]] = trail.domain;
    for (const assumption of assumptions) trail.stamps[assumption >> 1] = trail.domain;
    try {
      return this.search(assumptions, this.conflicts + conflicts);
    } finally {
      this.account(8 + ((domain?.length ?? 0) >> 3));
    }
  }

  private search(assumptions: readonly number[], lastConflict: number): boolean | undefined {
    const { trail } = this;
    let restartedAt = this.conflicts;
    for (;;) {
      const conflict = this.contradictory ? 0 : trail.propagate();
      const level = trail.levelStarts.length;
      if (this.contradictory || (conflict !== 0 && level === 0)) {
        this.contradictory = true;
        this.core = new Set();
        return false;
      }
      if (conflict !== 0) this.learn(conflict);
      else if (level === 0 && this.needsCleaning()) this.clean();
      else if (this.conflicts >= lastConflict) return undefined;
      else if (
        this.conflicts - restartedAt >= LEAST_CONFLICTS_BETWEEN_RESTARTS &&
        (this.recentGlue > this.usualGlue * 1.05 || this.needsCleaning())
      ) {
        restartedAt = this.conflicts;
        this.backtrack(this.needsCleaning() ? 0 : assumptions.length);
      } else {
        const literal = level < assumptions.length ? assumptions[level] : this.decision();
        if (literal < 0) return true;
        if (trail.values[literal] < 0) {
          this.core = this.analysis.blame(literal);
          return false;
        }
        trail.levelStarts.push(trail.length);
        if (trail.values[literal] === 0) trail.assign(literal, 0);
      }
    }
  }

  private learn(conflict: number): void {
    const { trail, analysis } = this;
    this.backtrack(analysis.learn(conflict, ++this.conflicts));
    const { learnt, glue } = analysis;
    this.onLearn?.(learnt);
    trail.assign(learnt[0], learnt.length > 1 ? trail.clauses.add(learnt, learnt.length, glue, this.conflicts) : 0);
    this.activity.decay();
    this.recentGlue += (glue - this.recentGlue) / Math.min(32, this.conflicts);
    this.usualGlue += (glue - this.usualGlue) / Math.min(4096, this.conflicts);
    this.account(30 + learnt.length);
  }

  private decision(): number {
    const { trail, activity, domain } = this;
    if (!this.heapIsFull) {
      activity.clear();
      const count = domain?.length ?? this.variables;
      for (let index = 0; index < count; index++) {
        const variable = domain ? domain[index] : index;
        if (trail.values[variable * 2] === 0) activity.insert(variable);
      }
      trail.visits += count * 8;
      this.heapIsFull = true;
    }
    while (activity.size > 0) {
      const variable = activity.takeBest();
      trail.visits += 8;
      if (trail.values[variable * 2] === 0) return variable * 2 + trail.phases[variable];
    }
    return -1;
  }

  private backtrack(level: number): void {
    const { trail } = this;
    if (trail.levelStarts.length <= level) return;
    const { values, phases, literals } = trail;
    const start = trail.levelStarts[level];
    for (let index = start; index < trail.length; index++) {
      const literal = literals[index];
      values[literal] = values[literal ^ 1] = 0;
      phases[literal >> 1] = literal & 1;
      if (this.heapIsFull) this.activity.insert(literal >> 1);
    }
    trail.length = trail.propagated = start;
    trail.levelStarts.length = level;
  }

  private needsCleaning(): boolean {
    const { clauses, levelStarts, length } = this.trail;
    const newFacts = (levelStarts[0] ?? length) - this.factsWhenCompacted;
    return clauses.learnt.length > this.mostLearnt || newFacts > 200 + (clauses.arenaEnd >> 8);
  }

  private clean(): void {
    const { clauses, values, length } = this.trail;
    if (clauses.learnt.length > this.mostLearnt) {
      clauses.forgetHalf();
      this.mostLearnt = Math.max(this.mostLearnt + 300, clauses.learnt.length * 0.75 + 1000);
    }
    clauses.compact(values);
    this.mostLearnt = Math.max(this.mostLearnt, clauses.learnt.length + 500);
    this.factsWhenCompacted = length;
    this.trail.visits += clauses.arenaEnd;
  }

  private account(extra: number): void {
    const work = (this.trail.visits >> 3) + extra;
    this.trail.visits = 0;
    this.budget.spend(work);
  }
}

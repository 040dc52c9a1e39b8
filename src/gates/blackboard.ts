import { InternalError } from '../base/errors.js';
import type { Run } from './system.js';

/** An engine at work. It yields often, so that others can take turns, and returns when it has no more to offer. */
export type Coroutine = Generator<void, void>;

/** Something that an engine has established about a machine. */
export interface Fact {
  /** No run of at most this many steps reaches a target. */
  readonly clear?: number;
  /** If any run reaches a target, one of at most this many steps does. */
  readonly depth?: number;
  /** A run that reaches one at its last step. */
  readonly run?: Run;
  /** Targets, by index, that no run reaches; or all of them. */
  readonly proved?: readonly number[];
  readonly safe?: boolean;
}

/** All that the engines have established. The answer is the same whichever of them contributed. */
export class Blackboard {
  clear = 0;
  run?: Run;
  readonly proved = new Set<number>();
  /** The engine that contributed last. */
  engine = 'sat';
  private depth = Infinity;

  constructor(
    private readonly targets: number,
    /** Runs of this length or more are of no interest. */
    readonly bound = Infinity,
    private readonly onFact?: (fact: Fact, engine: string) => void,
  ) {}

  get isSettled(): boolean {
    if (this.clear + 1 >= this.bound) return true;
    return this.run ? this.run.length === this.clear + 1 : this.proved.size === this.targets;
  }

  note(fact: Fact, engine: string): void {
    if (!this.isSettled) this.engine = engine;
    const { clear = 0, depth = Infinity, run, proved = [] } = fact;
    this.clear = Math.max(this.clear, clear);
    this.depth = Math.min(this.depth, depth);
    const safe = fact.safe || this.clear >= this.depth;
    if (run && run.length < (this.run?.length ?? Infinity)) this.run = run;
    for (const target of proved) this.proved.add(target);
    for (let target = 0; safe && target < this.targets; target++) this.proved.add(target);
    if (this.run && (this.run.length <= this.clear || this.proved.size === this.targets))
      throw new InternalError('two engines disagree');
    this.onFact?.(fact, engine);
  }
}

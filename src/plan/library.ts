import type { Budget } from '../base/budget.js';
import { memoized } from '../base/collections.js';
import type { Dfa } from '../automata/dfa.js';
import { rename } from '../automata/rename.js';
import type { Shape } from '../logic/dag.js';

/** An automaton whose track `i` is the predicate's variable `slots[i]`. */
export interface Entry {
  readonly dfa: Dfa;
  readonly slots: readonly number[];
}

/** Storage that outlives a run. */
export interface Shelf {
  /** A hash of the text that is safe as a file name, and for which collisions can be ruled out. */
  digest(text: string): string;
  load(key: string): Entry | undefined;
  save(key: string, entry: Entry): void;
}

/** Compiled predicates, keyed by all that they say and by none of their names. */
export class Library {
  /** Empty for a shape that holds a stepwise formula, which has no stable description. */
  private readonly keys = new Map<Shape, string>();

  constructor(
    private readonly shelf: Shelf,
    private readonly budget: Budget,
  ) {}

  automaton(shape: Shape, ranks: readonly number[], build: () => Dfa): Dfa {
    const key = this.keyOf(shape);
    if (key === '') return build();
    const entry = this.shelf.load(key);
    if (entry) return rename(entry.dfa, (track) => ranks[entry.slots[track]], this.budget);
    const dfa = build();
    this.shelf.save(key, {
      dfa: { ...dfa, tracks: [...dfa.tracks.keys()] },
      slots: dfa.tracks.map((rank) => ranks.indexOf(rank)),
    });
    return dfa;
  }

  private keyOf(shape: Shape): string {
    return memoized(this.keys, shape, () => {
      const operands = shape.operands.map(({ shape: inner, tracks, negated }) => [this.keyOf(inner), tracks, negated]);
      if (shape.operator.kind === 'stepwise' || operands.some(([key]) => key === '')) return '';
      return this.shelf.digest(JSON.stringify([shape.operator, shape.bound, operands]));
    });
  }
}

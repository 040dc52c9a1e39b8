import type { Budget } from '../base/budget.js';
import { memoized } from '../base/collections.js';
import type { Dfa } from '../automata/dfa.js';
import { rename } from '../automata/rename.js';
import type { Template } from '../logic/dag.js';

/** An automaton whose track `i` is the predicate's variable `slots[i]`. */
export interface CachedAutomaton {
  readonly dfa: Dfa;
  readonly slots: readonly number[];
}

/** Storage that outlives a run. */
export interface AutomatonCache {
  /** A hash of the text that is safe as a file name, and for which collisions can be ruled out. */
  digest(text: string): string;
  load(key: string): CachedAutomaton | undefined;
  save(key: string, entry: CachedAutomaton): void;
}

/** Compiled predicates, keyed by all that they say and by none of their names. */
export class Library {
  /** Empty for a template that holds a stepwise formula, which has no stable description. */
  private readonly keys = new Map<Template, string>();

  constructor(
    private readonly cache: AutomatonCache,
    private readonly budget: Budget,
  ) {}

  automaton(template: Template, ranks: readonly number[], build: () => Dfa): Dfa {
    const key = this.keyOf(template);
    if (key === '') return build();
    const entry = this.cache.load(key);
    if (entry) return rename(entry.dfa, (track) => ranks[entry.slots[track]], this.budget);
    const dfa = build();
    this.cache.save(key, {
      dfa: { ...dfa, tracks: [...dfa.tracks.keys()] },
      slots: dfa.tracks.map((rank) => ranks.indexOf(rank)),
    });
    return dfa;
  }

  private keyOf(template: Template): string {
    return memoized(this.keys, template, () => {
      const operands = template.operands.map(({ template: inner, tracks, negated }) => [
        this.keyOf(inner),
        tracks,
        negated,
      ]);
      if (template.operator.kind === 'stepwise' || operands.some(([key]) => key === '')) return '';
      return this.cache.digest(JSON.stringify([template.operator, template.bound, operands]));
    });
  }
}

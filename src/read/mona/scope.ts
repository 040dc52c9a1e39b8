import type { Place } from '../../base/source.js';
import type { Predicate, Variable } from '../../logic/syntax.js';
import type { TreeMode } from './tree-mode.js';

/** Where in a tree something may lie. */
export interface Universes {
  /** Without them, in any. */
  readonly names?: readonly string[];
  /** It depends on a call, and the predicate is being read for none. */
  readonly isParameter?: boolean;
  /** It is what a call gives a parameter, and so no restriction of the parameter's own. */
  readonly isArgument?: boolean;
}

/** A number is a constant. */
export type Declared = Variable | Predicate | Universes | number;

export interface GenericPredicate {
  /** For each parameter as written, whether it is a `universe`. Those are no parameters of an instance. */
  readonly areUniverses: readonly boolean[];
  instance(universes: readonly Universes[]): Predicate;
}

/** Names that come from outside the text, such as a design's signals. */
export interface Surroundings {
  /** What the name, or the quoted text, stands for. May throw to say why it cannot be used. */
  lookUp(name: string, place: Place): Variable | undefined;
  names(): Iterable<string>;
}

export class Scope {
  /** Bound variables without a restriction of their own, which the default one applies to. */
  readonly unrestricted: Variable[] = [];
  /** Some formula has an `export`. */
  exports = false;
  /** Present in tree mode. */
  trees?: TreeMode;
  /** The predicates whose bodies depend on the universes of their arguments. */
  readonly generic = new Map<Predicate, GenericPredicate>();
  private entries = new Map<string, Declared>();
  /** What each name meant before a nested declaration, the outermost first. */
  private hidden: (readonly [string, Declared | undefined])[] = [];

  constructor(readonly surroundings?: Surroundings) {}

  get(name: string): Declared | undefined {
    return this.entries.get(name);
  }

  names(): string[] {
    return [...this.entries.keys(), ...(this.surroundings?.names() ?? [])];
  }

  declare(name: string, declared: Declared): void {
    this.entries.set(name, declared);
  }

  /** Runs `body`, which may declare the given names, and then restores what they meant before. */
  nested<Result>(names: readonly string[], body: () => Result): Result {
    const depth = this.hidden.length;
    for (const name of names) this.hidden.push([name, this.entries.get(name)]);
    try {
      return body();
    } finally {
      this.unwind(depth);
    }
  }

  /** Runs `body` with only the global names. */
  outermost<Result>(body: () => Result): Result {
    const { entries, hidden } = this;
    [this.entries, this.hidden] = [new Map(entries), [...hidden]];
    this.unwind(0);
    try {
      return body();
    } finally {
      [this.entries, this.hidden] = [entries, hidden];
    }
  }

  private unwind(depth: number): void {
    while (this.hidden.length > depth) {
      const [name, earlier] = this.hidden.pop()!;
      if (earlier === undefined) this.entries.delete(name);
      else this.entries.set(name, earlier);
    }
  }
}

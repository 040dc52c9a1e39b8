// What MONA's external formats for word and tree automata share, and the formula that imports either.

import { memoized } from '../base/collections.js';
import { HIGH, LOW, TRACK, type Dfa, type Edge } from '../base/dfa-layout.js';
import { InputError } from '../base/errors.js';
import type { Place, Source } from '../base/source.js';
import type { TreeAutomaton } from '../base/trees/layout.js';
import { didYouMean, listed } from '../base/words.js';
import { exists, variable } from '../logic/build.js';
import type { Formula, Order, Variable } from '../logic/syntax.js';

/** Track `i` of the automaton is the `i`-th variable. */
export interface Stored<Automaton> {
  readonly names: readonly string[];
  readonly orders: readonly Order[];
  readonly automaton: Automaton;
}

/** A leaf has the track -1, and its state in `low`. */
interface WrittenNode {
  readonly track: number;
  readonly low: number;
  readonly high: number;
}

export class Fields {
  private readonly pattern = /\S+/g;
  private offset = 0;

  constructor(private readonly source: Source) {}

  error(message: string): InputError {
    return new InputError(message, { source: this.source, offset: this.offset });
  }

  fault(message: string): InputError {
    return this.error(`this is not a MONA automaton: ${message}`);
  }

  peek(): string {
    const { lastIndex } = this.pattern;
    const word = this.word();
    this.pattern.lastIndex = lastIndex;
    return word;
  }

  word(): string {
    const match = this.pattern.exec(this.source.text);
    this.offset = match?.index ?? this.source.text.length;
    if (!match) throw this.fault('it ends too early');
    return match[0];
  }

  label(text: string): this {
    if (text.split(' ').some((word) => this.word() !== word)) throw this.fault(`expected \`${text}\``);
    return this;
  }

  integer(least: number, most: number = this.source.text.length): number {
    const value = Number(this.word());
    if (!Number.isInteger(value) || value < least || value > most)
      throw this.fault(`expected a number from ${least} to ${most}`);
    return value;
  }

  list<Item>(length: number, item: () => Item): Item[] {
    return Array.from({ length }, item);
  }

  diagrams(size: number, variables: number, states: number): WrittenNode[] {
    return this.list(size, () => {
      const track = this.integer(-1, variables - 1);
      return { track, low: this.integer(0, track < 0 ? states - 1 : size - 1), high: this.integer(0, size) };
    });
  }

  /** Gives the edge for a written node, whose diagram it appends to `nodes`. */
  copier(written: readonly WrittenNode[], nodes: number[], stateOf: (leaf: number) => number): (index: number) => Edge {
    const edges = new Map<number, Edge>();
    const edgeOf = (index: number, above: number): Edge => {
      const { track, low, high } = written[index] ?? { track: -2 };
      if (track === -1) return ~stateOf(low);
      if (track <= above) throw this.fault('its diagrams do not test the variables in order');
      return memoized(edges, index, () => {
        const [lowEdge, highEdge] = [edgeOf(low, track), edgeOf(high, track)];
        const node = nodes.length;
        nodes[node + TRACK] = track;
        nodes[node + LOW] = lowEdge;
        nodes[node + HIGH] = highEdge;
        return node;
      });
    };
    return (index) => edgeOf(index, -1);
  }
}

/** A stored tree automaton reads a position as the set of its marks. */
function singletonOf(position: Variable): Variable {
  const set = variable(position.name, 2);
  set.restriction = { kind: 'sameSet', left: set, right: { kind: 'set', elements: [{ from: position }] } };
  return set;
}

/** `import(file, name -> actual, ...)`. */
export function importFormula(
  file: string,
  { names, orders, automaton }: Stored<Dfa | TreeAutomaton>,
  place: Place,
  pairs: readonly { name: string; place: Place; actual: Variable }[],
): Formula {
  for (const { name, place, actual } of pairs) {
    if (!names.includes(name))
      throw new InputError(`${file} has no variable \`${name}\``, place, didYouMean(name, names));
    const order = orders[names.indexOf(name)];
    if (order !== actual.order)
      throw new InputError(`type mismatch: \`${name}\` is a \`var${order}\` in ${file}`, place);
  }
  const actuals = new Map(pairs.map(({ name, actual }) => [name, actual]));
  const missing = names.filter((name) => !actuals.has(name));
  if (missing.length > 0) throw new InputError(`nothing is given for ${listed(missing)} of ${file}`, place);
  const given = names.map((name) => actuals.get(name)!);
  const sets = given.map((actual) => ('spaces' in automaton && actual.order === 1 ? singletonOf(actual) : actual));
  const singletons = sets.filter((set, index) => set !== given[index]);
  return exists(singletons, { kind: 'import', file, automaton, names, arguments: sets });
}

// MONA's external format for automata.

import { memoized } from '../base/collections.js';
import { HIGH, LOW, TRACK, type Dfa, type Edge } from '../base/dfa-layout.js';
import { InputError } from '../base/errors.js';
import type { Place, Source } from '../base/source.js';
import { didYouMean, listed } from '../base/words.js';
import type { Formula, Order, Variable } from '../logic/syntax.js';

class Fields {
  private readonly pattern = /\S+/g;
  private offset = 0;

  constructor(private readonly source: Source) {}

  fault(message: string): InputError {
    return new InputError(`this is not a MONA automaton: ${message}`, { source: this.source, offset: this.offset });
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
}

export function readDfa(source: Source): { names: string[]; orders: Order[]; automaton: Dfa } {
  const fields = new Fields(source);
  const variables = fields.label('MONA DFA number of variables:').integer(0);
  const names = fields.label('variables:').list(variables, () => fields.word());
  const orders = fields.label('orders:').list(variables, () => fields.integer(0, 2) as Order);
  const states = fields.label('states:').integer(1);
  const start = fields.label('initial:').integer(0, states - 1);
  const size = fields.label('bdd nodes:').integer(1);
  const finals = fields.label('final:').list(states, () => fields.integer(-1, 1));
  const behaviour = fields.label('behaviour:').list(states, () => fields.integer(0, size - 1));
  const written = fields.label('bdd:').list(size, () => {
    const track = fields.integer(-1, variables - 1);
    return { track, low: fields.integer(0, track < 0 ? states - 1 : size - 1), high: fields.integer(0, size) };
  });
  fields.label('end');

  const swapped = (state: number): number => (state === 0 ? start : state === start ? 0 : state);
  const nodes: number[] = [];
  const edges = new Map<number, Edge>();
  const edgeOf = (index: number, above: number): Edge => {
    const { track, low, high } = written[index] ?? { track: -2 };
    if (track === -1) return ~swapped(low);
    if (track <= above) throw fields.fault('its diagrams do not test the variables in order');
    return memoized(edges, index, () => {
      const [lowEdge, highEdge] = [edgeOf(low, track), edgeOf(high, track)];
      const node = nodes.length;
      nodes[node + TRACK] = track;
      nodes[node + LOW] = lowEdge;
      nodes[node + HIGH] = highEdge;
      return node;
    });
  };
  const roots = Int32Array.from(behaviour, (_, state) => edgeOf(behaviour[swapped(state)], -1));
  const statuses = Int8Array.from(finals, (_, state) => finals[swapped(state)]);
  return { names, orders, automaton: { tracks: [...names.keys()], statuses, roots, nodes: Int32Array.from(nodes) } };
}

/** `import(file, name -> actual, ...)`. */
export function importFormula(
  file: Source,
  place: Place,
  pairs: readonly { name: string; place: Place; actual: Variable }[],
): Extract<Formula, { kind: 'import' }> {
  const { names, orders, automaton } = readDfa(file);
  for (const { name, place, actual } of pairs) {
    if (!names.includes(name))
      throw new InputError(`${file.name} has no variable \`${name}\``, place, didYouMean(name, names));
    const order = orders[names.indexOf(name)];
    if (order !== actual.order)
      throw new InputError(`type mismatch: \`${name}\` is a \`var${order}\` in ${file.name}`, place);
  }
  const actuals = new Map(pairs.map(({ name, actual }) => [name, actual]));
  const missing = names.filter((name) => !actuals.has(name));
  if (missing.length > 0) throw new InputError(`nothing is given for ${listed(missing)} of ${file.name}`, place);
  return { kind: 'import', file: file.name, automaton, names, arguments: names.map((name) => actuals.get(name)!) };
}

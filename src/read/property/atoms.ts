// The atoms of a property, resolved against a flat model.

import { range } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import type { Place } from '../../base/source.js';
import { didYouMean } from '../../base/words.js';
import { hasValue, type Condition } from '../../circuit/condition.js';
import type { Domain, Model, Signal } from '../../circuit/model.js';
import { describeDomain, isBoolean, unite, valueNamed } from '../../circuit/values.js';
import { numberIn } from './numbers.js';

export interface Spelling {
  readonly text: string;
  readonly place: Place;
}

/** One signal, or the wires of a vector with the most significant first. */
export interface Wires extends Spelling {
  readonly signals: readonly Signal[];
  readonly isVector: boolean;
}

/** Verilog's `v[3]` is `v<3>` in the netlists that VIS reads, and an element of a memory is `m<*3*>`. */
function signalNamed({ signals }: Model, name: string): Signal | undefined {
  const last = name.replace(/\[(-?\d+)\]$/, '<$1>');
  const spellings = [name, last, last.replace(/\[(\d+)\]/g, '<*$1*>'), name.replace(/\[(\d+)\]/g, '<*$1*>')];
  return spellings.map((spelling) => signals.get(spelling)).find((signal) => signal !== undefined);
}

/** The highest and lowest index of the wires `name[i]`. */
function boundsOfBus({ signals }: Model, name: string): number[] | undefined {
  const indices = [...signals.keys()]
    .flatMap((each) => (each.startsWith(name) && /^[[<](-?\d+)[\]>]$/.exec(each.slice(name.length))?.[1]) || [])
    .map(Number);
  return indices.length > 0
    ? [Math.max, Math.min].map((extreme) => indices.reduce((one, other) => extreme(one, other)))
    : undefined;
}

export function namesWires(model: Model, name: string): boolean {
  return signalNamed(model, name) !== undefined || model.vectors.has(name) || boundsOfBus(model, name) !== undefined;
}

export function wiresNamed(model: Model, { text, place }: Spelling, written?: readonly number[]): Wires {
  const declared = written || model.signals.has(text) ? undefined : model.vectors.get(text);
  if (declared) return { text, place, signals: declared, isVector: true };
  const bounds = written ?? (signalNamed(model, text) === undefined ? boundsOfBus(model, text) : undefined);
  const count = bounds ? Math.min(Math.abs(bounds[0] - bounds[1]), model.names.length) + 1 : 1;
  const names = bounds
    ? range(count).map((index) => `${text}[${bounds[0] + index * Math.sign(bounds[1] - bounds[0])}]`)
    : [text];
  const signals = names.map((name) => {
    const signal = signalNamed(model, name);
    if (signal === undefined)
      throw new InputError(
        `\`${model.name}\` has no signal \`${name}\``,
        place,
        didYouMean(name, [...model.vectors.keys(), ...model.signals.keys()]),
      );
    if (bounds && !isBoolean(model.domains[signal]))
      throw new InputError(`\`${name}\` is not Boolean, so it cannot be part of a vector`, place);
    return signal;
  });
  return { text, place, signals, isVector: bounds !== undefined };
}

function vectorIs({ signals, text: name }: Wires, word: Spelling): Condition {
  const { text, place } = word;
  const number = numberIn(word);
  if (number === undefined)
    throw new InputError(
      `\`${text}\` is not a number`,
      place,
      "write a vector as `5`, `b101` or `3'd5`, or compare two with `==`",
    );
  if (number >> BigInt(signals.length) > 0n)
    throw new InputError(`\`${text}\` does not fit in the ${signals.length} bits of \`${name}\``, place);
  const operands = signals.map((signal, index): Condition => {
    const bit = Number((number >> BigInt(signals.length - 1 - index)) & 1n);
    return hasValue(signal, bit);
  });
  return { kind: 'and', operands };
}

/** The value that a word names, or spells as a literal of Verilog. */
export function valueIn(domain: Domain, word: Spelling): number | undefined {
  const named = valueNamed(domain, word.text);
  const number = named === undefined && word.text.includes("'") ? numberIn(word) : undefined;
  return number === undefined ? named : valueNamed(domain, String(number));
}

export function isOneOf(model: Model, wires: Wires, words: readonly Spelling[]): Condition {
  if (wires.isVector) return { kind: 'or', operands: words.map((word) => vectorIs(wires, word)) };
  const [signal] = wires.signals;
  const domain = model.domains[signal];
  const values = words.map((word) => {
    const { text, place } = word;
    const value = valueIn(domain, word);
    if (value !== undefined) return [[value, value] as const];
    const hint = model.signals.has(text) ? 'compare two signals with `==`' : didYouMean(text, domain.names ?? []);
    throw new InputError(`\`${wires.text}\` has no value \`${text}\`: it has ${describeDomain(domain)}`, place, hint);
  });
  return { kind: 'is', signal, values: unite(values) };
}

export function isHigh(model: Model, wires: Wires): Condition {
  if (!wires.isVector && isBoolean(model.domains[wires.signals[0]])) return hasValue(wires.signals[0], 1);
  throw new InputError(
    `\`${wires.text}\` is not a Boolean signal`,
    wires.place,
    `compare it with a value, as in \`${wires.text}=...\``,
  );
}

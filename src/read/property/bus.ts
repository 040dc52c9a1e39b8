import { range } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import type { Source } from '../../base/source.js';
import { hasValue, type Condition } from '../../circuit/condition.js';
import { widthOf } from '../../circuit/core.js';
import type { Domain, Model } from '../../circuit/model.js';
import { wiresNamed, type Wires } from './atoms.js';

const MOST_VALUES = 2 ** 16;

/** The bits of a vector, or of the code of a signal's value, as conditions, the most significant first. */
export function bitsOf({ domains }: Model, { signals, isVector, text, place }: Wires): Condition[] {
  if (isVector) return signals.map((signal) => hasValue(signal, 1));
  const [signal] = signals;
  const domain = domains[signal];
  if (domain.size > MOST_VALUES)
    throw new InputError(`\`${text}\` has over ${MOST_VALUES} values, too many to be taken as a number`, place);
  const weights = range(widthOf(domain)).map((bit) => 2 ** bit);
  return weights.reverse().map((weight): Condition => {
    const starts = range(Math.ceil((domain.size - weight) / (2 * weight))).map((block) => (2 * block + 1) * weight);
    return { kind: 'is', signal, values: starts.map((start) => [start, Math.min(start + weight, domain.size) - 1]) };
  });
}

/** A signal, a vector `v[7:0]`, or all the wires `v[i]`. */
export function readBus(source: Source, model: Model): { bits: Condition[]; domain?: Domain } {
  const place = { source, offset: 0 };
  const [, text, ...written] = /^\s*(.*?)(?:\[ *(-?\d+) *: *(-?\d+) *\])?\s*$/s.exec(source.text)!;
  const wires = wiresNamed(model, { text, place }, written[0] ? written.map(Number) : undefined);
  return { bits: bitsOf(model, wires), domain: wires.isVector ? undefined : model.domains[wires.signals[0]] };
}

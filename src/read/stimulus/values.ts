import { InputError } from '../../base/errors.js';
import { counted, didYouMean } from '../../base/words.js';
import type { Model } from '../../circuit/model.js';
import { UNSET } from '../../simulator/step.js';
import { describeDomain, valueNamed } from '../../circuit/values.js';
import type { Wires } from '../property/atoms.js';
import { isOpen, type Field } from './column.js';

/** A spreadsheet may write 1 as 1.0. */
function withoutPoint(text: string): string {
  return text.replace(/^(\d+)\.0+$/, '$1');
}

function bitsIn({ text, place }: Field, { text: name, signals }: Wires): number[] {
  const digits = withoutPoint(text).replace(/^b/, '0b');
  const fault = (message: string): InputError => new InputError(message, place, 'write `5`, `0x5` or `0b101`');
  if (!/^(\d+|0b[01]+|0x[\da-f]+)$/i.test(digits)) throw fault(`\`${name}\` has no value \`${text}\``);
  if (/^0+1[01]+$/.test(digits)) throw fault(`\`${text}\` could be binary or decimal`);
  const bits = BigInt(digits).toString(2).padStart(signals.length, '0');
  if (bits.length > signals.length)
    throw fault(`\`${text}\` does not fit in the ${counted(signals.length, 'bit')} of \`${name}\``);
  return Array.from(bits, Number);
}

/** The value that a cell gives each of the wires. */
export function valuesIn(cell: Field, wires: Wires, model: Model): number[] {
  const { text, place } = cell;
  if (wires.isVector) return isOpen(text) ? wires.signals.map(() => UNSET) : bitsIn(cell, wires);
  const domain = model.domains[wires.signals[0]];
  const value = valueNamed(domain, text) ?? valueNamed(domain, withoutPoint(text));
  if (value !== undefined || isOpen(text)) return [value ?? UNSET];
  throw new InputError(
    `\`${wires.text}\` has no value \`${text}\`: it has ${describeDomain(domain)}`,
    place,
    didYouMean(text, domain.names ?? []),
  );
}

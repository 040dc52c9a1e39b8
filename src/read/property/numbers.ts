import { InputError } from '../../base/errors.js';
import type { Spelling } from './atoms.js';

const PREFIXES: Readonly<Record<string, string>> = { b: '0b', o: '0o', d: '', h: '0x' };
const VERILOG_LITERAL = /^(\d*)'(b[01_]+|o[0-7_]+|d[\d_]+|h[\da-f_]+)$/i;

/** The number that a word spells as `5`, `b101`, `0x5` or Verilog's `4'd5`, if it does. */
export function numberIn({ text, place }: Spelling): bigint | undefined {
  if (/^b[01]+$/.test(text)) return BigInt(`0${text}`);
  if (/^(\d+|0x[\da-f]+)$/i.test(text)) return BigInt(text);
  const [, size, based] = VERILOG_LITERAL.exec(text) ?? [];
  if (!based || based[1] === '_') return undefined;
  const number = BigInt(PREFIXES[based[0].toLowerCase()] + based.slice(1).replaceAll('_', ''));
  // Verilog would drop the high bits, which nobody means in a property.
  if (size && number.toString(2).length > Number(size))
    throw new InputError(`\`${text}\` does not fit in its own ${size} bits`, place);
  return number;
}

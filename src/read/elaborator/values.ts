// What an expression evaluates to. Whoever holds a value knows its width and sign.

import { InputError } from '../../base/errors.js';
import type { Place } from '../../base/source.js';
import { HIGH, X, Z, type Net } from '../../hardware/gates.js';
import { Irregular } from '../../widths/cases.js';
import { fixed, isFixed, NOUGHT, type Linear } from '../../widths/linear.js';
import { bitsOf, hasFixedWidth, MOST_BITS, vectorOf, type Vector, type Vectors } from '../../widths/vectors.js';

/**
 * An integer, or one that depends on the parameter, stands for its low bits in two's complement. What is irregular is
 * kept as a value, and thrown only if it is used.
 */
export type Value = bigint | Linear | Vector | Irregular;

export interface Sized {
  readonly width: Linear;
  readonly isSigned: boolean;
}

export interface Typed extends Sized {
  readonly value: Value;
}

export const INTEGER: Sized = { width: fixed(32), isSigned: true };

const MAY_WRAP = 'a number that depends on the parameter may wrap round';

export function isVector(value: Value): value is Vector {
  return Array.isArray(value);
}

export function isLinear(value: Value): value is Linear {
  return typeof value === 'object' && 'constant' in value;
}

/** The number must fit an `integer` at every width that a vector can have. That also keeps its arithmetic exact. */
function unwrapped(linear: Linear): Linear {
  const { constant, width, turn, position } = linear;
  const growth = Math.abs(width) + Math.abs(turn) + Math.abs(position);
  if (Math.abs(constant) + growth * MOST_BITS < 2 ** 31) return linear;
  throw new Irregular(MAY_WRAP);
}

export function valueOfLinear(linear: Linear): Value {
  return isFixed(linear) ? BigInt(linear.constant) : unwrapped(linear);
}

export function linearOf(value: Value): Linear | undefined {
  return typeof value === 'bigint' ? fixed(Number(value)) : isLinear(value) ? value : undefined;
}

export function bitLength(value: bigint): number {
  return value === 0n || value === -1n ? 0 : (value < 0n ? ~value : value).toString(2).length;
}

/** A literal such as `12`, `4'sb1x0z` or `'hff`. One without a size, such as `'1` or `'bx`, `fills` any width. */
export function literalOf(text: string, place: Place): Typed & { readonly fills?: Net } {
  const plain = text.replace(/[\s_]/g, '').toLowerCase();
  if (/^\d+$/.test(plain))
    return { value: BigInt(plain), width: fixed(Math.max(32, bitLength(BigInt(plain)) + 1)), isSigned: true };
  const [, size, sign, base = 'b', digits] = /^(\d*)'(s?)([bodh])?([\da-fxz?]+)$/.exec(plain) ?? [];
  if (!digits || size === '0') throw new InputError(`\`${text}\` is no integer`, place);
  const perDigit = { b: 1, o: 3, h: 4 }[base];
  const spelt = (digit: string): string =>
    /[xz?]/.test(digit) ? digit.repeat(perDigit ?? 1) : parseInt(digit, 16).toString(2).padStart(perDigit!, '0');
  const binary = base === 'd' && /^\d+$/.test(digits) ? BigInt(digits).toString(2) : Array.from(digits, spelt).join('');
  const netOf = (digit: string): Net => (digit === 'x' ? X : /\d/.test(digit) ? Number(digit) : Z);
  const isBare = plain.length === 2;
  const width = size ? Number(size) : isBare ? 1 : Math.max(32, binary.length);
  const bits = binary.padStart(width, /\d/.test(binary[0]) ? '0' : binary[0]).slice(-width);
  const isKnown = /^[01]+$/.test(bits);
  const value = isKnown
    ? (sign ? BigInt.asIntN : BigInt.asUintN)(width, BigInt(`0b${bits}`))
    : vectorOf(Array.from(bits, netOf).reverse());
  const fills = isBare || (!size && /\D/.test(binary)) ? netOf(bits[0]) : undefined;
  return { value, width: fixed(width), isSigned: sign !== '', fills: fills === HIGH && !isBare ? undefined : fills };
}

export function stringOf(text: string): Typed {
  const bytes = new TextEncoder().encode(
    text.slice(1, -1).replace(/\\(.)/g, (_, letter: string) => ({ n: '\n', t: '\t' })[letter] ?? letter),
  );
  return {
    value: bytes.reduce((value, byte) => (value << 8n) | BigInt(byte), 0n),
    width: fixed(8 * Math.max(1, bytes.length)),
    isSigned: false,
  };
}

export class Values {
  constructor(private readonly vectors: Vectors) {}

  vector(value: Value, width: Linear): Vector {
    if (value instanceof Irregular) throw value;
    if (isLinear(value)) throw new Irregular('the parameter or a loop variable is used as data');
    return typeof value === 'bigint' ? this.vectors.constant(value, width) : value;
  }

  /** An integer becomes the very number that its bits mean in the type, or else a vector. Known bits become an integer. */
  normal(value: Value, { width, isSigned }: Sized): Value {
    const { widths } = this.vectors;
    if (value instanceof Irregular) throw value;
    if (isLinear(value)) {
      if (widths.isAtMost(INTEGER.width, width) && (isSigned || widths.isAtMost(NOUGHT, value)))
        return unwrapped(value);
      throw new Irregular(MAY_WRAP);
    }
    if (isVector(value)) {
      if (!hasFixedWidth(value) || value.some(({ fill }) => fill! > HIGH)) return value;
      return this.normal(BigInt(`0b0${bitsOf(value, 'this').reverse().join('')}`), { width, isSigned });
    }
    if (isFixed(width)) return (isSigned ? BigInt.asIntN : BigInt.asUintN)(width.constant, value);
    const fits = (isSigned || value >= 0n) && widths.isAtMost(fixed(bitLength(value) + Number(isSigned)), width);
    return fits ? value : this.vector(value, width);
  }

  /** The low `width` bits of a value that is extended as an operand of the given sign is. */
  extended(typed: Typed, width: Linear, isSigned: boolean): Value {
    const { value } = typed;
    if (value instanceof Irregular) throw value;
    if (isVector(value)) return this.vectors.resized(value, width, isSigned);
    if (typed.isSigned === isSigned || this.vectors.widths.isSurelyAtMost(width, typed.width)) return value;
    const recast = this.normal(value, { width: typed.width, isSigned });
    return isVector(recast) ? this.vectors.resized(recast, width, isSigned) : recast;
  }
}

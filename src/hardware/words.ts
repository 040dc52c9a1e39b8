// Verilog's operators on vectors, as gates, with the rules of IEEE 1800, clause 11.4, for `x`.

import { range } from '../base/collections.js';
import { HIGH, LOW, X, type Gates, type Net } from './gates.js';

/** Bits, the least significant first. */
export type Word = readonly Net[];

export function resized(word: Word, width: number, isSigned = false): Net[] {
  const fill = isSigned ? (word.at(-1) ?? LOW) : LOW;
  return range(width).map((bit) => word[bit] ?? fill);
}

export function constantWord(value: bigint | number, width: number): Net[] {
  return range(width).map((bit) => Number((BigInt(value) >> BigInt(bit)) & 1n));
}

export function inverted(word: Word): Net[] {
  return word.map((net) => net ^ 1);
}

/** Operands have one width, unless one is an amount or an exponent. */
export class Words {
  constructor(private readonly gates: Gates) {}

  mux(select: Net, then: Word, otherwise: Word): Net[] {
    return then.map((net, bit) => this.gates.mux(select, net, otherwise[bit]));
  }

  anyUnknown(word: Word): Net {
    return this.gates.any(word.map((net) => this.gates.probe('isUnknown', net)));
  }

  /** The result, but all `x` if any bit of the operands is unknown. */
  spoilt(result: Word, ...operands: Word[]): Net[] {
    const isUnknown = this.anyUnknown(operands.flat());
    return result.map((net) => this.gates.mux(isUnknown, X, net));
  }

  parity(word: Word): Net {
    const parity = word.reduce((sum, net) => this.gates.xor(sum, net), LOW);
    // A lone `z` must come out as `x`.
    return this.spoilt([parity], word)[0];
  }

  equal(left: Word, right: Word): Net {
    return this.gates.all(left.map((net, bit) => this.gates.xor(net, right[bit]) ^ 1));
  }

  /** `===`, for which `x` and `z` are values like any other. */
  identical(left: Word, right: Word): Net {
    const { gates } = this;
    const code = (net: Net): Net[] => {
      const isFloating = gates.probe('isFloating', net);
      const isUnknown = gates.or(gates.probe('isUnknown', net), isFloating);
      return [isUnknown, isFloating, gates.and(gates.probe('known', net), isUnknown ^ 1)];
    };
    return this.equal(left.flatMap(code), right.flatMap(code));
  }

  less(left: Word, right: Word, isSigned: boolean): Net {
    const biased = (word: Word): Word => (isSigned ? word.with(-1, word.at(-1)! ^ 1) : word);
    const isAtLeast = this.ripple(biased(left), inverted(biased(right)), HIGH).at(-1)!;
    return this.spoilt([isAtLeast ^ 1], left, right)[0];
  }

  sum(left: Word, right: Word): Net[] {
    return this.spoilt(this.ripple(left, right, LOW).slice(0, -1), left, right);
  }

  difference(left: Word, right: Word): Net[] {
    return this.spoilt(this.ripple(left, inverted(right), HIGH).slice(0, -1), left, right);
  }

  product(left: Word, right: Word): Net[] {
    return this.spoilt(this.multiplied(left, right), left, right);
  }

  /** Rounds toward zero. Both are `x` if the divisor is zero. */
  division(dividend: Word, divisor: Word, isSigned: boolean): { quotient: Net[]; remainder: Net[] } {
    const { gates } = this;
    const [dividendSign, divisorSign] = [dividend, divisor].map((word) => (isSigned ? word.at(-1)! : LOW));
    const subtrahend = inverted([...this.negatedIf(divisorSign, divisor), LOW]);
    const quotient: Net[] = [];
    let remainder = resized([], dividend.length);
    for (const net of this.negatedIf(dividendSign, dividend).reverse()) {
      const minuend = [net, ...remainder];
      const trial = this.ripple(minuend, subtrahend, HIGH);
      quotient.unshift(trial.at(-1)!);
      remainder = this.mux(quotient[0], trial.slice(0, dividend.length), minuend);
    }
    const isDefined = gates.any(divisor);
    const finished = (word: Word, sign: Net): Net[] =>
      this.spoilt(
        this.negatedIf(sign, word).map((net) => gates.mux(isDefined, net, X)),
        dividend,
        divisor,
      );
    return {
      quotient: finished(quotient, gates.xor(dividendSign, divisorSign)),
      remainder: finished(remainder, dividendSign),
    };
  }

  /** By repeated squaring. Under a negative exponent, a base of 0 gives `x`, and any but 1 and -1 gives 0. */
  power(base: Word, isBaseSigned: boolean, exponent: Word, isExponentSigned: boolean): Net[] {
    const { gates } = this;
    const one = constantWord(1, base.length);
    let [power, square] = [one, base];
    exponent.slice(0, exponent.findLastIndex((net) => net !== LOW) + 1).forEach((net, bit) => {
      if (bit > 0) square = bit > base.length ? square : this.multiplied(square, square);
      if (net !== LOW) power = this.mux(net, this.multiplied(power, square), power);
    });
    const isUnit = gates.or(this.equal(base, one), isBaseSigned ? gates.all(base) : LOW);
    const otherwise = gates.mux(gates.any(base), LOW, X);
    const reciprocal = power.map((net) => gates.mux(isUnit, net, otherwise));
    return this.spoilt(this.mux(isExponentSigned ? exponent.at(-1)! : LOW, reciprocal, power), base, exponent);
  }

  shiftedRight(word: Word, amount: Word, fill: Net): Net[] {
    return this.spoilt(this.barrel(word, amount, fill), amount);
  }

  shiftedLeft(word: Word, amount: Word): Net[] {
    return this.shiftedRight(word.toReversed(), amount, LOW).reverse();
  }

  /** `width` bits from a position that may be negative. Outside the word, and at an unknown position, they are `fill`. */
  window(word: Word, position: Word, isSigned: boolean, width: number, fill: Net): Net[] {
    const { gates } = this;
    const isNegative = isSigned ? position.at(-1)! : LOW;
    const magnitude = isSigned ? position.slice(0, -1) : position;
    const padded = range(Math.max(width, word.length)).map((bit) => word[bit] ?? fill);
    const right = this.barrel(padded, magnitude, fill);
    // The complement of a negative number is one less than its distance from zero.
    const once = [fill, ...padded].slice(0, width).reverse();
    const left = isSigned ? this.barrel(once, inverted(magnitude), fill).reverse() : right;
    const isUnknown = this.anyUnknown(position);
    return range(width).map((bit) => gates.mux(isUnknown, fill, gates.mux(isNegative, left[bit], right[bit])));
  }

  private barrel(word: Word, amount: Word, fill: Net): Net[] {
    const stages = 32 - Math.clz32(word.length - 1);
    let shifted = word;
    amount.slice(0, stages).forEach((net, stage) => {
      shifted = shifted.map((own, bit, before) => this.gates.mux(net, before[bit + 2 ** stage] ?? fill, own));
    });
    const isPastTheEnd = this.gates.any(amount.slice(stages));
    return shifted.map((net) => this.gates.mux(isPastTheEnd, fill, net));
  }

  /** The sum's bits, then the carry out. */
  ripple(left: Word, right: Word, carryIn: Net): Net[] {
    const { gates } = this;
    let carry = carryIn;
    const sum = left.map((net, bit) => {
      const before = carry;
      carry = gates.or(gates.and(net, right[bit]), gates.and(gates.or(net, right[bit]), before));
      return gates.xor(gates.xor(net, right[bit]), before);
    });
    return [...sum, carry];
  }

  private multiplied(left: Word, right: Word): Net[] {
    let product = resized([], left.length);
    right.forEach((factor, shift) => {
      if (factor === LOW) return;
      const row = left.map((_, bit) => (bit < shift ? LOW : this.gates.and(left[bit - shift], factor)));
      product = this.ripple(product, row, LOW).slice(0, -1);
    });
    return product;
  }

  private negatedIf(condition: Net, word: Word): Net[] {
    const flipped = word.map((net) => this.gates.xor(net, condition));
    return this.ripple(flipped, resized([], word.length), condition).slice(0, -1);
  }
}

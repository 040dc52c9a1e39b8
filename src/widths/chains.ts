// Operators whose bits depend on their neighbours. Each carries a little state along the vector, on buses of its own.

import { range } from '../base/collections.js';
import { HIGH, LOW, type Gates, type Net } from '../hardware/gates.js';
import { constantWord, Words } from '../hardware/words.js';
import { Irregular, type Span } from './cases.js';
import { fixed, isFixed, minus, NOUGHT, plus, POSITION, substituted, TURN, UNIT, type Linear } from './linear.js';
import { bitsOf, hasFixedWidth, vectorOf, type Segment, type Vector, type Vectors } from './vectors.js';

/** From the state and one bit of each operand, the next state and a bit of the result. */
type Stage = (state: readonly Net[], bits: readonly Net[]) => { state: Net[]; bit: Net };

export interface Multiple {
  readonly factor: bigint;
  readonly vector: Vector;
}

const GREATEST_TOTAL = 1n << 20n;

/** Adds bits that stand in the column of their weight, with one full adder for each bit too many (Wallace, 1964). */
function columnSum(columns: Net[][], gates: Gates): Net[] {
  return columns.map((column, digit) => {
    while (column.length > 1) {
      const [one, other, third = LOW] = column.splice(0, 3);
      const differ = gates.xor(one, other);
      column.push(gates.xor(differ, third));
      columns[digit + 1]?.push(gates.mux(differ, third, one));
    }
    return column[0] ?? LOW;
  });
}

export class Chains {
  private readonly words: Words;

  constructor(private readonly vectors: Vectors) {
    this.words = new Words(vectors.gates);
  }

  reduced(gate: 'and' | 'or' | 'xor', vector: Vector): Net {
    const { gates, widths } = this.vectors;
    const neutral = gate === 'and' ? HIGH : LOW;
    const combine = (one: Net, other: Net): Net => gates[gate](one, other);
    const whole = (segment: Segment): Net => {
      const { length, fill } = segment;
      if (fill === neutral) return neutral;
      if (isFixed(length)) return bitsOf([segment], 'this').reduce(combine, neutral);
      if (fill !== undefined && gate !== 'xor') return widths.isAtMost(UNIT, length) ? fill : neutral;
      if (length.turn !== 0) return this.reducedInLoop(segment, combine, neutral);
      return this.scan([[segment]], [neutral], ([state], [bit]) => ({ state: [combine(state, bit)], bit })).state[0];
    };
    return vector.map(whole).reduce(combine, neutral);
  }

  isEqual(left: Vector, right: Vector): Net {
    return (
      this.reduced(
        'or',
        this.vectors.bitwise([left, right], ([one, other]) => this.vectors.gates.xor(one, other)),
      ) ^ 1
    );
  }

  isLess(left: Vector, right: Vector, isSigned: boolean): Net {
    const { vectors } = this;
    const { gates } = vectors;
    if ([left, right].every(hasFixedWidth))
      return this.words.less(bitsOf(left, 'this'), bitsOf(right, 'this'), isSigned);
    const stage: Stage = ([less], [one, other]) => ({
      state: [gates.mux(gates.xor(one, other), other, less)],
      bit: LOW,
    });
    const [less] = this.scan([left, right], [LOW], stage, 1).state;
    return isSigned ? gates.xor(less, gates.xor(vectors.topOf(left), vectors.topOf(right))) : less;
  }

  /** Whether at least two bits are 1. */
  hasSeveralOnes(vector: Vector): Net {
    const { gates } = this.vectors;
    const stage: Stage = ([some, several], [bit]) => ({
      state: [gates.or(some, bit), gates.or(several, gates.and(some, bit))],
      bit,
    });
    return this.scan([vector], [LOW, LOW], stage, 2).state[1];
  }

  /** A sum of constant multiples of vectors of one width, with a single carry that is a small number. `-x` is `~x + 1`. */
  sum(multiples: readonly Multiple[]): Vector {
    const { vectors } = this;
    const sizes = multiples.map(({ factor }) => (factor < 0n ? -factor : factor));
    const total = sizes.reduce((sum, size) => sum + size, 0n);
    const start = multiples.reduce((sum, { factor }) => (factor < 0n ? sum - factor : sum), 0n);
    if (total > GREATEST_TOTAL) throw new Irregular('a constant factor is too large');
    const length = (start > total - 1n ? start : total - 1n).toString(2).length;
    const stage: Stage = (carry, bits) => {
      const columns = range(length + 1).map((digit) => [
        ...carry.slice(digit, digit + 1),
        ...bits.flatMap((net, index) =>
          (sizes[index] >> BigInt(digit)) & 1n ? [net ^ Number(multiples[index].factor < 0n)] : [],
        ),
      ]);
      const [bit, ...state] = columnSum(columns, vectors.gates);
      return { bit, state };
    };
    return this.scan(
      multiples.map(({ vector }) => vector),
      constantWord(start, length),
      stage,
      length + 1,
    ).result;
  }

  /** Where the operands stay the same, the state comes to rest within `settling` bits, and no bus is needed. */
  private scan(
    operands: readonly Vector[],
    start: readonly Net[],
    stage: Stage,
    settling = Infinity,
  ): { state: readonly Net[]; result: Vector } {
    const { vectors } = this;
    const { buses, widths } = vectors;
    let state = start;
    const parts = vectors.aligned(operands).map((segments): Vector => {
      const [{ length }] = segments;
      const bitsAt = (offset: Linear): Net[] => segments.map((segment) => segment.at(offset));
      const advance = (): Net => {
        const next = stage(state, bitsAt(NOUGHT));
        state = next.state;
        return next.bit;
      };
      if (isFixed(length)) return vectorOf(range(length.constant).map(advance));
      if (settling < Infinity && length.width < 0 && segments.every(({ fill }) => fill !== undefined)) {
        if (!widths.isAtMost(fixed(settling), length))
          throw new Irregular('a constant is only just wider than a vector');
        const first = vectorOf(range(settling).map(advance));
        return [...first, ...vectors.fill(minus(length, settling), advance())];
      }
      const carried = state.map(() => buses.lanes(length.width));
      const stateAt = (offset: Linear): Net[] => carried.map((lanes) => buses.bit(lanes, offset));
      const define = (offset: Linear, values: readonly Net[], span?: Span): void =>
        stateAt(offset).forEach((target, index) => buses.define(target, values[index], span));
      buses.along(length, (offset, span) =>
        define(plus(offset, 1), stage(stateAt(offset), bitsAt(offset)).state, span),
      );
      define(NOUGHT, state);
      state = stateAt(length);
      return vectors.run(length, (offset) => stage(stateAt(offset), bitsAt(offset)).bit);
    });
    return { state, result: vectors.joined(...parts) };
  }

  /** In a loop, the bits up to the turn or from it on. All turns share one chain, and each taps it. */
  private reducedInLoop({ length, at }: Segment, combine: (one: Net, other: Net) => Net, neutral: Net): Net {
    const { buses, widths } = this.vectors;
    const { from, to } = widths.turns!;
    const lanes = buses.lanes(1);
    const tap = (index: Linear): Net => buses.bit(lanes, index);
    if (length.turn === 1) {
      buses.define(tap(NOUGHT), neutral);
      buses.define(tap(plus(POSITION, 1)), combine(tap(POSITION), at(POSITION)), {
        from: NOUGHT,
        to: minus(substituted(length, 'turn', to), 1),
      });
      return tap(length);
    }
    if (length.turn !== -1) throw new Irregular('the width of a vector grows faster than the loop around it');
    const end = plus(length, TURN);
    buses.define(tap(end), neutral);
    buses.define(tap(POSITION), combine(tap(plus(POSITION, 1)), at(minus(POSITION, TURN))), {
      from,
      to: minus(end, 1),
    });
    return tap(TURN);
  }
}

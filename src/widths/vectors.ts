// Vectors of symbolic width, as a few segments. A segment makes the gates for any of its bits on demand, so that slices,
// concatenations and bitwise operators need no bus of their own.

import { memoized, range } from '../base/collections.js';
import { LOW, X, type Gates, type Net } from '../hardware/gates.js';
import type { Buses, Lanes } from './buses.js';
import { Irregular, type WidthCase } from './cases.js';
import { fixed, isFixed, keyOf, minus, NOUGHT, plus, UNIT, type Linear } from './linear.js';

export interface Segment {
  /** Never negative, but it may be 0 for some widths or turns. */
  readonly length: Linear;
  at(offset: Linear): Net;
  /** If all its bits are this one. */
  readonly fill?: Net;
}

/** The least significant first. */
export type Vector = readonly Segment[];

export const MOST_BITS = 1_000_000;

function filled(length: Linear, fill: Net): Segment {
  return { length, fill, at: () => fill };
}

export function vectorOf(bits: readonly Net[]): Vector {
  return bits.map((net) => filled(UNIT, net));
}

export function widthOf(vector: Vector): Linear {
  return vector.reduce((width, { length }) => plus(width, length), NOUGHT);
}

export function hasFixedWidth(vector: Vector): boolean {
  return vector.every(({ length }) => isFixed(length));
}

/** `what` names the operation that needs each bit on its own. */
export function bitsOf(vector: Vector, what: string): Net[] {
  if (!hasFixedWidth(vector)) throw new Irregular(`${what} needs a fixed width`);
  return vector.flatMap(({ length, fill }) => (length === UNIT ? fill! : range(length.constant).map(() => fill!)));
}

export class Vectors {
  readonly gates: Gates;
  readonly widths: WidthCase;

  constructor(readonly buses: Buses) {
    this.gates = buses.gates;
    this.widths = buses.widths;
  }

  /** At one width, every segment is one bit. */
  fill(length: Linear, net: Net): Vector {
    if (isFixed(length) && length.constant > MOST_BITS) throw new Irregular(`a vector has more than ${MOST_BITS} bits`);
    if (this.widths.isSingle) return new Array<Segment>(length.constant).fill(filled(UNIT, net));
    return this.widths.isSurelyAtMost(length, NOUGHT) ? [] : [filled(length, net)];
  }

  run(length: Linear, at: Segment['at']): Vector {
    if (isFixed(length)) return vectorOf(range(length.constant).map((offset) => at(fixed(offset))));
    const known = new Map<string, Net>();
    return this.widths.isSurelyAtMost(length, NOUGHT)
      ? []
      : [{ length, at: (offset) => memoized(known, keyOf(offset), () => at(offset)) }];
  }

  onLanes(lanes: Lanes, length: Linear, start = NOUGHT): Vector {
    return this.run(length, (offset) => this.buses.bit(lanes, plus(start, offset)));
  }

  /** The low bits of an integer in two's complement. */
  constant(value: bigint, width: Linear): Vector {
    const bits: Net[] = [];
    let rest = value;
    for (; rest !== 0n && rest !== -1n && !this.widths.isSurelyAtMost(width, fixed(bits.length)); rest >>= 1n)
      bits.push(Number(rest & 1n));
    return this.slice(this.joined(vectorOf(bits)), NOUGHT, width, Number(rest & 1n));
  }

  joined(...parts: Vector[]): Vector {
    if (this.widths.isSingle) return ([] as Vector).concat(...parts);
    const segments: Segment[] = [];
    for (const segment of parts.flat()) {
      const last = segments.at(-1);
      if (segment.fill === undefined || last?.fill !== segment.fill) segments.push(segment);
      else segments[segments.length - 1] = filled(plus(last.length, segment.length), segment.fill);
    }
    return segments;
  }

  /** The first `count` bits, or all if there are fewer, and the rest. */
  split(vector: Vector, count: Linear): [Vector, Vector] {
    if (this.widths.isSingle) return [vector.slice(0, count.constant), vector.slice(count.constant)];
    let left = count;
    for (const [index, segment] of vector.entries()) {
      if (this.widths.isSurelyAtMost(left, NOUGHT)) return [vector.slice(0, index), vector.slice(index)];
      if (!this.widths.precedes(segment.length, left)) {
        const [low, high] = [this.part(segment, NOUGHT, left), this.part(segment, left, minus(segment.length, left))];
        return [
          [...vector.slice(0, index), ...low],
          [...high, ...vector.slice(index + 1)],
        ];
      }
      left = minus(left, segment.length);
    }
    return [vector, []];
  }

  /** Outside the vector the bits are `outside`. */
  slice(vector: Vector, from: Linear, length: Linear, outside = X): Vector {
    if (!this.widths.precedes(NOUGHT, from)) {
      const below = this.widths.lesser(minus(NOUGHT, from), length);
      return this.joined(this.fill(below, outside), this.slice(vector, NOUGHT, minus(length, below), outside));
    }
    const inside = this.widths.isSingle
      ? vector.slice(from.constant, from.constant + length.constant)
      : this.split(this.split(vector, from)[1], length)[0];
    return this.joined(inside, this.fill(minus(length, widthOf(inside)), outside));
  }

  resized(vector: Vector, width: Linear, isSigned: boolean): Vector {
    const [kept] = this.split(vector, width);
    const missing = minus(width, widthOf(kept));
    if (this.widths.isSurelyAtMost(missing, NOUGHT)) return kept;
    return this.joined(kept, this.fill(missing, isSigned ? this.topOf(vector) : LOW));
  }

  topOf(vector: Vector): Net {
    const last = vector.findLast(({ length }) => this.widths.isAtMost(UNIT, length));
    return last ? last.at(minus(last.length, 1)) : LOW;
  }

  /** Cuts vectors of one width at the same places. Each entry has one segment of each. */
  aligned(vectors: readonly Vector[]): Segment[][] {
    if (this.widths.isSingle) return vectors[0].map((_, index) => vectors.map((vector) => vector[index]));
    const rows: Segment[][] = [];
    for (let rests = vectors; rests.every((rest) => rest.length > 0);) {
      const length = rests.map(([first]) => first.length).reduce((least, each) => this.widths.lesser(least, each));
      const heads = rests.map(([first]) => this.part(first, NOUGHT, length));
      const count = Math.max(...heads.map((head) => head.length));
      const apart = (head: Vector): Vector => (head.length === count ? head : vectorOf(bitsOf(head, 'this')));
      const cut = heads.map(apart);
      for (const index of range(count)) rows.push(cut.map((head) => head[index]));
      rests = rests.map(([first, ...others]) => [...this.part(first, length, minus(first.length, length)), ...others]);
    }
    return rows;
  }

  bitwise(vectors: readonly Vector[], gate: (bits: Net[]) => Net): Vector {
    const row = (segments: Segment[]): Vector => {
      const [{ length }] = segments;
      const at = (offset: Linear): Net => gate(segments.map((segment) => segment.at(offset)));
      return segments.every(({ fill }) => fill !== undefined) ? [filled(length, at(NOUGHT))] : this.run(length, at);
    };
    return this.joined(this.aligned(vectors).flatMap(row));
  }

  mux(select: Net, then: Vector, otherwise: Vector): Vector {
    return then === otherwise
      ? then
      : this.bitwise([then, otherwise], ([one, other]) => this.gates.mux(select, one, other));
  }

  /** Replaces the bits from an offset on. Those that fall outside are lost. */
  withPart(vector: Vector, from: Linear, part: Vector): Vector {
    if (!this.widths.precedes(NOUGHT, from))
      return this.withPart(vector, NOUGHT, this.split(part, minus(NOUGHT, from))[1]);
    const [low, rest] = this.split(vector, from);
    const [old, high] = this.split(rest, widthOf(part));
    return this.joined(low, this.split(part, widthOf(old))[0], high);
  }

  private part(segment: Segment, from: Linear, length: Linear): Vector {
    if (segment.fill !== undefined) return this.fill(length, segment.fill);
    return this.run(length, (offset) => segment.at(plus(from, offset)));
  }
}

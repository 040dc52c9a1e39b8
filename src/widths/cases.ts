// A design is read for one range of widths at a time, in which every test on an index has one answer. A test that has
// two ends the reading: the range is cut in two, or the loop gives up its first or last turns, and it starts again.

import type { Place } from '../base/source.js';
import { isFixed, minus, substituted, type Linear } from './linear.js';

/** The design is no regular family, or not one that Elgot can see. */
export class Irregular {
  constructor(
    readonly cause: string,
    public place?: Place,
  ) {}
}

/** The widths up to `last` must be read apart from the rest. */
export class Split {
  constructor(readonly last: number) {}
}

/** Something has been learnt about how to read a loop. */
export class Retry {}

export interface Span {
  readonly from: Linear;
  /** Included. */
  readonly to: Linear;
}

/** The turns of a loop that are read as one. There is at least one. */
export interface Turns extends Span {
  /** Has some more turns at one end read on their own. */
  peel(end: keyof Span, count: number): never;
  /** Has the loop read from its other end, unless it already is: an index runs against the turn. */
  mirror(): void;
}

export class WidthCase {
  turns?: Turns;

  constructor(
    readonly least: number,
    readonly most: number,
  ) {}

  get isSingle(): boolean {
    return this.least === this.most;
  }

  /** False also where it depends on the width or the turn. */
  isSurelyAtMost(left: Linear, right: Linear): boolean {
    const gap = minus(right, left);
    const least =
      gap.turn === 0 ? gap : this.turns && substituted(gap, 'turn', gap.turn > 0 ? this.turns.from : this.turns.to);
    if (!least || least.position !== 0) return false;
    return least.constant + (least.width === 0 ? 0 : least.width * (least.width > 0 ? this.least : this.most)) >= 0;
  }

  isAtMost(left: Linear, right: Linear): boolean {
    if (isFixed(left) && isFixed(right)) return left.constant <= right.constant;
    if (this.isSurelyAtMost(left, right)) return true;
    if (this.isSurelyAtMost(minus(right, -1), left)) return false;
    const gap = minus(right, left);
    const { constant, width, turn, position } = gap;
    if (position !== 0 || (turn !== 0 && !this.turns)) throw new Irregular('an index depends on another');
    if (turn === 0) throw new Split(width > 0 ? Math.ceil(-constant / width) - 1 : Math.floor(constant / -width));
    for (const end of ['from', 'to'] as const) {
      const there = substituted(gap, 'turn', this.turns![end]);
      if (isFixed(there)) this.turns!.peel(end, Math.max(1, Math.floor(Math.abs(there.constant / turn))));
    }
    throw new Irregular('a test changes its answer in the middle of a loop');
  }

  isEqual(left: Linear, right: Linear): boolean {
    return this.isAtMost(left, right) && this.isAtMost(right, left);
  }

  /** Whether `left` may be taken as the lesser. Where they can be equal, either will do. */
  precedes(left: Linear, right: Linear): boolean {
    return this.isSurelyAtMost(left, right) || (!this.isSurelyAtMost(right, left) && this.isAtMost(left, right));
  }

  lesser(left: Linear, right: Linear): Linear {
    return this.precedes(left, right) ? left : right;
  }

  greater(left: Linear, right: Linear): Linear {
    return this.precedes(left, right) ? right : left;
  }
}

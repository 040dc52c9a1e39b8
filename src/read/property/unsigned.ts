// Unsigned numbers as lists of conditions, the most significant bit first.

import type { Condition } from '../../circuit/condition.js';

export type Unsigned = readonly Condition[];

const ZERO: Condition = { kind: 'or', operands: [] };
const ONE: Condition = { kind: 'and', operands: [] };

export function constantBits(number: bigint): Unsigned {
  return Array.from(number.toString(2), (digit) => (digit === '1' ? ONE : ZERO));
}

/** The bits of equal weight, with zeros before the narrower number. */
function columns(left: Unsigned, right: Unsigned): [Condition, Condition][] {
  const width = Math.max(left.length, right.length);
  const at = (bits: Unsigned, column: number): Condition => bits[column - width + bits.length] ?? ZERO;
  return Array.from({ length: width }, (_, column) => [at(left, column), at(right, column)]);
}

export function areEqual(one: Unsigned, other: Unsigned): Condition {
  return { kind: 'and', operands: columns(one, other).map(([left, right]) => ({ kind: 'iff', left, right })) };
}

export function isLess(one: Unsigned, other: Unsigned): Condition {
  return columns(one, other).reduceRight((isRestLess: Condition, [left, right]): Condition => {
    const operands: Condition[] = [{ kind: 'not', operand: left }, right];
    const isNoGreater: Condition = { kind: 'or', operands };
    return {
      kind: 'or',
      operands: [
        { kind: 'and', operands },
        { kind: 'and', operands: [isNoGreater, isRestLess] },
      ],
    };
  }, ZERO);
}

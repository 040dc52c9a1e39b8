// The meaning of Yosys's word-level cells, one line a cell. Yosys has already applied Verilog's rules for widths and
// signs, and gives the results as parameters.

import { LOW, X, type Gates, type Net } from '../../hardware/gates.js';
import { inverted, resized, type Word, type Words } from '../../hardware/words.js';

/** A cell's inputs, by Yosys's names for them, and the width of its output. */
export interface Operands {
  readonly a: Word;
  readonly b: Word;
  readonly s: Word;
  readonly isASigned: boolean;
  readonly isBSigned: boolean;
  readonly width: number;
}

/** A result that is too narrow is filled with zeros, and one that is too wide is cut. */
type Operator = (operands: Operands, words: Words, gates: Gates) => Word;
type Binary<Result> = (left: Word, right: Word, words: Words, isSigned: boolean) => Result;

function extended(operate: Binary<Word>, widthOf = ({ width }: Operands): number => width): Operator {
  return (operands, words) => {
    const isSigned = operands.isASigned && operands.isBSigned;
    const [left, right] = [operands.a, operands.b].map((word) => resized(word, widthOf(operands), isSigned));
    return operate(left, right, words, isSigned);
  };
}

const widest = ({ a, b, width }: Operands): number => Math.max(a.length, b.length, width);
const ownWidth = ({ a, isASigned, width }: Operands): Word => resized(a, Math.max(a.length, width), isASigned);

/** An `x` in a bit that is cut off spoils the result all the same. */
function arithmetic(operate: Binary<Word>): Operator {
  return (operands, words, gates) => {
    const cut = [operands.a, operands.b].map((word) => word.slice(operands.width));
    return words.spoilt(extended(operate)(operands, words, gates), ...cut);
  };
}

function bitwise(gate: 'and' | 'or' | 'xor'): Operator {
  return (operands, words, gates) =>
    extended((left, right) => left.map((net, bit) => gates[gate](net, right[bit])))(operands, words, gates);
}

function comparison(compare: Binary<Net>): Operator {
  return extended((...given) => [compare(...given)], widest);
}

const shiftLeft: Operator = (operands, words) => words.shiftedLeft(ownWidth(operands), operands.b);

export const OPERATORS: Readonly<Record<string, Operator | undefined>> = {
  $pos: ownWidth,
  $buf: ownWidth,
  $not: (operands) => inverted(ownWidth(operands)),
  $neg: (operands, words) => words.difference(resized([], widest(operands)), ownWidth(operands)),
  $and: bitwise('and'),
  $or: bitwise('or'),
  $xor: bitwise('xor'),
  $xnor: (...given) => inverted(bitwise('xor')(...given)),
  $reduce_and: ({ a }, _, gates) => [gates.all(a)],
  $reduce_or: ({ a }, _, gates) => [gates.any(a)],
  $reduce_bool: ({ a }, _, gates) => [gates.any(a)],
  $reduce_xor: ({ a }, words) => [words.parity(a)],
  $reduce_xnor: ({ a }, words) => [words.parity(a) ^ 1],
  $logic_not: ({ a }, _, gates) => [gates.any(a) ^ 1],
  $logic_and: ({ a, b }, _, gates) => [gates.and(gates.any(a), gates.any(b))],
  $logic_or: ({ a, b }, _, gates) => [gates.or(gates.any(a), gates.any(b))],
  $eq: comparison((left, right, words) => words.equal(left, right)),
  $ne: comparison((left, right, words) => words.equal(left, right) ^ 1),
  $eqx: comparison((left, right, words) => words.identical(left, right)),
  $nex: comparison((left, right, words) => words.identical(left, right) ^ 1),
  $lt: comparison((left, right, words, isSigned) => words.less(left, right, isSigned)),
  $gt: comparison((left, right, words, isSigned) => words.less(right, left, isSigned)),
  $le: comparison((left, right, words, isSigned) => words.less(right, left, isSigned) ^ 1),
  $ge: comparison((left, right, words, isSigned) => words.less(left, right, isSigned) ^ 1),
  $add: arithmetic((left, right, words) => words.sum(left, right)),
  $sub: arithmetic((left, right, words) => words.difference(left, right)),
  $mul: arithmetic((left, right, words) => words.product(left, right)),
  $div: extended((left, right, words, isSigned) => words.division(left, right, isSigned).quotient, widest),
  $mod: extended((left, right, words, isSigned) => words.division(left, right, isSigned).remainder, widest),
  $pow: (operands, words) => words.power(ownWidth(operands), operands.isASigned, operands.b, operands.isBSigned),
  $shl: shiftLeft,
  $sshl: shiftLeft,
  $shr: (operands, words) => words.shiftedRight(ownWidth(operands), operands.b, LOW),
  $sshr: (operands, words) =>
    words.shiftedRight(ownWidth(operands), operands.b, operands.isASigned ? operands.a.at(-1)! : LOW),
  // These two come from selects: the first makes the mask and the data of a write, and the second reads.
  $shift: (operands, words) => words.window(ownWidth(operands), operands.b, operands.isBSigned, operands.width, LOW),
  $shiftx: ({ a, b, isBSigned, width }, words) => words.window(a, b, isBSigned, width, X),
  $mux: ({ a, b, s }, words) => words.mux(s[0], b, a),
};

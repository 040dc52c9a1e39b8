// The functions whose names start with `$`.

import { range } from '../../base/collections.js';
import { LOW, type Net } from '../../hardware/gates.js';
import { resized } from '../../hardware/words.js';
import { Irregular } from '../../widths/cases.js';
import { isFixed, minus, NOUGHT, plus, UNIT, type Linear } from '../../widths/linear.js';
import { bitsOf, vectorOf, widthOf, type Vector } from '../../widths/vectors.js';
import type * as syntax from '../verilog/generated/VerilogParser.js';
import { Evaluator } from './expressions.js';
import { widthOfAll, type DataType } from './scope.js';
import { pathOf } from './selects.js';
import { storableTypeOf, typeNamed, typeOfWidth } from './types.js';
import { bitLength, INTEGER, isVector, valueOfLinear, type Typed } from './values.js';

function oneBit(net: Net): Typed {
  return { value: vectorOf([net]), width: UNIT, isSigned: false };
}

function typeOfActual({ _value: value, _type: type }: syntax.ActualContext, evaluator: Evaluator): DataType {
  if (type) return storableTypeOf(type, evaluator);
  const path = pathOf(value);
  const own = typeNamed(value, evaluator) ?? (path && evaluator.selection(path).type);
  return own ?? typeOfWidth(evaluator.sized(evaluator.sizeOf(value)).width, false);
}

/** The second argument, which is 1 if it is left out. */
function countIn(call: syntax.SystemCallContext, evaluator: Evaluator): number {
  const given = call._actuals.at(1)?._value;
  const count = given ? evaluator.integer(given) : UNIT;
  if (!isFixed(count)) throw new Irregular(`the second argument of \`${call._callee.text}\` depends on the parameter`);
  if (count.constant < 1) throw evaluator.scope.error('this must be at least 1', given!);
  return count.constant;
}

/** `$bits`, `$size` and the bounds. */
function measured(call: syntax.SystemCallContext, evaluator: Evaluator): Linear {
  const name = call._callee.text!;
  const { dimensions } = typeOfActual(call._actuals[0], evaluator);
  if (name === '$bits') return widthOfAll(dimensions);
  const dimension = dimensions.at(countIn(call, evaluator) - 1);
  if (!dimension) throw evaluator.scope.error(`\`${name}\` asks about a dimension that is not there`, call);
  const { right, size, isAscending } = dimension;
  if (name === '$size') return size;
  const isRight = name === '$right' || name === (isAscending ? '$high' : '$low');
  return isRight ? right : plus(right, minus(size, 1), isAscending ? -1 : 1);
}

/** `$past` and its kin, in a block with a clock. */
function lookedBack(call: syntax.SystemCallContext, evaluator: Evaluator): Typed {
  const { elaboration, scope, frame } = evaluator;
  const { vectors, chains } = elaboration;
  const name = call._callee.text!;
  const delayed = frame?.delayed;
  if (!delayed) throw scope.error(`\`${name}\` needs a block that waits for one edge`, call);
  const sample = (from: Evaluator): Vector => from.vector(call._actuals[0]._value);
  const now = sample(evaluator);
  // Of a variable that the block has just assigned, the standard samples the old value, and Yosys the new one.
  const locals = [...frame.now].filter(([{ kind }, value]) => kind === 'local' || !isVector(value));
  const sampled = sample(new Evaluator(elaboration, scope, evaluator.call, { ...frame, now: new Map(locals) }));
  if (!vectors.aligned([now, sampled]).every(([one, other]) => elaboration.isUnchanged(one, other)))
    throw scope.error(`\`${name}\` of what its block has just assigned is not supported for all widths`, call);
  const before = range(countIn(call, evaluator)).reduce(delayed, now);
  if (name === '$past')
    return { value: before, width: widthOf(before), isSigned: evaluator.sizeOf(call._actuals[0]._value).isSigned };
  if (name === '$stable' || name === '$changed')
    return oneBit(chains.isEqual(now, before) ^ Number(name === '$changed'));
  const [is, was] = [now, before].map((vector) => vector[0].at(NOUGHT) ^ Number(name === '$fell'));
  return oneBit(vectors.gates.and(is, was ^ 1));
}

export function withSign(operand: syntax.ExpressionContext, isSigned: boolean, evaluator: Evaluator): Typed {
  const { value, width } = evaluator.alone(operand);
  return { width, isSigned, value: evaluator.elaboration.values.normal(value, { width, isSigned }) };
}

export function systemCall(call: syntax.SystemCallContext, evaluator: Evaluator): Typed {
  const { chains, words, vectors } = evaluator.elaboration;
  const name = call._callee.text!;
  const operand = call._actuals[0]?._value;
  const count = call._actuals.length;
  if ((operand || call._actuals[0]?._type) && count <= 2 && /^\$(bits|size|left|right|low|high)$/.test(name))
    return { ...INTEGER, value: valueOfLinear(measured(call, evaluator)) };
  if (operand && count <= (name === '$past' ? 2 : 1) && /^\$(past|stable|changed|rose|fell)$/.test(name))
    return lookedBack(call, evaluator);
  if (operand && count === 1) {
    if (name === '$signed' || name === '$unsigned') return withSign(operand, name === '$signed', evaluator);
    if (name === '$clog2') {
      const { value, width } = evaluator.alone(operand);
      if (typeof value !== 'bigint') throw new Irregular('`$clog2` of the parameter is no linear function of it');
      return {
        ...INTEGER,
        value: value === 0n ? 0n : BigInt(bitLength((value < 0n ? BigInt.asUintN(width.constant, value) : value) - 1n)),
      };
    }
    if (name === '$onehot' || name === '$onehot0') {
      const vector = evaluator.vector(operand);
      const atMostOne = chains.hasSeveralOnes(vector) ^ 1;
      return oneBit(name === '$onehot' ? vectors.gates.and(atMostOne, chains.reduced('or', vector)) : atMostOne);
    }
    if (name === '$countones') {
      const bits = bitsOf(evaluator.vector(operand), '`$countones`');
      const zero = resized([], bitLength(BigInt(bits.length)));
      const ones = bits.reduce((sum, bit) => words.ripple(sum, zero, bit).slice(0, -1), zero);
      return { ...INTEGER, value: vectorOf(resized(ones, 32)) };
    }
    if (name === '$isunknown') {
      const isUnknown = vectors.bitwise([evaluator.vector(operand)], ([bit]) =>
        bit === LOW ? LOW : words.anyUnknown([bit]),
      );
      if (!evaluator.elaboration.hardware) throw new Irregular('`$isunknown` asks about `x`');
      return oneBit(chains.reduced('or', isUnknown));
    }
  }
  throw evaluator.scope.error(`\`${name}\` is not supported for all widths`, call);
}

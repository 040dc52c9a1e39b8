// Operands whose size does not depend on the expression around them.

import { range } from '../../base/collections.js';
import { LOW } from '../../hardware/gates.js';
import { resized } from '../../hardware/words.js';
import { Irregular } from '../../widths/cases.js';
import { fixed, isFixed, NOUGHT, UNIT } from '../../widths/linear.js';
import { bitsOf, vectorOf, widthOf, type Vector } from '../../widths/vectors.js';
import * as syntax from '../verilog/generated/VerilogParser.js';
import type { Evaluator } from './expressions.js';
import { product, widthOfAll, type DataType } from './scope.js';
import { pathOf } from './selects.js';
import { BUILT_IN_TYPES } from './types.js';
import { bitLength, INTEGER, literalOf, stringOf, valueOfLinear, type Sized, type Typed } from './values.js';

function unsigned(value: Vector): Typed {
  return { value, width: widthOf(value), isSigned: false };
}

function joined(parts: readonly syntax.ExpressionContext[], evaluator: Evaluator): Vector {
  return evaluator.elaboration.vectors.joined(...parts.map((part) => evaluator.vector(part)).reverse());
}

function replicated(expression: syntax.ReplicationContext, evaluator: Evaluator): Vector {
  const { vectors, widths } = evaluator.elaboration;
  const count = evaluator.integer(expression._count);
  if (!widths.isAtMost(NOUGHT, count))
    throw evaluator.scope.error('the count of this replication is negative', expression);
  const unit = joined(expression._parts, evaluator);
  const length = product(count, widthOf(unit));
  if (unit.length === 1 && unit[0].fill !== undefined) return vectors.fill(length, unit[0].fill);
  if (isFixed(count)) return vectors.joined(...range(count.constant).map(() => unit));
  const bits = bitsOf(unit, 'what is repeated');
  return vectors.run(length, (offset) => {
    if ([offset.width, offset.turn, offset.position].some((each) => each % bits.length !== 0))
      throw new Irregular('a pattern of several bits is repeated along a vector');
    return bits.at(offset.constant % bits.length)!;
  });
}

function typeNamed(expression: syntax.ExpressionContext, evaluator: Evaluator): DataType | undefined {
  const entity = expression instanceof syntax.ReferenceContext ? evaluator.entity(pathOf(expression)!) : undefined;
  return entity && 'dimensions' in entity ? entity : undefined;
}

function cast(operand: syntax.ExpressionContext, target: Sized, evaluator: Evaluator): Typed {
  return { ...target, value: evaluator.assigned(operand, target) };
}

function withSign(operand: syntax.ExpressionContext, isSigned: boolean, evaluator: Evaluator): Typed {
  const { value, width } = evaluator.alone(operand);
  return { width, isSigned, value: evaluator.elaboration.values.normal(value, { width, isSigned }) };
}

function systemCall(call: syntax.SystemCallContext, evaluator: Evaluator): Typed {
  const { chains, words, vectors } = evaluator.elaboration;
  const name = call._callee.text!;
  const operand = call._actuals[0]?._value;
  if (operand && call._actuals.length === 1) {
    if (name === '$signed' || name === '$unsigned') return withSign(operand, name === '$signed', evaluator);
    if (name === '$bits') {
      const type = typeNamed(operand, evaluator);
      return {
        ...INTEGER,
        value: valueOfLinear(type ? widthOfAll(type.dimensions) : evaluator.sized(evaluator.sizeOf(operand)).width),
      };
    }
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
      return unsigned(
        vectorOf([name === '$onehot' ? vectors.gates.and(atMostOne, chains.reduced('or', vector)) : atMostOne]),
      );
    }
    if (name === '$countones') {
      const bits = bitsOf(evaluator.vector(operand), '`$countones`');
      const zero = resized([], bitLength(BigInt(bits.length)));
      const count = bits.reduce((sum, bit) => words.ripple(sum, zero, bit).slice(0, -1), zero);
      return { ...INTEGER, value: vectorOf(resized(count, 32)) };
    }
    if (name === '$isunknown') {
      const isUnknown = vectors.bitwise([evaluator.vector(operand)], ([bit]) =>
        bit === LOW ? LOW : words.anyUnknown([bit]),
      );
      if (!evaluator.elaboration.hardware) throw new Irregular('`$isunknown` asks about `x`');
      return unsigned(vectorOf([chains.reduced('or', isUnknown)]));
    }
  }
  throw evaluator.scope.error(`\`${name}\` is not supported for all widths`, call);
}

export function selfSized(expression: syntax.ExpressionContext, evaluator: Evaluator): Typed {
  const { scope } = evaluator;
  const path = pathOf(expression);
  if (path) return evaluator.read(evaluator.selection(path));
  if (expression instanceof syntax.NumberContext) return literalOf(expression._value.text!, scope.placeOf(expression));
  if (expression instanceof syntax.StringContext) return stringOf(expression._value.text!);
  if (expression instanceof syntax.ConcatenationContext) return unsigned(joined(expression._parts, evaluator));
  if (expression instanceof syntax.ReplicationContext) return unsigned(replicated(expression, evaluator));
  if (expression instanceof syntax.SystemCallContext) return systemCall(expression, evaluator);
  if (expression instanceof syntax.CallContext) {
    const routine = evaluator.entity({ name: expression._callee._name, packageName: expression._callee._scope });
    if ('definition' in routine) return evaluator.call(routine, expression, evaluator);
  }
  if (expression instanceof syntax.TypeCastContext) {
    const word = expression._type.start.text!;
    if (word.endsWith('signed')) return withSign(expression._operand, word === 'signed', evaluator);
    const [width, isSigned] = BUILT_IN_TYPES[word];
    return cast(expression._operand, { width: width === 1 ? UNIT : fixed(width), isSigned }, evaluator);
  }
  if (expression instanceof syntax.CastContext) {
    const type = typeNamed(expression._size, evaluator);
    const width = type ? widthOfAll(type.dimensions) : evaluator.integer(expression._size);
    if (!evaluator.elaboration.widths.isAtMost(UNIT, width)) throw scope.error('this cast has no bits', expression);
    return cast(
      expression._operand,
      { width, isSigned: (type ?? evaluator.sizeOf(expression._operand)).isSigned },
      evaluator,
    );
  }
  throw scope.error('this kind of expression is not supported for all widths', expression);
}

// Parameters, and the values and types that they are given from outside.

import type * as syntax from '../verilog/generated/VerilogParser.js';
import type { Elaboration } from './elaboration.js';
import type { Evaluator } from './expressions.js';
import { assignedTo, targetOfType, type Target } from './patterns.js';
import type { DataType } from './scope.js';
import { dataTypeOf, declare, declared, storableTypeOf, typeNamed, typeOfWidth, withUnpacked } from './types.js';
import type { Typed } from './values.js';

export interface Override {
  /** For the type that the parameter declares, if it does. */
  value(target?: Target): Typed;
  /** For a `parameter type`. */
  type?(): DataType | undefined;
}

export function overrideWith(typed: Typed, { values }: Elaboration): Override {
  return {
    value: (target) => (target ? { ...target, value: values.extended(typed, target.width, typed.isSigned) } : typed),
  };
}

export function overrideBy(
  given: { readonly _value?: syntax.ExpressionContext; readonly _type?: syntax.NamedTypeContext },
  evaluator: Evaluator,
): Override {
  const { _value: value, _type: type } = given;
  return {
    value(target) {
      if (!value) throw evaluator.scope.error('this is a type, but the parameter takes a value', type!);
      return target ? { ...target, value: assignedTo(value, target, evaluator) } : evaluator.alone(value);
    },
    type: () => (value ? typeNamed(value, evaluator) : storableTypeOf(type!, evaluator)),
  };
}

/** A parameter without a type or a range takes those of its value. */
export function declareParameter(
  typeText: syntax.DataTypeContext,
  name: syntax.DeclaratorContext,
  evaluator: Evaluator,
  given?: Override,
): void {
  const { scope, elaboration } = evaluator;
  if (!given && !name._value) throw scope.error(`the parameter \`${name._name.text}\` has no value`, name);
  declare(name, evaluator, () => {
    const element = dataTypeOf(typeText, evaluator);
    if (!element && name._dimensions.length > 0)
      throw scope.error('an array of parameters without a type is not supported for all widths', name);
    const type = element && withUnpacked(element, name, evaluator);
    const own = (given ?? overrideBy(name, evaluator)).value(type && targetOfType(type));
    const isSigned = type?.isSigned ?? (typeText._sign ? typeText._sign.text === 'signed' : own.isSigned);
    const value = elaboration.values.normal(own.value, { width: own.width, isSigned });
    return declared(name, type ?? typeOfWidth(own.width, isSigned), 'constant', () => value, evaluator);
  });
}

export function declareTypeParameter(
  name: syntax.TypeDeclaratorContext | syntax.DeclaratorContext,
  written: Override | undefined,
  evaluator: Evaluator,
): void {
  declare(name, evaluator, () => {
    const type = written?.type?.();
    if (!type) throw evaluator.scope.error(`the parameter \`${name._name.text}\` must be given a type`, name);
    return type;
  });
}

export function defaultOfType(
  { _value: type }: syntax.TypeDeclaratorContext,
  evaluator: Evaluator,
): Override | undefined {
  return type && overrideBy({ _type: type }, evaluator);
}

/** The list in a module's header. One with neither a keyword nor a type is like the one before it. */
export function declareParameterPorts(
  ports: readonly syntax.ParameterPortContext[],
  overrideOf: (name: string) => Override | undefined,
  evaluator: Evaluator,
): void {
  let [leader, isLocal] = [ports[0], false];
  for (const port of ports) {
    const { _keyword: keyword, _type: type, _name: name, _typeName: typeName } = port;
    if (keyword || typeName || type._named || type._sign || type._dimensions.length > 0) leader = port;
    isLocal = keyword ? keyword.text === 'localparam' : isLocal;
    const given = isLocal ? undefined : overrideOf(evaluator.scope.nameOf((typeName ?? name)._name));
    if (typeName) declareTypeParameter(typeName, given ?? defaultOfType(typeName, evaluator), evaluator);
    else if (leader._typeName) declareTypeParameter(name, given ?? overrideBy(name, evaluator), evaluator);
    else declareParameter(leader._type, name, evaluator, given);
  }
}

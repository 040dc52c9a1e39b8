// Declarations: types, parameters, nets and variables.

import { Irregular } from '../../widths/cases.js';
import { fixed, minus, NOUGHT, plus, UNIT, type Linear } from '../../widths/linear.js';
import type * as syntax from '../verilog/generated/VerilogParser.js';
import type { Evaluator } from './expressions.js';
import { widthOfAll, type DataType, type Declared, type Dimension, type Entity } from './scope.js';
import { INTEGER, type Typed, type Value } from './values.js';

/** The width and whether it is signed. */
export const BUILT_IN_TYPES: Readonly<Record<string, readonly [number, boolean]>> = {
  bit: [1, false],
  logic: [1, false],
  reg: [1, false],
  byte: [8, true],
  shortint: [16, true],
  int: [32, true],
  integer: [32, true],
  longint: [64, true],
};

/** A parameter's value from outside, for the type that the parameter declares, if it does. */
export type Override = (type?: { width: Linear; isSigned: boolean }) => Typed;

export function typeOfWidth(width: Linear, isSigned: boolean): DataType {
  return { dimensions: [{ right: NOUGHT, size: width, isAscending: false }], unpacked: 0, isSigned };
}

export function dimensionOf(
  { _left: first, _right: second }: syntax.DimensionContext,
  evaluator: Evaluator,
): Dimension {
  const { elaboration } = evaluator;
  const [left, right] = second
    ? [evaluator.integer(first), evaluator.integer(second)]
    : [NOUGHT, minus(evaluator.integer(first), 1)];
  // A range of one element that grows upward at greater widths counts as descending, and conversely.
  const isAscending = !elaboration.widths.precedes(right, left);
  if (elaboration.hardware && Math.min(left.constant, right.constant) < 0) elaboration.isOutOfRange = true;
  return { right, size: plus(UNIT, minus(left, right), isAscending ? -1 : 1), isAscending };
}

export function namedTypeOf(type: syntax.NamedTypeContext, evaluator: Evaluator): DataType | undefined {
  const { scope } = evaluator;
  let base: DataType;
  if (type._word?.text === 'string') return undefined;
  if (type._word) {
    const [width, isSigned] = BUILT_IN_TYPES[type._word.text!];
    base = {
      ...typeOfWidth(fixed(width), type._sign ? type._sign.text === 'signed' : isSigned),
      ...(width === 1 && { dimensions: [] }),
    };
  } else if (type._alias) {
    const entity = evaluator.entity({ name: type._alias._name, packageName: type._alias._scope });
    if (!('dimensions' in entity)) throw scope.error(`\`${type._alias._name.text}\` is no type`, type);
    base = entity;
  } else {
    base = dataTypeOf(type._base, evaluator) ?? typeOfWidth(INTEGER.width, true);
    let next: Value = 0n;
    for (const member of type._members) {
      const value: Value = member._value
        ? evaluator.assigned(member._value, { ...base, width: widthOfAll(base.dimensions) })
        : next;
      if (typeof value !== 'bigint') throw new Irregular('the values of an enumeration depend on the parameter');
      declare(member, evaluator, () => declared(member, base, 'constant', () => value, evaluator));
      next = value + 1n;
    }
  }
  const outer = type._dimensions.map((dimension) => dimensionOf(dimension, evaluator));
  return outer.length === 0
    ? base
    : { dimensions: [...outer, ...base.dimensions], unpacked: 0, isSigned: base.isSigned && !!type._word };
}

/** Nothing if the text names neither a type nor a range. */
export function dataTypeOf(type: syntax.DataTypeContext, evaluator: Evaluator): DataType | undefined {
  if (type._named) return namedTypeOf(type._named, evaluator);
  const dimensions = type._dimensions.map((dimension) => dimensionOf(dimension, evaluator));
  return dimensions.length > 0 ? { dimensions, unpacked: 0, isSigned: type._sign?.text === 'signed' } : undefined;
}

export function netTypeOf(type: syntax.DataTypeContext, evaluator: Evaluator): DataType {
  return dataTypeOf(type, evaluator) ?? { dimensions: [], unpacked: 0, isSigned: type._sign?.text === 'signed' };
}

export function withUnpacked(
  type: DataType,
  { _dimensions: own }: Pick<syntax.DeclaratorContext, '_dimensions'>,
  evaluator: Evaluator,
): DataType {
  const dimensions = [...own.map((dimension) => dimensionOf(dimension, evaluator)), ...type.dimensions];
  return { ...type, dimensions, unpacked: type.unpacked + own.length };
}

type Naming = Pick<syntax.DeclaratorContext, '_name'>;

export function declared(
  { _name: name }: Naming,
  type: DataType,
  kind: Declared['kind'],
  valueOf: (variable: Declared) => Value,
  { scope, elaboration }: Evaluator,
): Declared {
  const planes = kind === 'constant' ? 1 : elaboration.planesOf(type.dimensions);
  const variable: Declared = {
    name: scope.path + scope.nameOf(name),
    type,
    width: widthOfAll(type.dimensions),
    place: scope.placeOf(name),
    kind,
    planes,
    value: [],
  };
  variable.value = valueOf(variable);
  return variable;
}

/** Gives a name its meaning. If that is irregular, the fault waits until the name is used. */
export function declare({ _name: name }: Naming, { scope, elaboration }: Evaluator, make: () => Entity): Entity {
  let entity: Entity;
  try {
    entity = make();
  } catch (error) {
    if (!(error instanceof Irregular) || elaboration.hardware) throw error;
    error.place ??= scope.placeOf(name);
    entity = error;
  }
  scope.entities.set(scope.nameOf(name), entity);
  return entity;
}

export function overrideBy(expression: syntax.ExpressionContext, evaluator: Evaluator): Override {
  return (type) => (type ? { ...type, value: evaluator.assigned(expression, type) } : evaluator.alone(expression));
}

/** A parameter without a type or a range takes those of its value. */
export function declareParameter(
  typeText: syntax.DataTypeContext,
  name: syntax.DeclaratorContext,
  evaluator: Evaluator,
  given?: Override,
): void {
  const override = given ?? (name._value && overrideBy(name._value, evaluator));
  if (!override) throw evaluator.scope.error(`the parameter \`${name._name.text}\` has no value`, name);
  if (name._dimensions.length > 0)
    throw evaluator.scope.error('an array of parameters is not supported for all widths', name);
  declare(name, evaluator, () => {
    const type = dataTypeOf(typeText, evaluator);
    const {
      value,
      width,
      isSigned: ownSign,
    } = override(type && { width: widthOfAll(type.dimensions), isSigned: type.isSigned });
    const isSigned = type?.isSigned ?? (typeText._sign ? typeText._sign.text === 'signed' : ownSign);
    return declared(
      name,
      type ?? typeOfWidth(width, isSigned),
      'constant',
      () => evaluator.elaboration.values.normal(value, { width, isSigned }),
      evaluator,
    );
  });
}

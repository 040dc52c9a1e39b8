import type { Token as ParserToken } from 'antlr4ts';
import { InputError } from '../../base/errors.js';
import { LOW } from '../../hardware/gates.js';
import { Irregular } from '../../widths/cases.js';
import type { Vector } from '../../widths/vectors.js';
import * as syntax from '../verilog/generated/VerilogParser.js';
import type { Evaluator } from './expressions.js';
import { declareParameter, declareTypeParameter, defaultOfType, type Override } from './parameters.js';
import type { DataType, Declared } from './scope.js';
import { declare, declared, netTypeOf, storableTypeOf, withUnpacked } from './types.js';

export interface Declaring {
  /** Its variables live only while their block runs. */
  readonly isLocal?: boolean;
  /** The value from outside for the parameter of this name. */
  readonly overrideOf?: (name: string) => Override | undefined;
}

export function declareVariable(
  name: Pick<syntax.DeclaratorContext, '_name' | '_dimensions'>,
  typeOf: () => DataType,
  evaluator: Evaluator,
  isLocal = false,
): Declared | undefined {
  const { elaboration, scope } = evaluator;
  const port = scope.entities.get(scope.nameOf(name._name));
  const unset = ({ type, width }: Declared): Vector =>
    type.isTwoState ? elaboration.vectors.fill(width, LOW) : elaboration.unknown(width);
  const entity = declare(name, evaluator, () => {
    const type = withUnpacked(typeOf(), name, evaluator);
    // `output y; reg y;` declares one thing twice.
    if (port && 'kind' in port && type.dimensions.length === 0)
      return Object.assign(port, { type: { ...port.type, isSigned: port.type.isSigned || type.isSigned } });
    const old = port && 'kind' in port ? port : undefined;
    const own = { ...type, isSigned: type.isSigned || (old?.type.isSigned ?? false) };
    const variable = declared(
      name,
      own,
      isLocal ? 'local' : 'signal',
      (each) => (isLocal ? unset(each) : elaboration.storage(each, each)),
      evaluator,
    );
    if (own.isTwoState && !isLocal) variable.start = unset(variable);
    if (old && !isLocal) elaboration.signals.splice(elaboration.signals.indexOf(old) >>> 0, 1);
    if (!isLocal) elaboration.signals.push(variable);
    return Object.assign(variable, { direction: old?.direction });
  });
  return entity instanceof Irregular ? undefined : (entity as Declared);
}

export function importAll({ _imports: imports }: syntax.ImportingContext, evaluator: Evaluator): void {
  const { scope, elaboration } = evaluator;
  for (const { _scope: packageName, _name: name } of imports) {
    const home = elaboration.packages.get(scope.nameOf(packageName));
    if (!home) throw scope.error(`the package \`${packageName.text}\` is not defined`, packageName);
    if (name) declare({ _name: name }, evaluator, () => evaluator.entity({ name, packageName }));
    else scope.imports.push(home);
  }
}

/** Returns the variables among what is declared, each with the expression after its `=`. */
export function declareAll(
  declaration: syntax.DeclarationContext,
  evaluator: Evaluator,
  { isLocal, overrideOf }: Declaring,
): { variable: Declared; value?: syntax.ExpressionContext }[] {
  if (declaration instanceof syntax.ImportDeclarationContext) importAll(declaration._inner, evaluator);
  if (declaration instanceof syntax.TypedefContext)
    declare(declaration._name, evaluator, () =>
      withUnpacked(netTypeOf(declaration._type, evaluator), declaration._name, evaluator),
    );
  const givenTo = (name: ParserToken): Override | undefined =>
    declaration.start.text === 'parameter' ? overrideOf?.(evaluator.scope.nameOf(name)) : undefined;
  if (declaration instanceof syntax.ParametersContext)
    for (const name of declaration._names) declareParameter(declaration._type, name, evaluator, givenTo(name._name));
  if (declaration instanceof syntax.TypeParametersContext)
    for (const name of declaration._names)
      declareTypeParameter(name, givenTo(name._name) ?? defaultOfType(name, evaluator), evaluator);
  if (!(declaration instanceof syntax.VariablesContext)) return [];
  const { _named: named, _type: type, _direction: direction } = declaration;
  const typeOf = (): DataType => (named ? storableTypeOf(named, evaluator) : netTypeOf(type, evaluator));
  return declaration._names.flatMap((name) => {
    const variable = declareVariable(name, typeOf, evaluator, isLocal);
    if (variable && direction) variable.direction = direction.text;
    return variable ? [{ variable, value: name._value }] : [];
  });
}

/** The names of variables, parameters and types. */
export function namesDeclaredBy(declaration: syntax.DeclarationContext): ParserToken[] {
  if (declaration instanceof syntax.TypedefContext) return [declaration._name._name];
  if (declaration instanceof syntax.GenvarsContext || !('_names' in declaration)) return [];
  return (declaration as syntax.ParametersContext | syntax.TypeParametersContext)._names.map(({ _name: name }) => name);
}

/** A package holds much that a design never uses, so a fault in it waits until the name is used. */
export function declareInPackage(declaration: syntax.DeclarationContext, evaluator: Evaluator): void {
  const { scope, elaboration } = evaluator;
  const { isOutOfRange } = elaboration;
  const lose = (name: ParserToken, cause: string): unknown =>
    scope.entities.set(scope.nameOf(name), new Irregular(cause, scope.placeOf(name)));
  try {
    const isVariable = declaration instanceof syntax.VariablesContext;
    if (!isVariable) declareAll(declaration, evaluator, {});
    else
      for (const name of namesDeclaredBy(declaration))
        lose(name, 'a variable outside a module is not supported for all widths');
  } catch (error) {
    if (!(error instanceof InputError || error instanceof Irregular)) throw error;
    for (const name of namesDeclaredBy(declaration))
      lose(name, error instanceof InputError ? error.message : error.cause);
  }
  elaboration.isOutOfRange = isOutOfRange;
}

/** Declares the ports of a module or a function. One with neither a direction nor a type is like the one before it. */
export function declarePorts(ports: readonly syntax.PortContext[], evaluator: Evaluator, isLocal: boolean): void {
  let [direction, type] = [isLocal ? 'input' : undefined, undefined as syntax.DataTypeContext | undefined];
  for (const port of ports) {
    const { _named: named, _sign: sign, _dimensions: dimensions } = port._type;
    if (port._direction || port._net || named || sign || dimensions.length > 0 || (isLocal && !type)) type = port._type;
    direction = port._direction?.text ?? direction;
    const variable = type && declareVariable(port._name, () => netTypeOf(type!, evaluator), evaluator, isLocal);
    if (variable) variable.direction = direction;
  }
}

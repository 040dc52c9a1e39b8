// The declaration of a predicate or a macro.

import { memoized } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import { TRUE, variable } from '../../logic/build.js';
import type { Order, Predicate, Variable } from '../../logic/syntax.js';
import { orderOf, type ExpressionReader } from './expression.js';
import { MonaParser, type ParameterContext, type PredicateContext } from './generated/MonaParser.js';
import type { Scope, Universes } from './scope.js';

/** A parameter without an order has that of the one before it. */
function ordersOf(written: readonly ParameterContext[]): Order[] {
  const orders: Order[] = [];
  for (const { _order: order } of written) orders.push(order ? orderOf(order) : (orders.at(-1) ?? 1));
  return orders;
}

/** Likewise, a parameter without an order after a universe is one. */
function universesAmong(written: readonly ParameterContext[]): boolean[] {
  let isUniverse = false;
  return written.map(({ _order: order, _second: second }) => (isUniverse = Boolean(second) || (isUniverse && !order)));
}

/** In tree mode, `universes` says where each argument lies. */
function readPredicate(
  { _keyword: keyword, _name: name, _parameters: written, _body: body }: PredicateContext,
  universes: readonly Universes[] | undefined,
  scope: Scope,
  reader: ExpressionReader,
  unrestricted: Variable[],
): Predicate {
  const macro = keyword.type === MonaParser.MACRO;
  const orders = ordersOf(written);
  const areUniverses = universesAmong(written);
  const ofTerms = [...written.keys()].filter((index) => !areUniverses[index]);
  const names = written.map(({ _bound: binder, _second: second }) => (second ?? binder._name).text!);
  return scope.nested(names, () => {
    written.forEach(({ _order: order, _bound: binder, _second: second }, index) => {
      if (!areUniverses[index]) return;
      if (second && (order || binder.start !== binder.stop || binder._name.text !== 'universe'))
        throw new InputError(`expected \`,\` or \`)\`, but found \`${second.text}\``, reader.place(second));
      reader.treeMode(binder._name);
      if (binder._restriction) throw new InputError('a universe cannot have a restriction', reader.place(binder._name));
      scope.declare(names[index], universes![index]);
    });
    const parameters = reader.bind(
      ofTerms.map((index) => written[index]._bound),
      (index) => orders[ofTerms[index]],
      (index) => universes && { ...universes[ofTerms[index]], isArgument: true },
    );
    for (const parameter of parameters) {
      if (macro) parameter.restriction = undefined;
      else if (!parameter.restriction) unrestricted.push(parameter);
    }
    return { name: name.text!, parameters, body: reader.guarded(parameters, reader.formula(body)), macro };
  });
}

/** Parameters without a restriction of their own are added to `unrestricted`. */
export function declarePredicate(
  context: PredicateContext,
  scope: Scope,
  reader: ExpressionReader,
  unrestricted: Variable[],
): Predicate {
  const { _name: name, _parameters: written } = context;
  const read = (universes?: readonly Universes[]): Predicate =>
    readPredicate(context, universes, scope, reader, unrestricted);
  // After a fault the name is still declared, so that its uses are no further faults.
  let predicate: Predicate = {
    name: name.text!,
    parameters: ordersOf(written).map((order) => variable('', order)),
    body: TRUE,
  };
  if (scope.trees) scope.trees.isGeneric = false;
  try {
    predicate = read(scope.trees && written.map(() => ({ isParameter: true })));
  } finally {
    reader.declare(name, predicate);
  }
  const areUniverses = universesAmong(written);
  if (scope.trees?.isGeneric || areUniverses.includes(true)) {
    const instances = new Map<string, Predicate>();
    const instance = (universes: readonly Universes[]): Predicate =>
      memoized(instances, JSON.stringify(universes), () => scope.outermost(() => read(universes)));
    scope.generic.set(predicate, { areUniverses, instance });
  }
  return predicate;
}

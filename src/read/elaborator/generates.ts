// Generate constructs: which blocks they make, and the signals of those blocks that are read from outside.

import { memoized } from '../../base/collections.js';
import { HIGH, type Net } from '../../hardware/gates.js';
import { Irregular } from '../../widths/cases.js';
import { isSame, keyOf, minus, NOUGHT, plus, substituted, type Linear } from '../../widths/linear.js';
import type { Vector } from '../../widths/vectors.js';
import * as syntax from '../verilog/generated/VerilogParser.js';
import { nameOf, past, type Token } from '../verilog/tokens.js';
import { compared } from './comparisons.js';
import { joinedSize, type Evaluator } from './expressions.js';
import { runLoop } from './loop-statements.js';
import { exportedName } from './members.js';
import type { Modules } from './modules.js';
import { blockIn } from './processes.js';
import {
  indexedType,
  product,
  type DataType,
  type Declared,
  type Dimension,
  type Entity,
  type LexicalScope,
} from './scope.js';
import { declare, declared, typeOfWidth } from './types.js';
import { INTEGER, isLinear, linearOf, valueOfLinear, type Value } from './values.js';

export interface Turn {
  readonly header: syntax.LoopHeaderContext;
  readonly value: Value;
  readonly lane?: number;
}

/** What a generate `if` or `case` makes. Any other item makes itself. */
export function chosenItem(item: syntax.ItemContext | undefined, evaluator: Evaluator): syntax.ItemContext | undefined {
  const holds = (condition: Net, at: syntax.ExpressionContext): boolean => {
    if (condition > HIGH) throw evaluator.scope.error('this must be a constant', at);
    return condition === HIGH;
  };
  if (item instanceof syntax.GenerateIfContext)
    return holds(evaluator.truth(item._condition), item._condition) ? item._whenTrue : item._whenFalse;
  if (!(item instanceof syntax.GenerateCaseContext)) return item;
  const { _subject: subject, _arms: arms } = item;
  const size = joinedSize(
    ...[subject, ...arms.flatMap(({ _values: values }) => values)].map((each) => evaluator.sizeOf(each)),
  );
  const isChosen = ({ _values: values }: syntax.GenerateArmContext): boolean =>
    values.some((value) => holds(compared(subject, 'case', value, evaluator, size), subject));
  return (arms.find(isChosen) ?? arms.find(({ _values: values }) => values.length === 0))?._body;
}

export function labelOf(body: syntax.ItemContext, scope: LexicalScope): string {
  const isNamed = body instanceof syntax.GenerateBlockContext && body._label;
  return isNamed ? scope.nameOf(body._label) : `genblk${body.start.tokenIndex}`;
}

export function indexOf(turn?: Turn): string {
  return turn ? `[${isLinear(turn.value) ? keyOf(turn.value) : turn.value}]` : '';
}

/** With the loop's variable in it. */
export function scopeOfBlock(
  body: syntax.ItemContext,
  outer: LexicalScope,
  turn: Turn | undefined,
  modules: Modules,
): LexicalScope {
  const scope = outer.inner(labelOf(body, outer) + indexOf(turn));
  if (!turn) return scope;
  const [naming, evaluator] = [{ _name: turn.header._counter }, modules.evaluatorIn(scope)];
  declare(naming, evaluator, () =>
    declared(naming, typeOfWidth(INTEGER.width, true), 'constant', () => turn.value, evaluator),
  );
  return scope;
}

const dottedNames = new WeakMap<readonly Token[], Map<string, Set<string>>>();

/** For each `a.b` or `a[i].b` in a text, `b` under `a`. */
function dottedNamesIn(tokens: readonly Token[]): Map<string, Set<string>> {
  return memoized(dottedNames, tokens, () => {
    const names = new Map<string, Set<string>>();
    tokens.forEach((token, at) => {
      if (token.kind !== 'name') return;
      const dot = tokens[at + 1]?.text === '[' ? past(tokens, at + 1) : at + 1;
      if (tokens[dot]?.text === '.') memoized(names, nameOf(token), () => new Set()).add(nameOf(tokens[dot + 1]));
    });
    return names;
  });
}

/** A turn of a loop, and a range that holds the variable's values in all turns. */
function surveyed(
  header: syntax.LoopHeaderContext,
  { scope, elaboration }: Evaluator,
): { turn: Turn; dimension: Dimension } | undefined {
  const { widths } = elaboration;
  const outer = widths.turns;
  const values: Linear[] = [];
  const note = (_: unknown, value: Value): void => {
    const [linear, { turns }] = [linearOf(value), widths];
    if (!linear) throw scope.error('this must be a constant', header);
    if (turns === outer) values.push(linear);
    else values.push(substituted(linear, 'turn', turns!.from), substituted(linear, 'turn', turns!.to));
  };
  runLoop(blockIn(scope, elaboration), header, note, false);
  if (values.length === 0) return undefined;
  const least = values.reduce((one, other) => widths.lesser(one, other));
  const most = values.reduce((one, other) => widths.greater(one, other));
  const dimension = { right: least, size: plus(minus(most, least), 1), isAscending: false };
  return { turn: { header, value: valueOfLinear(least) }, dimension };
}

/**
 * Gives the scope around a block a copy of each signal that some dotted name asks for: in a loop, an array of them. The
 * copies are there before any block is, as a turn may read the next one's. Returns them.
 */
export function declareExports(item: syntax.ItemContext, scope: LexicalScope, modules: Modules): Entity[] {
  const evaluator = modules.evaluatorIn(scope);
  const { elaboration } = evaluator;
  const wanted = dottedNamesIn(scope.piece.tokens);
  const labels = scope.piece
    .tokensOf(item)
    .filter((token, at, all) => all[at - 1]?.text === ':' || all[at + 1]?.text === ':');
  const asked = labels.map(nameOf).filter((label) => wanted.has(label));
  if (asked.length === 0) return [];
  const exports: Entity[] = [];
  const add = (label: string, name: string, entity: Entity): void => {
    scope.entities.set(exportedName(label, name), entity);
    exports.push(entity);
  };
  const count = elaboration.signals.length;
  try {
    const body = item instanceof syntax.GenerateForContext ? item._body : chosenItem(item, evaluator);
    if (body !== item && (body instanceof syntax.GenerateIfContext || body instanceof syntax.GenerateCaseContext))
      return item instanceof syntax.GenerateForContext ? [] : declareExports(body, scope, modules);
    if (!(body instanceof syntax.GenerateBlockContext)) return [];
    const label = labelOf(body, scope);
    const loop = item instanceof syntax.GenerateForContext && wanted.has(label) && surveyed(item._header, evaluator);
    if (item instanceof syntax.GenerateForContext && !loop) return [];
    const trial = scopeOfBlock(body, scope, loop ? loop.turn : undefined, modules);
    modules.declareIn(body._items, trial);
    for (const name of wanted.get(label) ?? []) {
      const own = trial.entities.get(name);
      if (own instanceof Irregular) throw own;
      if (!own || !('kind' in own) || own.kind !== 'signal') continue;
      const { type: element } = own;
      const type: DataType = loop
        ? {
            dimensions: [loop.dimension, ...element.dimensions],
            unpacked: element.unpacked + 1,
            isSigned: element.isSigned,
            element,
          }
        : element;
      const copy = declared(
        { _name: body._label },
        type,
        'signal',
        (each) => elaboration.storage(each, each),
        evaluator,
      );
      add(label, name, Object.assign(copy, { name: `${copy.name}.${name}`, direction: 'input' }));
    }
  } catch (error) {
    if (!(error instanceof Irregular) || elaboration.hardware) throw error;
    error.place ??= scope.placeOf(item);
    for (const label of asked) for (const name of wanted.get(label)!) add(label, name, error);
  } finally {
    elaboration.signals.length = count;
  }
  return exports;
}

function isSameShape(one: DataType, other: DataType): boolean {
  const isSameAt = ({ right, size }: Dimension, depth: number): boolean =>
    isSame(right, other.dimensions[depth].right) && isSame(size, other.dimensions[depth].size);
  return (
    one.isSigned === other.isSigned &&
    one.dimensions.length === other.dimensions.length &&
    one.dimensions.every(isSameAt)
  );
}

/** Drives the copies of a block's signals. `home` is the scope that has them. */
export function driveExports(
  body: syntax.ItemContext,
  home: LexicalScope,
  { scope, elaboration }: Evaluator,
  turn?: Turn,
): void {
  const label = labelOf(body, scope);
  for (const name of dottedNamesIn(scope.piece.tokens).get(label) ?? []) {
    const [copy, own] = [home.entities.get(exportedName(label, name)), scope.entities.get(name)];
    if (!copy || !('kind' in copy)) continue;
    if (own instanceof Irregular) throw own;
    const { type, width, value, place } = own as Declared;
    if (!isSameShape(type, indexedType(copy.type, turn ? 1 : 0)))
      throw scope.error(
        `a hierarchical name for \`${name}\`, whose range differs from turn to turn, is not supported for all widths`,
        body,
      );
    const offset = turn ? product(minus(linearOf(turn.value)!, copy.type.dimensions[0].right), width) : NOUGHT;
    elaboration.driveAll(elaboration.vectors.slice(copy.value as Vector, offset, width), value as Vector, place);
  }
}

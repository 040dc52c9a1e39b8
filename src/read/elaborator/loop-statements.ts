// `for`, `while`, `repeat` and `foreach`.

import type { Token as ParserToken } from 'antlr4ts';
import { range } from '../../base/collections.js';
import { HIGH, LOW, type Net } from '../../hardware/gates.js';
import { Irregular, Split } from '../../widths/cases.js';
import { isFixed, minus, NOUGHT, plus, UNIT, type Linear } from '../../widths/linear.js';
import * as syntax from '../verilog/generated/VerilogParser.js';
import { carryThrough } from './carried.js';
import { iterate, progressionOf, type Progression } from './loops.js';
import type { Declared } from './scope.js';
import type { Path } from './selects.js';
import { Block } from './statements.js';
import { declare, declared, namedTypeOf, typeOfWidth } from './types.js';
import { INTEGER, valueOfLinear, type Value } from './values.js';

type LoopStatement =
  | syntax.ForStatementContext
  | syntax.WhileStatementContext
  | syntax.RepeatStatementContext
  | syntax.ForeachStatementContext;

const MOST_TURNS = 100_000;
/** A loop whose end has depended on the width for so many turns would cut the range for ever. */
const MOST_TURNS_APART = 16;

export function isLoop(statement: syntax.StatementContext): statement is LoopStatement {
  const kinds = [
    syntax.ForStatementContext,
    syntax.WhileStatementContext,
    syntax.RepeatStatementContext,
    syntax.ForeachStatementContext,
  ];
  return kinds.some((kind) => statement instanceof kind);
}

export function runLoopStatement(statement: LoopStatement, block: Block): void {
  const body = (inner: Block): void => inner.run(statement._body);
  if (statement instanceof syntax.ForStatementContext) return runLoop(block, statement._header, body);
  const inner = insideLoop(block, statement.start);
  if (statement instanceof syntax.WhileStatementContext) return whileHolds(inner, statement._condition, body);
  if (statement instanceof syntax.ForeachStatementContext) return forEach(inner, statement, 0);
  const count = block.elaboration.widths.greater(NOUGHT, block.evaluator.integer(statement._count));
  countThrough(inner, statement.start, { first: NOUGHT, step: 1, count }, () => runTurn(inner, () => body(inner)));
}

/** Runs a procedural loop, or a generate loop, for which `isOrdered` is false. */
export function runLoop(
  block: Block,
  header: syntax.LoopHeaderContext,
  body: (block: Block, value: Value, lane?: number) => void,
  isOrdered = true,
): void {
  const { elaboration, frame } = block;
  const isOwn = header._type || !isOrdered;
  const inner = insideLoop(block, header._counter);
  const path: Path = { name: header._counter, selectors: [] };
  if (isOwn) declareCounter(inner, header._counter, header._type && namedTypeOf(header._type, block.evaluator));
  const counter = inner.evaluator.selection(path);
  const { variable } = counter;
  const set = (value: Linear): Value =>
    frame.now.set(variable, elaboration.values.normal(valueOfLinear(value), counter)).get(variable)!;
  const first = inner.evaluator.assigned(header._first, counter);
  // A trial value may be negative, so it is given and taken as it is.
  const valueWith = (value: Linear, expression?: syntax.ExpressionContext): Value => {
    frame.now.set(variable, valueOfLinear(value));
    const { evaluator } = inner;
    const { _operator: operator, _right: right } = header._step;
    if (!expression && operator.text !== '=') return inner.updated([counter], operator.text!, right, evaluator);
    const own = expression ?? right;
    return evaluator.evaluate(own, evaluator.sizeOf(own), INTEGER.width);
  };
  const progression = progressionOf(header, first, valueWith, elaboration);
  if (progression) {
    const { _name: stepped, _selects: selects } = header._step._left;
    if (stepped?.text !== header._counter.text || selects.length > 0)
      throw new Irregular('the step of this loop does not assign its variable');
    const each = (value: Linear, lane?: number): void => {
      const given = set(value);
      runTurn(inner, () => body(inner, given, lane));
      if (frame.now.get(variable) !== given) throw new Irregular('the body of this loop changes its variable');
    };
    runTurns(inner, header._counter, progression, each, variable, isOrdered);
    // The standard's rules for signs must end the loop where its arithmetic does.
    for (const [count, expected] of [
      [NOUGHT, HIGH],
      [minus(progression.count, 1), HIGH],
      [progression.count, LOW],
    ] as const) {
      set(plus(progression.first, count, progression.step));
      if (inner.evaluator.truth(header._condition) !== expected)
        throw new Irregular('this loop does not end where its bound is');
    }
    if (inner.hasLeft() !== LOW) frame.now.set(variable, new Irregular('a loop variable is read after `break`'));
    return;
  }
  frame.now.set(variable, first);
  whileHolds(inner, header._condition, (branch) => body(branch, branch.frame.now.get(variable)!), header._step);
}

function insideLoop(block: Block, start: ParserToken): Block {
  const { elaboration, scope, frame, surroundings, evaluator } = block;
  const exit = (): Declared => {
    const bit = declared({ _name: start }, typeOfWidth(UNIT, false), 'local', () => 0n, evaluator);
    frame.now.set(bit, 0n);
    return bit;
  };
  const exits = { ...surroundings.exits, break: exit(), continue: exit() };
  return new Block(elaboration, scope.inner(), frame, { ...surroundings, exits });
}

function runTurn(block: Block, body: () => void): void {
  body();
  block.frame.now.set(block.surroundings.exits.continue!, 0n);
}

function declareCounter(block: Block, name: ParserToken, type = typeOfWidth(INTEGER.width, true)): Declared {
  const [naming, { evaluator }] = [{ _name: name }, block];
  return declare(naming, evaluator, () => declared(naming, type, 'local', () => 0n, evaluator)) as Declared;
}

/** For a number of turns that depends on the parameter. */
function runTurns(
  block: Block,
  start: ParserToken,
  progression: Progression,
  each: (value: Linear, lane?: number) => void,
  counter: Declared,
  isOrdered = true,
): void {
  const { elaboration, frame, scope } = block;
  const together: Parameters<typeof iterate>[2]['together'] = (all, turns, isForward) => {
    if (!isOrdered) return all();
    const waiting = new Set(frame.later.keys());
    carryThrough(all, frame, counter, { turns, isForward, elaboration });
    const mixed = [...frame.later.keys()].find((variable) => frame.now.has(variable) && !waiting.has(variable));
    if (mixed) throw new Irregular(`\`${mixed.name}\` is assigned by \`=\`, and in this loop by \`<=\``);
  };
  const key = `${scope.path} ${start.tokenIndex} ${scope.placeOf(start).offset}`;
  iterate(key, progression, { each, together, isOrdered }, elaboration);
}

function countThrough(block: Block, name: ParserToken, progression: Progression, body: () => void): void {
  const { first, step, count } = progression;
  const counter = declareCounter(block, name);
  const each = (value: Linear): void => {
    block.frame.now.set(counter, valueOfLinear(value));
    body();
  };
  if (isFixed(count)) {
    if (count.constant > MOST_TURNS) throw block.scope.error('this loop has too many turns', name);
    for (const turn of range(count.constant)) each(plus(first, turn * step));
  } else if (block.elaboration.widths.turns) throw new Irregular('a loop whose length varies stands in another');
  else if (count.width < 0) throw new Irregular('this loop shrinks as the parameter grows');
  else runTurns(block, name, progression, each, counter);
}

/** One loop for each dimension, from left to right. */
function forEach(block: Block, statement: syntax.ForeachStatementContext, depth: number): void {
  const { _array: name, _counters: counters, _body: body } = statement;
  if (depth === counters.length) return runTurn(block, () => block.run(body));
  const dimension = block.evaluator.selection({ name, selectors: [] }).type!.dimensions.at(depth);
  if (!dimension) throw block.scope.error(`\`${name.text}\` has no such dimension`, counters[depth]);
  const { right, size, isAscending } = dimension;
  const step = isAscending ? 1 : -1;
  const progression = { first: plus(right, minus(size, 1), -step), step, count: size };
  countThrough(block, counters[depth], progression, () => forEach(block, statement, depth + 1));
}

function whileHolds(
  block: Block,
  condition: syntax.ExpressionContext,
  body: (block: Block) => void,
  step?: syntax.AssignmentContext,
): void {
  for (let turn = 0; ; turn++) {
    const goesOn = turn > MOST_TURNS_APART ? truthForAll(block, condition) : block.evaluator.truth(condition);
    if (goesOn === LOW) return;
    if (goesOn !== HIGH || turn > MOST_TURNS)
      throw block.scope.error('the number of turns of this loop is not a constant', condition);
    runTurn(block, () => body(block));
    if (block.hasLeft() !== LOW) break;
    if (step) block.assignment(step);
  }
  // In the branch that has not left, the loop's variable is still a constant.
  block.unlessLeft((branch) => {
    if (step) branch.assignment(step);
    whileHolds(branch, condition, body, step);
  });
}

function truthForAll({ evaluator, scope }: Block, condition: syntax.ExpressionContext): Net {
  try {
    return evaluator.truth(condition);
  } catch (error) {
    if (!(error instanceof Split)) throw error;
    throw new Irregular('this loop must end on one comparison by `<`, `<=`, `>` or `>=`', scope.placeOf(condition));
  }
}

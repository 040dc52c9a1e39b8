// Procedural statements, run on all branches at once.

import { distinct } from '../../base/collections.js';
import { locate } from '../../base/source.js';
import { isTautology } from '../../hardware/cofactor.js';
import { HIGH, LOW, type Net } from '../../hardware/gates.js';
import type { Assertion } from '../../hardware/hardware.js';
import { Irregular } from '../../widths/cases.js';
import { minus, NOUGHT, plus, TURN, UNIT, type Linear } from '../../widths/linear.js';
import * as syntax from '../verilog/generated/VerilogParser.js';
import { carryThrough } from './carried.js';
import { compared } from './comparisons.js';
import { declareAll } from './declarations.js';
import type { Elaboration } from './elaboration.js';
import { Evaluator, joinedSize, type Caller } from './expressions.js';
import { iterate, progressionOf } from './loops.js';
import { Operation } from './operators.js';
import type { Declared, Frame, LexicalScope } from './scope.js';
import { targetsOf, type Path, type Selection } from './selects.js';
import { declare, declared, namedTypeOf, typeOfWidth } from './types.js';
import { INTEGER, valueOfLinear, type Sized, type Typed, type Value } from './values.js';

const MOST_TURNS = 100_000;

export function newFrame(): Frame {
  return { now: new Map(), later: new Map(), enable: HIGH };
}

export class Block {
  constructor(
    readonly elaboration: Elaboration,
    readonly scope: LexicalScope,
    readonly frame: Frame,
    private readonly call: Caller,
    /** In a function: its result, and a bit that says that it has returned. */
    private readonly routine?: { readonly result: Declared; readonly hasReturned: Declared },
  ) {}

  get evaluator(): Evaluator {
    return new Evaluator(this.elaboration, this.scope, this.call, this.frame);
  }

  run(statement: syntax.StatementContext): void {
    const { elaboration, scope, frame, routine } = this;
    const { buses } = elaboration.vectors;
    buses.gates.budget.spend(20);
    if (routine && frame.now.get(routine.hasReturned) === 1n) return;
    buses.place = scope.placeOf(statement);
    if (statement instanceof syntax.AssigningContext) this.assignment(statement._inner);
    else if (statement instanceof syntax.BlockContext) {
      const inner = this.within(scope.inner(statement._label && scope.nameOf(statement._label)));
      for (const each of statement._body) inner.run(each);
    } else if (statement instanceof syntax.IfStatementContext) {
      const condition = this.evaluator.truth(statement._condition);
      this.choose([{ condition, body: statement._whenTrue }], statement._whenFalse);
    } else if (statement instanceof syntax.CaseStatementContext) this.selection(statement);
    else if (statement instanceof syntax.ForStatementContext)
      this.loop(statement._header, (block) => block.run(statement._body));
    else if (statement instanceof syntax.WhileStatementContext)
      this.repeat(statement._condition, () => this.run(statement._body));
    else if (statement instanceof syntax.LocalContext) this.local(statement._inner);
    else if (statement instanceof syntax.AssertionContext) this.assertion(statement._inner);
    else if (statement instanceof syntax.ReturnStatementContext) {
      if (!routine) throw scope.error('`return` stands outside a function', statement);
      const { result, hasReturned } = routine;
      const value = this.evaluator.assigned(statement._value, { ...result.type, width: result.width });
      const [{ fill: isLate }] = elaboration.values.vector(frame.now.get(hasReturned)!, UNIT);
      frame.now.set(hasReturned, 1n).set(result, this.merged(result, isLate!, frame.now.get(result)!, value));
    } else if (statement instanceof syntax.TaskContext && statement._callee.text!.startsWith('$readmem'))
      throw scope.error(`\`${statement._callee.text}\` is not supported for all widths`, statement);
  }

  /** Writes a value of their joint width to some targets, of which the first is the most significant. */
  write(targets: readonly Selection[], valueFor: (size: Sized) => Value, store = this.frame.now): void {
    const { vectors, values } = this.elaboration;
    const width = targets.reduce((sum, target) => plus(sum, target.width), NOUGHT);
    const value = valueFor({ width, isSigned: targets.length === 1 && targets[0].isSigned });
    if (targets.length === 1 && targets[0].isWhole) return void store.set(targets[0].variable, value);
    let rest = values.vector(value, width);
    for (const target of targets.toReversed()) {
      const { variable } = target;
      const [own, higher] = vectors.split(rest, target.width);
      store.set(variable, target.written(values.vector(store.get(variable) ?? variable.value, variable.width), own));
      rest = higher;
    }
  }

  assignment({ _left: left, _operator: token, _right: right }: syntax.AssignmentContext): void {
    const { evaluator, frame } = this;
    const targets = targetsOf(left)!.map((path) => evaluator.selection(path));
    const operator = token.text!;
    const valueFor = (size: Sized): Value =>
      /^<?=$/.test(operator)
        ? evaluator.assigned(right, size)
        : this.elaboration.values.normal(this.updated(targets, operator, right, evaluator), size);
    this.write(targets, valueFor, operator === '<=' ? frame.later : frame.now);
  }

  /** Runs a procedural loop, or a generate loop, for which `isOrdered` is false. */
  loop(
    header: syntax.LoopHeaderContext,
    body: (block: Block, value: Value, lane?: number) => void,
    isOrdered = true,
  ): void {
    const { elaboration, frame } = this;
    const isOwn = header._type || !isOrdered;
    const inner = isOwn ? this.within(this.scope.inner()) : this;
    const path: Path = { name: header._counter, selectors: [] };
    if (isOwn) {
      const type = (header._type && namedTypeOf(header._type, this.evaluator)) ?? typeOfWidth(INTEGER.width, true);
      const naming = { _name: header._counter };
      declare(naming, inner.evaluator, () => declared(naming, type, 'local', () => 0n, inner.evaluator));
    }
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
      const each = (value: Linear, lane?: number): void => {
        const given = set(value);
        body(inner, given, lane);
        if (frame.now.get(variable) !== given) throw new Irregular('the body of this loop changes its variable');
      };
      const together: Parameters<typeof iterate>[2]['together'] = (all, turns, isForward) =>
        isOrdered ? carryThrough(all, frame, variable, { turns, isForward, elaboration }) : all();
      iterate(`${this.scope.path} ${header.start.tokenIndex}`, progression, { each, together, isOrdered }, elaboration);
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
      return;
    }
    frame.now.set(variable, first);
    inner.repeat(header._condition, () => {
      body(inner, frame.now.get(variable)!);
      inner.assignment(header._step);
    });
  }

  private repeat(condition: syntax.ExpressionContext, body: () => void): void {
    const { routine, frame } = this;
    for (let turn = 0; routine === undefined || frame.now.get(routine.hasReturned) !== 1n; turn++) {
      const goesOn = this.evaluator.truth(condition);
      if (goesOn === LOW) break;
      if (goesOn !== HIGH || turn > MOST_TURNS)
        throw this.scope.error('the number of turns of this loop is not a constant', condition);
      body();
    }
  }

  private within(scope: LexicalScope, frame = this.frame): Block {
    return new Block(this.elaboration, scope, frame, this.call, this.routine);
  }

  /** The result of `+=`, `++` or the like. */
  private updated(
    targets: readonly Selection[],
    operator: string,
    right: syntax.ExpressionContext | undefined,
    evaluator: Evaluator,
  ): Value {
    const { values } = this.elaboration;
    if (targets.length > 1) throw new Irregular(`\`${operator}\` is applied to a concatenation`);
    const old = evaluator.read(targets[0]);
    const one: Typed = { ...INTEGER, value: 1n };
    const own = { widths: [old.width], isSigned: old.isSigned };
    const size = /^[<>]/.test(operator)
      ? own
      : joinedSize(own, right ? evaluator.sizeOf(right) : { widths: [one.width], isSigned: true });
    return new Operation(size, old.width, evaluator).binary(
      operator.slice(0, -1),
      (wanted) => values.extended(old, wanted, size.isSigned),
      (wanted) => (right ? evaluator.evaluate(right, size, wanted) : 1n),
      () => evaluator.alone(right!),
    );
  }

  private local(declaration: syntax.DeclarationContext): void {
    const { elaboration, frame } = this;
    const isAutomatic = this.routine !== undefined || declaration.start.text === 'automatic';
    for (const { variable, value } of declareAll(declaration, this.evaluator, { isLocal: isAutomatic })) {
      if (value && !isAutomatic)
        throw this.scope.error('a static variable of a block may not have an initial value here', value);
      if (isAutomatic)
        frame.now.set(
          variable,
          value
            ? this.evaluator.assigned(value, { ...variable.type, width: variable.width })
            : elaboration.unknown(variable.width),
        );
    }
  }

  private selection({
    _keyword: keyword,
    _subject: subject,
    _arms: arms,
    _promise: promise,
  }: syntax.CaseStatementContext): void {
    const { evaluator, elaboration } = this;
    const { gates } = elaboration.vectors;
    const size = joinedSize(
      ...[subject, ...arms.flatMap(({ _values: values }) => values)].map((each) => evaluator.sizeOf(each)),
    );
    const branches = arms
      .filter(({ _values: values }) => values.length > 0)
      .map(({ _values: values, _body: body }) => ({
        condition: gates.any(values.map((value) => compared(subject, keyword.text!, value, evaluator, size))),
        body,
      }));
    const otherwise = arms.find(({ _values: values }) => values.length === 0)?._body;
    const conditions = branches.map(({ condition }) => condition);
    const isCovered = branches.length > 0 && isTautology(gates, gates.any(conditions));
    const isPromised = promise !== undefined || this.scope.piece.tokenOf(keyword).attributes !== undefined;
    const overlaps = conditions.map((condition, index) => gates.and(condition, gates.any(conditions.slice(0, index))));
    if (isPromised && !((isCovered || otherwise) && isTautology(gates, gates.any(overlaps) ^ 1)))
      throw this.scope.error(
        'a `case` whose promise to synthesis may be broken is not supported for all widths',
        keyword,
      );
    this.choose(isCovered ? branches.slice(0, -1) : branches, isCovered ? branches.at(-1)!.body : otherwise);
  }

  private choose(
    branches: readonly { condition: Net; body: syntax.StatementContext }[],
    otherwise?: syntax.StatementContext,
  ): void {
    const { frame, scope, elaboration } = this;
    const [first, ...rest] = branches.filter(({ condition }) => condition !== LOW);
    if (!first || first.condition === HIGH)
      return void ((first?.body ?? otherwise) && this.run(first?.body ?? otherwise));
    const select = elaboration.hardware?.branchOn(first.condition) ?? first.condition;
    const [then, other] = [select, select ^ 1].map((net) =>
      this.within(scope, {
        now: new Map(frame.now),
        later: new Map(frame.later),
        enable: elaboration.vectors.gates.and(frame.enable, net),
      }),
    );
    then.run(first.body);
    other.choose(rest, otherwise);
    for (const side of ['now', 'later'] as const) {
      for (const variable of distinct([...then.frame[side].keys(), ...other.frame[side].keys()])) {
        if (variable.kind === 'local' && !frame[side].has(variable)) continue;
        const [one, another] = [then, other].map((block) => block.frame[side].get(variable) ?? variable.value);
        frame[side].set(variable, this.merged(variable, select, one, another));
      }
    }
  }

  private merged({ width }: Declared, select: Net, then: Value, otherwise: Value): Value {
    const { vectors, values } = this.elaboration;
    if (then === otherwise || select <= HIGH) return select === LOW ? otherwise : then;
    try {
      return vectors.mux(select, values.vector(then, width), values.vector(otherwise, width));
    } catch (error) {
      if (!(error instanceof Irregular)) throw error;
      return Object.assign(error, { place: error.place ?? vectors.buses.place });
    }
  }

  assertion({ _keyword: keyword, _label: label, _condition: expression, stop }: syntax.ClaimContext): void {
    const { elaboration, scope, frame } = this;
    const { vectors, chains, widths } = elaboration;
    const { buses, gates } = vectors;
    const kind = (keyword.text === 'restrict' ? 'assume' : keyword.text) as Assertion['kind'];
    const place = scope.placeOf(keyword);
    const { file, line } = locate(place);
    const own = label ? scope.nameOf(label) : `${kind}_${locate(scope.placeOf(stop!)).line}`;
    let [enable, condition] = [frame.enable, this.evaluator.truth(expression)];
    if (widths.turns) {
      const [lanes, { from, to }] = [buses.lanes(1), widths.turns];
      buses.define(buses.bit(lanes, TURN), gates.and(enable, condition ^ 1));
      [enable, condition] = [HIGH, chains.reduced('or', vectors.onLanes(lanes, plus(minus(to, from), 1), from)) ^ 1];
    }
    const name = `${scope.path}${own}${kind === 'assert' ? '_fails' : ''}`;
    const { path } = scope;
    elaboration.assertions.push({
      kind,
      name,
      label: label ? path + own : `${file}:${line}${path && ` in ${path.slice(0, -1)}`}`,
      enable,
      condition,
      place,
    });
  }
}

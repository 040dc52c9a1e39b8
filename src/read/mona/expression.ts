import type { Token } from 'antlr4ts';
import { InputError } from '../../base/errors.js';
import type { Place, Source } from '../../base/source.js';
import { counted, didYouMean } from '../../base/words.js';
import { and, EMPTY, implies, not, number, variable } from '../../logic/build.js';
import type { Formula, Order, Position, SetTerm, Term, Variable } from '../../logic/syntax.js';
import { placeOf } from '../parsing.js';
import {
  MonaParser,
  type BinderContext,
  type OperandContext,
  type PrefixContext,
  type UniversesContext,
} from './generated/MonaParser.js';
import {
  applyOperator,
  constant,
  constantOf,
  formulaOf,
  positionOf,
  setOf,
  spanning,
  termOf,
  type Value,
} from './operators.js';
import type { Declared, Scope, Universes } from './scope.js';
import type { TreeMode } from './tree-mode.js';

/** Loosest first. A quantifier's body is looser than all of them. */
const LEVELS = [
  '<=>',
  '=>',
  '|',
  '&',
  '~',
  'in notin sub',
  '= ~= < <= > >=',
  'min max',
  'union',
  'inter',
  '\\',
  '+ -',
  '%',
  '* /',
  'sign',
];
const PRECEDENCE = new Map(
  LEVELS.flatMap((operators, level) => operators.split(' ').map((operator) => [operator, level + 1] as const)),
);
const RIGHT_ASSOCIATIVE = new Set(['<=>', '=>']);

interface Run {
  readonly _operands: readonly OperandContext[];
  readonly _operators: readonly Token[];
}

/** How far a run has been read: up to a prefix of one operand. */
interface Cursor {
  readonly run: Run;
  operand: number;
  prefix: number;
}

export function orderOf(keyword: Token): Order {
  return Number(keyword.text!.at(-1)) as Order;
}

/** Turns the parser's flat expressions into typed terms. */
export class ExpressionReader {
  constructor(
    private readonly source: Source,
    private readonly scope: Scope,
    private readonly importAutomaton: (path: Token, pairs: readonly (readonly [Token, Variable])[]) => Formula,
  ) {}

  value(run: Run): Value {
    return this.climb({ run, operand: 0, prefix: 0 }, 0);
  }

  formula(run: Run): Formula {
    return formulaOf(this.value(run));
  }

  /** Declares the variables, then reads their restrictions. */
  bind(
    binders: readonly BinderContext[],
    order: (index: number) => Order,
    universes: (index: number) => Universes | undefined,
  ): Variable[] {
    const seen = new Set<string>();
    return binders.map(({ _name: name, _restriction: restriction }, index) => {
      if (seen.size === seen.add(name.text!).size)
        throw new InputError(`\`${name.text}\` is declared twice`, this.place(name));
      const bound = variable(name.text!, order(index));
      this.scope.declare(bound.name, bound);
      const own = universes(index);
      if (own) this.scope.trees!.confine(bound, own);
      if (restriction) bound.restriction = this.formula(restriction);
      return bound;
    });
  }

  universes(list?: UniversesContext): Universes | undefined {
    return list && this.treeMode(list.start).universesIn(list, this);
  }

  treeMode(user: Token): TreeMode {
    if (this.scope.trees) return this.scope.trees;
    throw new InputError(`\`${user.text}\` needs tree mode`, this.place(user), 'begin with `ws2s;` or `m2l-tree;`');
  }

  declare(name: Token, declared: Declared): void {
    if (this.scope.get(name.text!) !== undefined)
      throw new InputError(`\`${name.text}\` is declared twice`, this.place(name));
    this.scope.declare(name.text!, declared);
  }

  /** A property must be true or false of every trace, so there a restriction is a plain guard, and is taken off. */
  guarded(variables: readonly Variable[], body: Formula, asPremise = false): Formula {
    const guards = this.scope.surroundings ? variables.flatMap(({ restriction }) => restriction ?? []) : [];
    if (guards.length === 0) return body;
    for (const each of variables) each.restriction = undefined;
    return asPremise ? implies(and(guards), body) : and([...guards, body]);
  }

  variable(name: Token): Variable {
    const declared = this.lookUp(name);
    if (typeof declared === 'number' || !('order' in declared))
      throw new InputError(`\`${name.text}\` is not a variable`, this.place(name));
    return declared;
  }

  place(first: Token, last?: Token): Place {
    return placeOf(this.source, first, last);
  }

  /** Reads as far as operators bind at least as tightly as `least`. */
  private climb(cursor: Cursor, least: number): Value {
    const upcoming = (): string => cursor.run._operators[cursor.operand]?.text ?? '';
    const following = (level: number): Value => {
      cursor.operand++;
      cursor.prefix = 0;
      return this.climb(cursor, level);
    };
    let left = this.prefixed(cursor);
    for (let operator = upcoming(); (PRECEDENCE.get(operator) ?? -1) >= least; operator = upcoming()) {
      const isSum = operator === '+' || operator === '-';
      const right = following(PRECEDENCE.get(isSum ? '%' : operator)! + (RIGHT_ASSOCIATIVE.has(operator) ? 0 : 1));
      left = applyOperator(
        operator,
        left,
        right,
        isSum && upcoming() === '%' ? following(PRECEDENCE.get('*')!) : undefined,
      );
    }
    return left;
  }

  private prefixed(cursor: Cursor): Value {
    const operand = cursor.run._operands[cursor.operand];
    if (cursor.prefix === operand._prefixes.length) {
      let value = this.primary(operand);
      for (const step of operand._steps) value = this.treeMode(step).stepped(value, step, this);
      return value;
    }
    const prefix = operand._prefixes[cursor.prefix++];
    const keyword = prefix._keyword.text!;
    if (prefix._binders.length > 0 || prefix._definitions.length > 0) return this.binding(prefix, cursor);
    const inner = this.climb(cursor, PRECEDENCE.get(keyword === '-' ? 'sign' : keyword)!);
    const place = spanning(this.place(prefix._keyword), inner.place);
    if (keyword === '-') return constant(-constantOf(inner), place);
    if (keyword === '~') return { order: 0, term: not(formulaOf(inner)), place };
    if (this.scope.trees) throw new InputError(`\`${keyword}\` has no meaning in tree mode`, place);
    return { order: 1, term: { kind: keyword as 'min' | 'max', set: setOf(inner) }, place };
  }

  private binding(
    { _keyword: keyword, _scope: list, _binders: binders, _definitions: definitions }: PrefixContext,
    cursor: Cursor,
  ): Value {
    const order = orderOf(keyword);
    const universes = this.universes(list);
    const values = definitions.map((definition) => termOf(this.value(definition), order));
    const all = values.length > 0 ? definitions.map(({ _name }) => ({ _name }) as BinderContext) : binders;
    return this.scope.nested(
      all.map(({ _name }) => _name.text!),
      () => {
        const variables = this.bind(
          all,
          () => order,
          (index) =>
            order > 0 && values[index]
              ? this.scope.trees?.universesOfTerm(values[index] as Position | SetTerm)
              : universes,
        );
        for (const bound of variables) if (!bound.restriction) this.scope.unrestricted.push(bound);
        const inner = this.climb(cursor, 0);
        const body = this.guarded(variables, formulaOf(inner), keyword.text!.startsWith('all'));
        const place = spanning(this.place(keyword), inner.place);
        if (values.length > 0) return { order: 0, term: { kind: 'let', variables, values, body }, place };
        return {
          order: 0,
          term: { kind: keyword.text!.startsWith('ex') ? 'exists' : 'forall', variables, body, place },
          place,
        };
      },
    );
  }

  private primary(operand: OperandContext): Value {
    const { _head: head, _parts: parts } = operand;
    if (!head) throw new InputError('expected a formula or term, but found `[`', this.place(operand._scope.start));
    const place = this.place(head, operand.stop);
    const ofTrees = this.scope.trees?.operand(operand, place, this);
    if (ofTrees) return ofTrees;
    if (operand._colon) throw new InputError('expected `,` or `)`, but found `:`', this.place(operand._colon));
    const made = (order: Order, term: Term): Value => ({ order, term, place });
    const only = (count = 1): Value => {
      if (parts.length !== count) throw new InputError(`\`${head.text}\` takes ${counted(count, 'argument')}`, place);
      return this.value(parts[count - 1]);
    };
    switch (head.type) {
      case MonaParser.OPEN:
        return { ...this.value(parts[0]), place };
      case MonaParser.NUMBER:
        return constant(Number(head.text), place);
      case MonaParser.TRUE:
      case MonaParser.FALSE:
        return made(0, { kind: 'constant', value: head.type === MonaParser.TRUE });
      case MonaParser.OPEN_SET:
        return made(2, this.set(operand));
      case MonaParser.EMPTY:
        return operand._open ? made(0, { kind: 'sameSet', left: setOf(only()), right: EMPTY }) : made(2, EMPTY);
      case MonaParser.RESTRICT:
      case MonaParser.PREFIX:
        if (head.text === 'restrict' && this.scope.surroundings) return made(0, formulaOf(only()));
        return made(0, { kind: head.text as 'restrict' | 'prefix', operand: formulaOf(only()) });
      case MonaParser.PCONST: {
        const value = only();
        const bits = [...constantOf({ ...value, term: positionOf(value) }).toString(2)].reverse();
        return made(2, {
          kind: 'set',
          elements: bits.flatMap((bit, index) => (bit === '1' ? [{ from: number(index) }] : [])),
        });
      }
      case MonaParser.EXPORT: {
        if (this.scope.surroundings) throw new InputError('a formula about a design cannot export', place);
        const formula = formulaOf(only(2));
        this.scope.exports = true;
        const { start, stop } = parts[0];
        if (start !== stop || start.type !== MonaParser.STRING)
          throw new InputError('expected a file name in quotes', this.place(start, stop));
        return made(0, { kind: 'export', file: start.text!.slice(1, -1), operand: formula, place: this.place(start) });
      }
      case MonaParser.IMPORT: {
        const pairs = operand._names.flatMap((name, index, names) =>
          index % 2 === 0 ? [[name, this.variable(names[index + 1])] as const] : [],
        );
        return made(0, this.importAutomaton(operand._path, pairs));
      }
      default:
        return this.named(operand, place);
    }
  }

  private named({ _head: head, _parts: written, _open: open }: OperandContext, place: Place): Value {
    const declared = this.lookUp(head);
    if (typeof declared === 'number' || !('body' in declared)) {
      if (open) throw new InputError(`\`${head.text}\` is not a predicate`, this.place(head));
      if (typeof declared === 'number') return constant(declared, place);
      if (!('order' in declared)) throw new InputError(`\`${head.text}\` is a universe, and no term`, place);
      return { order: declared.order, term: declared, place };
    }
    const generic = this.scope.generic.get(declared);
    const { length } = generic?.areUniverses ?? declared.parameters;
    if (written.length !== length)
      throw new InputError(
        `\`${head.text}\` takes ${counted(length, 'argument')}, but has ${written.length} here`,
        place,
      );
    const predicate =
      generic?.instance(
        written.map((part, index) => this.scope.trees!.universesOfArgument(part, generic.areUniverses[index], this)),
      ) ?? declared;
    const { parameters } = predicate;
    const parts = generic ? written.filter((_, index) => !generic.areUniverses[index]) : written;
    const terms = parts.map((part, index) => termOf(this.value(part), parameters[index].order));
    return { order: 0, term: { kind: 'call', predicate, arguments: terms }, place };
  }

  private set({ _elements: written }: OperandContext): SetTerm {
    const positions = written.map(({ _value }) => _value && positionOf(this.value(_value)));
    const elements = positions.flatMap((from, index) => {
      if (from) return [{ from }];
      if (positions[index - 1] && positions[index + 1])
        return [{ from: positions[index - 1], to: positions[index + 1] }];
      throw new InputError('`...` must stand between two positions', this.place(written[index].start));
    });
    const isGap = (index: number): boolean => index >= 0 && index < written.length && !positions[index];
    return { kind: 'set', elements: elements.filter((_, index) => !isGap(index - 1) && !isGap(index + 1)) };
  }

  lookUp(token: Token): Declared {
    const name = token.text!;
    const declared = this.scope.get(name) ?? this.scope.surroundings?.lookUp(name, this.place(token));
    if (declared !== undefined) return declared;
    throw new InputError(`\`${name}\` is not declared`, this.place(token), didYouMean(name, this.scope.names()));
  }
}

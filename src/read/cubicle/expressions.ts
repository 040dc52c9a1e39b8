// Cubicle's terms and formulas, with their types checked and their predicates expanded.

import type { ParserRuleContext, Token } from 'antlr4ts';
import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import type { Source } from '../../base/source.js';
import { counted, didYouMean } from '../../base/words.js';
import {
  DECIMAL_PLACES,
  NUMBER_SCALE,
  type ProcessName,
  type ProcessTerm,
  type ProtocolFormula,
  type ProtocolTerm,
  type Sort,
  type Store,
} from '../../circuit/protocol.js';
import { and, iff, not, or } from '../../logic/build.js';
import { INTEGER, placeOfPart, PROCESS, REAL, type CubicleDeclarations } from './declarations.js';
import * as syntax from './generated/CubicleParser.js';

export interface SortedTerm {
  readonly term: ProtocolTerm;
  readonly sort: Sort;
}

interface Bindings {
  readonly source: Source;
  /** A predicate's parameter may stand for a formula. */
  readonly names: ReadonlyMap<string, SortedTerm | ProtocolFormula>;
  /** The processes that `forall_other` leaves out. */
  readonly parameters: readonly ProcessName[];
  /** The predicates that are being expanded. */
  readonly callers: readonly string[];
}

/** The one name, number or call that an expression consists of, if it is no more. */
function solePrimary({ _minus, _products }: syntax.TermContext): syntax.PrimaryContext | undefined {
  return _minus || _products.length > 1 || _products[0]._right ? undefined : _products[0]._left;
}

/** Reads what stands at one place in a file, where certain names are bound. */
export class CubicleScope {
  constructor(
    private readonly declarations: CubicleDeclarations,
    private readonly budget: Budget,
    private readonly bindings: Bindings,
  ) {}

  static outermost(declarations: CubicleDeclarations, source: Source, budget: Budget): CubicleScope {
    return new CubicleScope(declarations, budget, { source, names: new Map(), parameters: [], callers: [] });
  }

  fault(message: string, part: Token | ParserRuleContext, hint?: string): InputError {
    return new InputError(message, placeOfPart(this.bindings.source, part), hint);
  }

  has(name: string): boolean {
    return this.bindings.names.has(name);
  }

  withValue(name: string, value: SortedTerm): CubicleScope {
    return this.with({ names: new Map(this.bindings.names).set(name, value) });
  }

  withProcesses(tokens: readonly Token[], areParameters = false): [ProcessName[], CubicleScope] {
    this.refuseRepeats(tokens);
    const processes = tokens.map(({ text }): ProcessName => ({ kind: 'name', name: text! }));
    const names = new Map(this.bindings.names);
    for (const term of processes) names.set(term.name, { term, sort: PROCESS });
    return [processes, this.with({ names, ...(areParameters && { parameters: processes }) })];
  }

  formula(context: syntax.ExpressionContext): ProtocolFormula {
    this.budget.spend(10);
    if (context instanceof syntax.ComparisonContext) return this.comparison(context);
    if (context instanceof syntax.TruthContext) return context._value.text === 'true' ? and([]) : or([]);
    if (context instanceof syntax.GroupContext) return this.formula(context._body);
    if (context instanceof syntax.NegationContext) return not(this.formula(context._body));
    if (context instanceof syntax.QuantifierContext) return this.quantifier(context);
    if (context instanceof syntax.ConditionalContext) {
      const condition = this.formula(context._condition);
      const positive = and<ProtocolFormula>([condition, this.formula(context._positive)]);
      return or([positive, and<ProtocolFormula>([not(condition), this.formula(context._negative)])]);
    }
    const { _left, _operator, _right } = context as syntax.ConnectiveContext;
    const [left, right] = [this.formula(_left), this.formula(_right)];
    if (_operator.text === '<=>') return iff(left, right);
    if (_operator.text === '=>') return or<ProtocolFormula>([not(left), right]);
    const kind = _operator.text === '&&' ? 'and' : 'or';
    return { kind, operands: left.kind === kind ? [...left.operands, right] : [left, right] };
  }

  term(context: syntax.TermContext): SortedTerm {
    const sole = solePrimary(context);
    if (sole) return this.primary(sole);
    const signs = [context._minus, ...context._signs];
    const products = context._products.map((product) => this.product(product));
    const { sort } = products[0];
    const summands = products.map((product, index) => {
      if (product.sort.kind !== 'number')
        throw this.fault(
          `arithmetic needs numbers, and this has type \`${product.sort.name}\``,
          context._products[index],
        );
      this.expect(product, sort, context._products[index]);
      return { factor: signs[index]?.text === '-' ? -product.factor : product.factor, term: product.term };
    });
    if (summands.some(({ term }) => term.kind !== 'literal')) return { term: { kind: 'sum', summands }, sort };
    const value = summands.reduce((sum, { factor, term }) => sum + factor * (term as { value: bigint }).value, 0n);
    return { term: { kind: 'literal', value }, sort };
  }

  expect({ term, sort }: SortedTerm, wanted: Sort, context: ParserRuleContext): ProtocolTerm {
    if (sort === wanted) return term;
    throw this.fault(`this has type \`${sort.name}\`, but \`${wanted.name}\` is needed`, context);
  }

  /** The variable or array that is named, which must be given all its indices. */
  store(context: syntax.PrimaryContext): Store {
    const { stores, constructors } = this.declarations;
    const name = context._name.text!;
    const store = stores.get(name);
    if (!store)
      throw constructors.has(name) || !/^[A-Z]/.test(name)
        ? this.fault(`\`${name}\` is no variable or array`, context._name)
        : this.fault(
            `\`${name}\` is not declared`,
            context._name,
            didYouMean(name, [...stores.keys(), ...constructors.keys()]),
          );
    if (context._indices.length === store.dimensions) return store;
    const wanted = store.dimensions === 0 ? 'is no array' : `needs ${counted(store.dimensions, 'index', 'indices')}`;
    throw this.fault(`\`${name}\` ${wanted}`, context);
  }

  index(context: syntax.PrimaryContext): ProcessTerm {
    const term = this.expect(this.primary(context), PROCESS, context);
    if (term.kind === 'name' || term.kind === 'process') return term;
    throw this.fault(
      'an index must be the name of a process',
      context,
      'add a parameter, and require that it equals this',
    );
  }

  private with(changes: Partial<Bindings>): CubicleScope {
    return new CubicleScope(this.declarations, this.budget, { ...this.bindings, ...changes });
  }

  private refuseRepeats(tokens: readonly Token[]): void {
    const repeated = tokens.find(({ text }, index) => tokens.findIndex((other) => other.text === text) < index);
    if (repeated) throw this.fault(`\`${repeated.text}\` is bound twice`, repeated);
  }

  private quantifier({ _keyword, _names, _body }: syntax.QuantifierContext): ProtocolFormula {
    const [names, inner] = this.withProcesses(_names);
    const besides = _keyword.text!.endsWith('_other') ? this.bindings.parameters : [];
    const body = inner.formula(_body);
    if (_keyword.text!.startsWith('exists')) return { kind: 'exists', names, besides, body };
    return not({ kind: 'exists', names, besides, body: not(body) });
  }

  private comparison(context: syntax.ComparisonContext): ProtocolFormula {
    if (!context._operator) {
      const alone = this.operand(context);
      if (!('term' in alone)) return alone;
      const hint = alone.sort.name === 'bool' ? 'compare it, as in `B = True`' : undefined;
      throw this.fault(`a formula is needed, but this has type \`${alone.sort.name}\``, context, hint);
    }
    const { term: left, sort } = this.term(context._left);
    const right = this.expect(this.term(context._right), sort, context._right);
    const written = context._operator.text!;
    if (written === '=' || written === '<>') {
      const equality = { kind: 'compare', operator: '=', sort, left, right } as const;
      return written === '=' ? equality : not(equality);
    }
    if (sort.kind !== 'number' && sort.kind !== 'process')
      throw this.fault(`the type \`${sort.name}\` has no order`, context._operator);
    const operator = written.endsWith('=') ? '<=' : '<';
    return written.startsWith('<')
      ? { kind: 'compare', operator, sort, left, right }
      : { kind: 'compare', operator, sort, left: right, right: left };
  }

  /** What may be a predicate's argument. */
  private operand(context: syntax.ExpressionContext): SortedTerm | ProtocolFormula {
    if (!(context instanceof syntax.ComparisonContext) || context._operator) return this.formula(context);
    const sole = solePrimary(context._left);
    if (sole?._call) return this.expansion(sole);
    return (sole && this.bindings.names.get(sole._name.text!)) ?? this.term(context._left);
  }

  private expansion(call: syntax.PrimaryContext): ProtocolFormula {
    const { predicates, source } = this.declarations;
    const { callers } = this.bindings;
    const name = call._name.text!;
    const predicate = predicates.get(name);
    if (!predicate)
      throw this.fault(`there is no predicate \`${name}\``, call._name, didYouMean(name, predicates.keys()));
    if (callers.includes(name)) throw this.fault(`\`${name}\` is defined by itself`, call._name);
    if (predicate._names.length !== call._operands.length)
      throw this.fault(`\`${name}\` takes ${counted(predicate._names.length, 'argument')}`, call);
    const names = new Map(predicate._names.map(({ text }, index) => [text!, this.operand(call._operands[index])]));
    const inner = this.with({ source, names, callers: [...callers, name] });
    inner.refuseRepeats(predicate._names);
    return inner.formula(predicate._body);
  }

  private product(context: syntax.ProductContext): SortedTerm & { factor: bigint } {
    const left = this.primary(context._left);
    if (!context._right) return { ...left, factor: 1n };
    const right = this.primary(context._right);
    for (const [{ term, sort }, other] of [
      [left, right],
      [right, left],
    ])
      if (term.kind === 'literal' && sort === INTEGER) return { ...other, factor: BigInt(term.value) / NUMBER_SCALE };
    throw this.fault('one factor of a product must be a whole number', context);
  }

  private primary(context: syntax.PrimaryContext): SortedTerm {
    const { names } = this.bindings;
    const name = context._name.text!;
    if (name.startsWith('#')) return this.numberedProcess(context._name);
    if (/^\d/.test(name)) return this.number(context._name);
    if (/^[a-z]/.test(name)) {
      const bound = context._call ? this.expansion(context) : names.get(name);
      if (!bound) throw this.fault(`\`${name}\` is not bound here`, context, didYouMean(name, names.keys()));
      if ('term' in bound) return bound;
      throw this.fault('a term is needed, but this is a formula', context);
    }
    const sort = this.declarations.constructors.get(name);
    if (sort && context._indices.length === 0) return { term: { kind: 'literal', value: name }, sort };
    const store = this.store(context);
    return {
      term: { kind: 'read', store, indices: context._indices.map((each) => this.index(each)) },
      sort: store.sort,
    };
  }

  private numberedProcess(token: Token): SortedTerm {
    const { declarations } = this;
    const { mostProcesses } = declarations;
    const index = Number(token.text!.slice(1));
    if (mostProcesses === undefined) throw this.fault(`\`${token.text}\` needs \`number_procs\``, token);
    if (index < 1 || index > mostProcesses) throw this.fault(`the processes are #1 to #${mostProcesses}`, token);
    declarations.greatestNamed = Math.max(declarations.greatestNamed, index);
    return { term: { kind: 'process', index }, sort: PROCESS };
  }

  private number(token: Token): SortedTerm {
    const [whole, fraction = ''] = token.text!.split('.');
    if (fraction.length > DECIMAL_PLACES)
      throw this.fault(`a number has at most ${DECIMAL_PLACES} decimal places`, token);
    const value = BigInt(whole + fraction.padEnd(DECIMAL_PLACES, '0'));
    return { term: { kind: 'literal', value }, sort: token.text!.includes('.') ? REAL : INTEGER };
  }
}

// The types, variables, arrays and predicates that a Cubicle file declares.

import type { ParserRuleContext, Token } from 'antlr4ts';
import { InputError } from '../../base/errors.js';
import { mention, type Place, type Source } from '../../base/source.js';
import { didYouMean } from '../../base/words.js';
import type { Sort, Store } from '../../circuit/protocol.js';
import { placeOf } from '../parsing.js';
import * as syntax from './generated/CubicleParser.js';

export const PROCESS: Sort = { kind: 'process', name: 'proc', values: [] };
export const INTEGER: Sort = { kind: 'number', name: 'int', values: [] };
export const REAL: Sort = { kind: 'number', name: 'real', values: [] };
const BOOLEAN: Sort = { kind: 'enumeration', name: 'bool', values: ['False', 'True'] };

export function placeOfPart(source: Source, part: Token | ParserRuleContext): Place {
  return 'tokenIndex' in part ? placeOf(source, part) : placeOf(source, part.start, part.stop);
}

export class CubicleDeclarations {
  readonly stores = new Map<string, Store>();
  readonly constructors = new Map(BOOLEAN.values.map((value) => [value, BOOLEAN]));
  readonly predicates = new Map<string, syntax.MacroContext>();
  /** What `number_procs` says. */
  mostProcesses?: number;
  /** The greatest `#k` that has been read. */
  greatestNamed = 0;
  private readonly sorts = new Map([PROCESS, INTEGER, REAL, BOOLEAN].map((sort) => [sort.name, sort]));
  private readonly places = new Map<string, Place>();

  constructor(
    readonly source: Source,
    statements: readonly syntax.StatementContext[],
  ) {
    for (const statement of statements) {
      if (statement instanceof syntax.ProcessCountContext) this.limit(statement._count);
      if (statement instanceof syntax.SortContext) this.declareSort(statement);
      if (statement instanceof syntax.GlobalContext || statement instanceof syntax.ArrayContext)
        this.declareStore(statement);
      if (statement instanceof syntax.MacroContext)
        this.predicates.set(this.fresh(statement._name, this.predicates, 'predicate '), statement);
    }
  }

  private limit(count: Token): void {
    const place = placeOf(this.source, count);
    if (this.mostProcesses !== undefined) throw new InputError('`number_procs` is given twice', place);
    if (!/^0*[1-9]\d{0,8}$/.test(count.text!))
      throw new InputError('`number_procs` needs a positive whole number', place);
    this.mostProcesses = Number(count.text);
  }

  private fresh(token: Token, taken: { has(name: string): boolean }, namespace = ''): string {
    const name = token.text!;
    const place = placeOf(this.source, token);
    const earlier = this.places.get(namespace + name);
    if (earlier) throw new InputError(`\`${name}\` is declared already, on ${mention(earlier, place)}`, place);
    if (taken.has(name)) throw new InputError(`\`${name}\` is built in, and cannot be declared`, place);
    this.places.set(namespace + name, place);
    return name;
  }

  private declareSort({ _name, _values }: syntax.SortContext): void {
    const name = this.fresh(_name, this.sorts);
    const values = _values.map((value) => this.fresh(value, this.constructors));
    const sort: Sort = { kind: values.length > 0 ? 'enumeration' : 'abstract', name, values };
    this.sorts.set(name, sort);
    for (const value of values) this.constructors.set(value, sort);
  }

  private declareStore(statement: syntax.GlobalContext | syntax.ArrayContext): void {
    const { source, sorts } = this;
    const name = this.fresh(statement._name, this.constructors);
    const indices = statement instanceof syntax.ArrayContext ? statement._indices : [];
    const other = indices.find(({ text }) => text !== PROCESS.name);
    if (other) throw new InputError('only `proc` can index an array', placeOf(source, other));
    const sortName = statement._sort.text!;
    const sort = sorts.get(sortName);
    if (!sort)
      throw new InputError(
        `there is no type \`${sortName}\``,
        placeOf(source, statement._sort),
        didYouMean(sortName, sorts.keys()),
      );
    const place = placeOf(source, statement._name);
    this.stores.set(name, {
      name,
      place,
      sort,
      dimensions: indices.length,
      isConstant: statement.start.text === 'const',
    });
  }
}

// The tables of BLIF-MV.

import type { Budget } from '../../base/budget.js';
import { distinct, memoized, range } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import type { Place } from '../../base/source.js';
import { counted, didYouMean } from '../../base/words.js';
import type { Entry, Model, Signal, Table, Values } from '../../circuit/model.js';
import { allExcept, describeDomain, includes, sameDomain, unite, valueNamed } from '../../circuit/values.js';
import { parseEntry, splitRow, type SetSyntax } from './entry.js';
import { placeOfRow, type Directive } from './statements.js';

const MOST_ROWS_FROM_ONE = 65_536;

function equalitiesIn(set: SetSyntax): string[] {
  if (set.kind === 'equals') return [set.text];
  return set.kind === 'complement'
    ? equalitiesIn(set.operand)
    : set.kind === 'list'
      ? set.operands.flatMap(equalitiesIn)
      : [];
}

/** One row, or the default. Its entries stand in the table's last columns. */
class RowReader {
  private readonly first: number;

  constructor(
    private readonly model: Model,
    private readonly columns: readonly Signal[],
    private readonly inputCount: number,
    private readonly sets: readonly SetSyntax[],
    private readonly placeOf: (entry: number) => Place,
  ) {
    this.first = columns.length - sets.length;
  }

  /** An equality that is not simply "the same as that input" is spelled out, one row for each value. */
  rows(): Entry[][] {
    const awkward = distinct(
      this.sets.flatMap((set, index) =>
        equalitiesIn(set)
          .map((name) => this.columnOf(name, index))
          .filter((column) => set.kind !== 'equals' || column >= this.inputCount),
      ),
    );
    if (awkward.length === 0) return [this.entries(new Map())];
    const sizes = awkward.map((column) => this.model.domains[this.columns[column]].size);
    if (this.first > 0) throw new InputError('in a default, `=` must stand alone and name an input', this.placeOf(0));
    if (sizes.reduce((all, size) => all * size) > MOST_ROWS_FROM_ONE) {
      throw new InputError(
        `the equalities in this row stand for more than ${MOST_ROWS_FROM_ONE} rows, which is the limit`,
        this.placeOf(0),
      );
    }
    const choices = awkward.reduce<[number, number][][]>(
      (partial, column, index) =>
        partial.flatMap((choice) =>
          range(sizes[index]).map((value) => [...choice, [column, value] as [number, number]]),
        ),
      [[]],
    );
    return choices.map((choice) => this.entries(new Map(choice)));
  }

  private entries(fixed: ReadonlyMap<number, number>): Entry[] {
    return this.sets.map((set, index) => {
      const value = fixed.get(this.first + index);
      if (set.kind === 'equals' && !fixed.has(this.columnOf(set.text, index))) {
        if (value === undefined) return { equals: this.columnOf(set.text, index) };
        throw new InputError(
          'this column is compared with another in the same row, so it cannot hold `=` itself',
          this.placeOf(index),
        );
      }
      const values = this.values(set, index, fixed);
      return value === undefined ? values : includes(values, value) ? [[value, value]] : [];
    });
  }

  private values(set: SetSyntax, index: number, fixed: ReadonlyMap<number, number>): Values {
    const signal = this.columns[this.first + index];
    const domain = this.model.domains[signal];
    switch (set.kind) {
      case 'anything':
        return [[0, domain.size - 1]];
      case 'complement':
        return allExcept(this.values(set.operand, index, fixed), domain);
      case 'list':
        return unite(set.operands.map((operand) => this.values(operand, index, fixed)));
      case 'equals': {
        const value = fixed.get(this.columnOf(set.text, index))!;
        return [[value, value]];
      }
      case 'value': {
        const single = valueNamed(domain, set.text);
        if (single !== undefined) return [[single, single]];
        const [from, to, ...rest] = set.text.split('-').map((bound) => valueNamed(domain, bound));
        if (from !== undefined && to !== undefined && from <= to && rest.length === 0) return [[from, to]];
        const message = `\`${this.model.names[signal]}\` has no value \`${set.text}\`: it has ${describeDomain(domain)}`;
        throw new InputError(message, this.placeOf(index), didYouMean(set.text, domain.names ?? []));
      }
    }
  }

  private columnOf(name: string, index: number): number {
    const { model, columns } = this;
    const column = columns.indexOf(model.signals.get(name) ?? -1);
    if (column < 0) throw new InputError(`\`=${name}\` names no column of this table`, this.placeOf(index));
    const [own, other] = [columns[this.first + index], columns[column]];
    if (sameDomain(model.domains[own], model.domains[other])) return column;
    const types = [own, other].map(
      (signal) => `\`${model.names[signal]}\` has ${describeDomain(model.domains[signal])}`,
    );
    throw new InputError(`type mismatch: ${types.join(', but ')}`, this.placeOf(index));
  }
}

export class TableReader {
  private readonly parsed = new Map<string, SetSyntax>();

  constructor(private readonly budget: Budget) {}

  read(statement: Directive, model: Model, signal: (name: string) => Signal): Table {
    const sides = statement.words
      .join(' ')
      .split('->')
      .map((side) => side.split(' ').filter(Boolean).map(signal));
    const [inputs, outputs] = sides.length === 1 ? [sides[0].slice(0, -1), sides[0].slice(-1)] : sides;
    if (sides.length > 2 || outputs.length === 0)
      throw new InputError('a table lists its inputs, then `->`, then at least one output', statement);
    const columns = [...inputs, ...outputs];
    const rows: Entry[][] = [];
    let fallback: Entry[] | undefined;
    statement.rows.forEach((row, index) => {
      const place = placeOfRow(statement, index);
      const isDefault = row.startsWith('.');
      const texts = splitRow(row).slice(isDefault ? 1 : 0);
      const width = isDefault ? outputs.length : columns.length;
      if (isDefault && fallback) throw new InputError('this table has two defaults', place);
      if (texts.length !== width) {
        const wanted = counted(width, isDefault ? 'output' : 'column');
        throw new InputError(
          `wrong row width: this ${isDefault ? 'default' : 'row'} has ${counted(texts.length, 'entry', 'entries')}, but the table has ${wanted}`,
          place,
        );
      }
      const placeOf = (entry: number): Place => {
        const end = texts
          .slice(0, entry + 1)
          .reduce((from, text) => Math.max(from, row.indexOf(text, from)) + text.length, 0);
        return { source: place.source, offset: place.offset + end - texts[entry].length, length: texts[entry].length };
      };
      const sets = texts.map((text, entry) =>
        memoized(this.parsed, text, () =>
          parseEntry(text, () => new InputError(`\`${text}\` is not a set of values`, placeOf(entry)), this.budget),
        ),
      );
      this.budget.spend(10 * width);
      const read = new RowReader(model, columns, inputs.length, sets, placeOf).rows();
      if (isDefault) fallback = read[0];
      else for (const each of read) rows.push(each);
    });
    return { source: statement.source, offset: statement.offset, inputs, outputs, relation: { rows, fallback } };
  }
}

import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import { placeOfWord, type Place, type Source } from '../../base/source.js';
import { END_OF_FILE, placeOf, startParser } from '../parsing.js';
import { BlifLexer } from './generated/BlifLexer.js';
import { BlifParser } from './generated/BlifParser.js';
import { scanned } from './scan.js';

/** A directive with the rows below it. */
export interface Directive extends Place {
  /** One of `BlifLexer`'s token types. */
  readonly type: number;
  readonly keyword: string;
  readonly words: readonly string[];
  /** Each with continuation lines joined. A default row starts with its dot. */
  readonly rows: readonly string[];
  readonly rowOffsets: readonly number[];
}

export function statementsOf(source: Source, budget: Budget): Directive[] {
  return scanned(source, budget) ?? parsed(source, budget);
}

export function parsed(source: Source, budget: Budget): Directive[] {
  const { parser, tokens } = startParser(
    BlifLexer,
    BlifParser,
    source.text,
    (found) => {
      const stray = found.type === BlifLexer.DEFAULT ? 'this default' : 'this line is no directive, and';
      return new InputError(
        `${stray} belongs to no table`,
        placeOf(source, found),
        'a directive starts with a dot, as in `.model`',
      );
    },
    budget,
  );
  const statements: Directive[] = [];
  while (tokens.LA(1) !== END_OF_FILE) {
    const { _keyword: keyword, _words: words, _rows: rows } = parser.statement();
    statements.push({
      source,
      offset: keyword.startIndex,
      type: keyword.type,
      keyword: keyword.text!,
      words: words.map(({ text }) => text!),
      rows: rows.map(({ text }) =>
        (text!.includes('\\') ? text!.replace(/\\[ \t]*(\r\n?|\n)/g, ' ') : text!).trimEnd(),
      ),
      rowOffsets: rows.map(({ startIndex }) => startIndex),
    });
    tokens.forget();
  }
  return statements;
}

export interface SubcircuitDirective {
  readonly model: string;
  readonly name?: string;
  /** Each a port and what it is connected to. */
  readonly connections: readonly (readonly [string, string])[];
}

export function subcircuitOf(statement: Directive): SubcircuitDirective {
  const [model, ...words] = statement.words.join(' ').replace(/ ?= ?/g, '=').split(' ');
  if (!model) throw new InputError('`.subckt` needs the name of a model', statement);
  const name = words[0]?.includes('=') ? undefined : words.shift();
  const connections = words.map((word) => {
    const [, formal, actual] = /^([^=]+)=(.+)$/.exec(word) ?? [];
    if (!formal) throw new InputError(`expected \`port=signal\`, but found \`${word}\``, placeOfWord(statement, word));
    return [formal, actual] as const;
  });
  return { model, name, connections };
}

export function placeOfRow({ source, rows, rowOffsets }: Directive, row: number): Place {
  return { source, offset: rowOffsets[row], length: rows[row].length };
}

// What every generated parser needs: a token stream that forgets, and errors that say where and why.

import { ATN } from 'antlr4ts/atn/ATN.js';
import { ANTLRInputStream } from 'antlr4ts/ANTLRInputStream.js';
import { DefaultErrorStrategy } from 'antlr4ts/DefaultErrorStrategy.js';
import type {
  CharStream,
  Lexer,
  Parser,
  RecognitionException,
  Token,
  TokenSource,
  TokenStream,
  Vocabulary,
} from 'antlr4ts';
import type { Budget } from '../base/budget.js';
import { range } from '../base/collections.js';
import { InputError } from '../base/errors.js';
import type { Place, Source } from '../base/source.js';

export const END_OF_FILE = -1;

/** For a language whose tokens come from a scanner of our own. */
export function tokenSource(nextToken: () => Token): TokenSource {
  return { nextToken, line: 0, charPositionInLine: 0, inputStream: undefined, sourceName: '' } as TokenSource;
}

/** The type of each keyword and symbol that a grammar spells out. */
export function typesByText(vocabulary: Vocabulary): Map<string | undefined, number> {
  const literalOf = (type: number): string | undefined =>
    vocabulary.getLiteralName(type)?.slice(1, -1).replace('\\', '');
  return new Map(range(vocabulary.maxTokenType + 1).map((type) => [literalOf(type), type]));
}

/** Holds only the tokens since the last `forget`. */
export class Tokens implements TokenStream {
  index = 0;
  readonly size = 0;
  readonly sourceName = '';
  private window: Token[] = [];
  private first = 0;

  constructor(
    readonly tokenSource: TokenSource,
    private readonly budget: Budget,
  ) {}

  get(index: number): Token {
    while (index - this.first >= this.window.length) this.window.push(this.tokenSource.nextToken());
    return this.window[index - this.first];
  }

  LT(distance: number): Token {
    return this.get(this.index + (distance > 0 ? distance - 1 : distance));
  }

  tryLT(distance: number): Token | undefined {
    return this.LT(distance);
  }

  LA(distance: number): number {
    return this.LT(distance).type;
  }

  consume(): void {
    this.budget.spend(10);
    this.index++;
  }

  seek(index: number): void {
    this.index = index;
  }

  forget(): void {
    this.window = this.window.slice(this.index - this.first);
    this.first = this.index;
  }

  mark(): number {
    return 0;
  }

  release(): void {}

  getText(): string {
    return '';
  }

  getTextFromRange(): string {
    return '';
  }
}

export function placeOf(source: Source, first: Token, last: Token = first): Place {
  return { source, offset: first.startIndex, length: last.stopIndex - first.startIndex + 1 };
}

/** Words the fault when `found` stands where one of the `expected` tokens should. */
export type Complaint = (found: Token, expected: readonly string[]) => InputError;

export function unexpected(source: Source, wanted: (expected: readonly string[]) => string | undefined): Complaint {
  return (found, expected) => {
    const atEnd = found.type === END_OF_FILE;
    const place = atEnd ? { source, offset: source.text.trimEnd().length } : placeOf(source, found);
    const what = wanted(expected) ?? expected.map((name) => name.replace(/^'(.*)'$/, '`$1`')).join(' or ');
    return new InputError(
      `expected ${what}, but found ${atEnd ? 'the end of the text' : `\`${found.text!.slice(0, 40)}\``}`,
      place,
    );
  };
}

class StopAtFirstError extends DefaultErrorStrategy {
  constructor(private readonly complain: Complaint) {
    super();
  }

  override sync(): void {}

  override reportError(parser: Parser, error: RecognitionException): never {
    throw this.fault(parser, error.getOffendingToken(parser) ?? parser.currentToken);
  }

  override recoverInline(parser: Parser): never {
    throw this.fault(parser, parser.currentToken);
  }

  private fault(parser: Parser, found: Token): InputError {
    const expected =
      found === parser.currentToken
        ? ATN.prototype.getExpectedTokens.call(parser.atn, parser.state, parser.context).toArray()
        : [];
    return this.complain(
      found,
      expected.map((type) => parser.vocabulary.getDisplayName(type)),
    );
  }
}

/** A parser for `text` that builds no tree but for the labelled parts of its rules, unless asked to. */
export function startParser<Generated extends Parser>(
  GeneratedLexer: new (input: CharStream) => Lexer,
  GeneratedParser: new (input: TokenStream) => Generated,
  text: string,
  complain: Complaint,
  budget: Budget,
): { parser: Generated; tokens: Tokens } {
  const lexer = new GeneratedLexer(new ANTLRInputStream(text));
  lexer.removeErrorListeners();
  const tokens = new Tokens(lexer, budget);
  return { parser: prepared(new GeneratedParser(tokens), complain), tokens };
}

/** Makes a parser stop at the first error, and build no tree. */
export function prepared<Generated extends Parser>(parser: Generated, complain: Complaint): Generated {
  parser.removeErrorListeners();
  parser.errorHandler = new StopAtFirstError(complain);
  parser.buildParseTree = false;
  return parser;
}

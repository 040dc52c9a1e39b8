// Feeds the generated parser from the preprocessor's tokens, and leads back from its rules to those tokens.

import type { ParserRuleContext, Token as ParserToken, TokenSource } from 'antlr4ts';
import { CommonToken } from 'antlr4ts/CommonToken.js';
import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import { END_OF_FILE, prepared, Tokens, tokenSource, typesByText } from '../parsing.js';
import { VerilogParser } from './generated/VerilogParser.js';
import { placeOf, type Token, type TokenKind } from './tokens.js';

const { VOCABULARY, NAME, SYSTEM_NAME, NUMBER, STRING, OTHER } = VerilogParser;
const TYPES_BY_KIND: Partial<Record<TokenKind, number>> = {
  name: NAME,
  system: SYSTEM_NAME,
  number: NUMBER,
  string: STRING,
};
const TYPES_BY_TEXT = typesByText(VOCABULARY);

function sourceOf(tokens: readonly Token[]): TokenSource {
  let index = 0;
  const nextToken = (): ParserToken => {
    const token = tokens.at(index);
    const type = token ? (TYPES_BY_TEXT.get(token.text) ?? TYPES_BY_KIND[token.kind] ?? OTHER) : END_OF_FILE;
    return Object.assign(new CommonToken(type, token?.text), { tokenIndex: index++ });
  };
  return tokenSource(nextToken);
}

/** A stretch of at least one token. Call the rule of `parser` that it should match. */
export class Piece {
  readonly parser: VerilogParser;

  constructor(
    readonly tokens: readonly Token[],
    budget: Budget,
  ) {
    const complain = (found: ParserToken, expected: readonly string[]): InputError => {
      const token = this.tokenOf(found);
      const wanted = expected.length === 1 && /^'(.*)'$/.exec(expected[0])?.[1];
      const fault = found.type === END_OF_FILE ? `more must follow \`${token.text}\`` : `unexpected \`${token.text}\``;
      return new InputError(wanted ? `${fault}: expected \`${wanted}\`` : fault, placeOf(token));
    };
    this.parser = prepared(new VerilogParser(new Tokens(sourceOf(tokens), budget)), complain);
  }

  /** The last one stands for the end. */
  tokenOf({ tokenIndex }: ParserToken): Token {
    return this.tokens[Math.min(tokenIndex, this.tokens.length - 1)];
  }

  tokensOf({ start, stop }: ParserRuleContext): Token[] {
    return this.tokens.slice(start.tokenIndex, stop!.tokenIndex + 1);
  }
}

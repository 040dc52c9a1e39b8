// The tokens of MONA's language.

import type { Token, TokenSource } from 'antlr4ts';
import { END_OF_FILE, tokenSource, typesByText } from '../parsing.js';
import { MonaParser } from './generated/MonaParser.js';

const { VOCABULARY, TREE_MODE, QUANTIFIER, LET, OPERATOR, STEP, NUMBER, NAME, STRING, STRAY } = MonaParser;

const TYPES = typesByText(VOCABULARY);
for (const [type, texts] of [
  [TREE_MODE, 'ws2s m2l-tree'],
  [QUANTIFIER, 'ex0 ex1 ex2 all0 all1 all2'],
  [LET, 'let0 let1 let2'],
  [OPERATOR, '<=> => | & notin sub ~= < <= > >= union inter \\ + * / %'],
  [STEP, '^'],
] as const)
  for (const text of texts.split(' ')) TYPES.set(text, type);

const IGNORED = /[ \t\r\n\f]+|#[^\r\n]*|\/\*[^]*?\*\//y;
const TOKEN = /m2l-(?:str|tree)|[\w$'@]+|"[^"\r\n]*"|\.\.\.|\.[ \t]*\d+|<=>|=>|->|[~<>]=|\/\*|[^]/y;

function typeOf(text: string): number {
  if (/^\d+$/.test(text)) return NUMBER;
  if (/^[\w$'@]/.test(text)) return NAME;
  return text.length === 1 ? STRAY : text[0] === '"' ? STRING : STEP;
}

export function tokensOf(source: string): TokenSource {
  let [at, tokenIndex] = [0, 0];
  return tokenSource(() => {
    for (IGNORED.lastIndex = at; IGNORED.test(source);) at = IGNORED.lastIndex;
    const startIndex = (TOKEN.lastIndex = at);
    if (TOKEN.test(source)) at = TOKEN.lastIndex;
    const text = source.slice(startIndex, at);
    const type = text === '' ? END_OF_FILE : (TYPES.get(text) ?? typeOf(text));
    return { type, text, startIndex, stopIndex: at - 1, tokenIndex: tokenIndex++ } as Token;
  });
}

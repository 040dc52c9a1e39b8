// Verilog's tokens. Each keeps its place in the user's files, however the text around it is rewritten.

import { InputError } from '../../base/errors.js';
import type { Place, Source } from '../../base/source.js';

export type TokenKind = 'comment' | 'attribute' | 'name' | 'system' | 'directive' | 'number' | 'string' | 'symbol';

export interface Token extends Place {
  readonly kind: TokenKind;
  readonly text: string;
  /** White space stood before it. */
  readonly isSpaced: boolean;
  /** What stood in `(* *)` before it, as far as that has a meaning here. */
  attributes?: string;
}

const PATTERNS: readonly [TokenKind, RegExp][] = [
  ['name', /[A-Za-z_][\w$]*|\\\S+/],
  ['comment', /\/\/.*|\/\*[^]*?\*\//],
  ['attribute', /\(\*(?!\s*\))(?:"(?:\\.|[^"\\\n])*"|[^"])*?\*\)/],
  ['system', /\$[\w$]+/],
  ['directive', /`[A-Za-z_][\w$]*/],
  [
    'number',
    /(?:\d[\d_]*[ \t]*)?'[sS]?[bodhBODH][ \t]*[\da-fA-FxXzZ?_]+|'[01xXzZ]|\d[\d_]*(?:\.\d[\d_]*)?(?:[eE][+-]?\d+)?(?:[munpf]?s\b)?/,
  ],
  ['string', /"(?:\\[^]|[^"\\\n])*"/],
  [
    'symbol',
    /<<<=|>>>=|<<<|>>>|<<=|>>=|[=!]=[=?]|\|[-=]>|<->|#[-=]#|\.\*|##|::|[+-]:|\*\*|\+\+|--|->|<<|>>|&&|\|\||~[&|^]|\^~|[-+*/%&|^=!<>]=|\S/,
  ],
];
const TOKEN = new RegExp(`(\\s*)(?:${PATTERNS.map(([, pattern]) => `(${pattern.source})`).join('|')})`, 'y');

export class Scanner {
  position = 0;

  /** The tokens of a text that Elgot made all stand at `fixed`. */
  constructor(
    readonly text: string,
    readonly source: Source,
    readonly fixed?: Place,
  ) {}

  next(): Token | undefined {
    TOKEN.lastIndex = this.position;
    const match = TOKEN.exec(this.text);
    if (!match) return undefined;
    let group = 2;
    while (match[group] === undefined) group++;
    const text = match[group];
    const isSpaced = match[1] !== '' || this.position === 0;
    this.position = TOKEN.lastIndex;
    const offset = this.fixed?.offset ?? this.position - text.length;
    return { kind: PATTERNS[group - 2][0], text, isSpaced, source: this.source, offset };
  }

  /** Takes what a sticky pattern matches here. */
  take(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    const [text = ''] = pattern.exec(this.text) ?? [];
    this.position += text.length;
    return text;
  }
}

/** An identifier without the backslash of an escaped one: `\a ` and `a` are the same name. */
export function nameOf({ text }: Token): string {
  return text.startsWith('\\') ? text.slice(1) : text;
}

export function placeOf({ source, offset, text }: Token): Place {
  return source.text.startsWith(text, offset) ? { source, offset, length: text.length } : { source, offset };
}

export function tokensOf(text: string, at: Place): Token[] {
  const scanner = new Scanner(text, at.source, at);
  const tokens: Token[] = [];
  for (let token = scanner.next(); token; token = scanner.next()) tokens.push(token);
  return tokens;
}

export type Fragment = string | number | Token | readonly Token[];

/** A template for new Verilog, into which the user's tokens go as they are. */
export function verilogAt(place: Place): (texts: TemplateStringsArray, ...parts: Fragment[]) => Token[] {
  const spliced = (part: Fragment): readonly Token[] => {
    if (typeof part !== 'object') return tokensOf(String(part), place);
    return ('kind' in part ? [part] : part).map((token, index) => (index === 0 ? { ...token, isSpaced: true } : token));
  };
  return (texts, ...parts) => texts.flatMap((text, index) => [...spliced(text), ...spliced(parts[index] ?? [])]);
}

export function textOf(tokens: readonly Token[]): string {
  const spelt = ({ text, isSpaced }: Token): string => `${isSpaced ? ' ' : ''}${text}${text[0] === '\\' ? ' ' : ''}`;
  return tokens.map(spelt).join('').trimStart();
}

const CLOSERS = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

/** The index after the token at `from`, or after the whole group if it opens one. */
export function past(tokens: readonly Token[], from: number): number {
  const opener = tokens[from]?.text;
  const closer = CLOSERS.get(opener);
  if (!closer) return from + 1;
  for (let at = from + 1, depth = 1; at < tokens.length; at++) {
    depth += Number(tokens[at].text === opener) - Number(tokens[at].text === closer);
    if (depth === 0) return at + 1;
  }
  throw new InputError(`this \`${opener}\` is never closed`, placeOf(tokens[from]));
}

/** The index of the first of some tokens that is outside all brackets, or else the number of tokens. */
export function findOutside(tokens: readonly Token[], from: number, ...texts: string[]): number {
  let at = from;
  while (at < tokens.length && !texts.includes(tokens[at].text)) at = past(tokens, at);
  return at;
}

/** The stretches between the commas that are outside all brackets. */
export function splitAtCommas(tokens: readonly Token[]): Token[][] {
  const parts: Token[][] = [];
  for (let from = 0; from <= tokens.length; from += parts.at(-1)!.length + 1)
    parts.push(tokens.slice(from, findOutside(tokens, from, ',')));
  return parts;
}

/** The index after the procedural statement that starts at `from`. */
export function pastStatement(tokens: readonly Token[], from: number): number {
  const textAt = (at: number): string => tokens[at]?.text ?? ';';
  const pastBlock = (opener: RegExp, closer: string): number => {
    let [at, depth] = [from + 1, 1];
    for (; depth > 0 && at < tokens.length; at++)
      depth += Number(opener.test(textAt(at))) - Number(textAt(at) === closer);
    return textAt(at) === ':' ? at + 2 : at;
  };
  const withElse = (at: number): number => (textAt(at) === 'else' ? pastStatement(tokens, at + 1) : at);
  const first = textAt(from);
  if (first === 'begin') return pastBlock(/^begin$/, 'end');
  if (/^case[xz]?$/.test(first)) return pastBlock(/^case[xz]?$/, 'endcase');
  if (first === 'if') return withElse(pastStatement(tokens, past(tokens, from + 1)));
  if (/^(for|foreach|while|repeat|@|#)$/.test(first)) return pastStatement(tokens, past(tokens, from + 1));
  if (/^(unique0?|priority|forever)$/.test(first)) return pastStatement(tokens, from + 1);
  if (textAt(from + 1) === ':') return pastStatement(tokens, from + 2);
  return findOutside(tokens, from, ';') + 1;
}

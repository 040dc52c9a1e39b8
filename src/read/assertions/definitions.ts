// What assertions refer to: named properties and sequences, clocking blocks, and the defaults of each scope.

import { InputError } from '../../base/errors.js';
import { mention } from '../../base/source.js';
import { Declarations } from '../verilog/declarations.js';
import { findOutside, nameOf, past, placeOf, splitAtCommas, type Token } from '../verilog/tokens.js';

/** The tokens that open the blocks around a place, the outermost first. */
export type Nesting = readonly Token[];

export interface Definition {
  readonly kind: 'property' | 'sequence' | 'clocking' | 'default';
  /** A default is called `default clocking` or `default disable iff`. */
  readonly name: string;
  readonly heading: Token;
  readonly formals: readonly (readonly Token[])[];
  /** A clock is given with its `@`. */
  readonly body: readonly Token[];
  readonly nesting: Nesting;
}

const OPENS = /^(begin|module|macromodule|package|interface)$/;
const CLOSES = /^end(module|package|interface)?$/;

/** The definitions of one unit, and the rest of its text. */
export class NamedProperties {
  readonly rest: Token[] = [];
  /** For each token of `rest`. */
  readonly nestings: Nesting[] = [];
  private readonly all: Definition[] = [];
  private declared?: { readonly name: Token; readonly nesting: Nesting }[];
  private knownDeclarations?: Declarations;

  /** `outside` are those of the text between modules. */
  constructor(
    private readonly tokens: readonly Token[],
    private readonly outside: readonly NamedProperties[],
  ) {
    let nesting: Nesting = [];
    for (let at = 0; at < tokens.length;) {
      const token = tokens[at];
      const end = this.take(at, nesting);
      if (end !== undefined && /^(\)|else|:)$/.test(this.rest.at(-1)?.text ?? ''))
        throw new InputError(`this \`${token.text}\` needs a \`begin\` and an \`end\` around it`, placeOf(token));
      at = end ?? at + 1;
      if (end !== undefined) continue;
      if (OPENS.test(token.text)) nesting = [...nesting, token];
      else if (CLOSES.test(token.text)) nesting = nesting.slice(0, -1);
      this.rest.push(token);
      this.nestings.push(nesting);
    }
  }

  get declarations(): Declarations {
    return (this.knownDeclarations ??= new Declarations([this.rest]));
  }

  /** The definition that a name means at a place, if it means one. */
  find(name: string, nesting: Nesting): Definition | undefined {
    const visible = this.all.filter(
      (each) => each.name === name && each.nesting.every((block) => nesting.includes(block)),
    );
    const depth = Math.max(...visible.map((each) => each.nesting.length));
    const found =
      visible.length > 0
        ? visible.filter((each) => each.nesting.length === depth)
        : this.outside.flatMap(({ all }) => all.filter((each) => each.name === name && each.kind !== 'default'));
    if (found.length === 0 || this.redeclaration(name, found[0], nesting)) return undefined;
    if (found.length > 1)
      throw new InputError(
        `\`${name}\` is defined twice`,
        placeOf(found[1].heading),
        `the first is on ${mention(found[0].heading, found[1].heading)}`,
      );
    return found[0];
  }

  /** A declaration that gives a name another meaning at a place than it has in the definition. */
  redeclaration(name: string, definition: Definition, nesting: Nesting): Token | undefined {
    this.declared ??= this.rest.flatMap((token, at) =>
      this.declarations.declarators.has(token) ? [{ name: token, nesting: this.nestingOfDeclaration(at) }] : [],
    );
    const isBetween = (block?: Token): boolean => nesting.includes(block!) && !definition.nesting.includes(block!);
    return this.declared.find((each) => nameOf(each.name) === name && isBetween(each.nesting.at(-1)))?.name;
  }

  /** A `genvar` in the header of a loop belongs to its body. */
  private nestingOfDeclaration(at: number): Nesting {
    const isCounter = this.rest[at - 1]?.text === 'genvar' && this.rest[at - 2]?.text === '(';
    return this.nestings[isCounter ? past(this.rest, at - 2) : at] ?? [];
  }

  /** Reads the definition that starts at `from`, if one does, and returns the index after it. */
  private take(from: number, nesting: Nesting): number | undefined {
    const { tokens } = this;
    const textAt = (at: number): string => tokens[at]?.text ?? '';
    const add = (kind: Definition['kind'], name: string, body: Token[], formals: Token[][] = []): void =>
      void this.all.push({ kind, name, heading: tokens[from], formals, body, nesting });
    const closerOf = (keyword: string): number =>
      tokens.findIndex(({ text }, at) => at > from && text === `end${keyword}`);
    const pastCloser = (closer: number): number => closer + (textAt(closer + 1) === ':' ? 3 : 1);
    const isDefault = textAt(from) === 'default';
    const at = from + Number(isDefault);
    const keyword = textAt(at);
    if (!/^(disable|clocking|property|sequence)$/.test(keyword)) return undefined;
    const semicolon = findOutside(tokens, at, ';');
    const name = tokens[at + 1]?.kind === 'name' ? nameOf(tokens[at + 1]) : undefined;
    if (keyword === 'disable') {
      if (!isDefault || name !== 'iff') return undefined;
      add('default', 'default disable iff', tokens.slice(at + 2, semicolon));
      return semicolon + 1;
    }
    const afterName = at + (name === undefined ? 1 : 2);
    if (keyword === 'clocking' && isDefault && afterName === semicolon) {
      add('default', 'default clocking', [{ ...tokens[at], kind: 'symbol', text: '@' }, tokens[at + 1]]);
      return semicolon + 1;
    }
    // In plain Verilog these words may be names, but then nothing closes them.
    const closer = closerOf(keyword);
    if (closer < semicolon) return undefined;
    if (keyword === 'clocking') {
      if (textAt(afterName) !== '@') return undefined;
      const lost = tokens.slice(semicolon, closer).find(({ text }) => /^(assert|assume|cover|restrict)$/.test(text));
      if (lost) throw new InputError(`\`${lost.text}\` cannot stand in a clocking block`, placeOf(lost), 'move it out');
      if (name !== undefined) add('clocking', name, tokens.slice(afterName, semicolon));
      if (isDefault) add('default', 'default clocking', tokens.slice(afterName, semicolon));
      return pastCloser(closer);
    }
    if (isDefault || name === undefined) return undefined;
    const formals = semicolon > afterName + 2 ? splitAtCommas(tokens.slice(afterName + 1, semicolon - 1)) : [];
    const body = tokens.slice(semicolon + 1, textAt(closer - 1) === ';' ? closer - 1 : closer);
    add(keyword as 'property' | 'sequence', name, body, formals);
    return pastCloser(closer);
  }
}

// Verilog's compiler directives, and the comments and attributes that synthesis takes as directives.

import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import { locate, mention, type Resolver, type Source } from '../../base/source.js';
import { didYouMean } from '../../base/words.js';
import { DEFINITION, expansionOf, macroOf, type Macro } from './macros.js';
import { placeOf, Scanner, type Token } from './tokens.js';

export interface Preprocessing {
  readonly macros: Readonly<Record<string, string>>;
  readonly isSynthesized: boolean;
  readonly resolve: Resolver;
  readonly warnings: Set<string>;
  readonly budget: Budget;
}

const MOST_NESTING = 200;
const REST_OF_LINE = /(?:(?!\/[/*]|`)[^\n])*/y;
const WITHOUT_EFFECT =
  /^(end_keywords|nounconnected_drive|(end)?protect|delay_mode_\w+|(no)?suppress_faults|(en|dis)able_portfaults|(no)?accelerate|(auto|no)?expand_vectornets|(no)?remove_\w+names)$/;
const BEFORE_A_BRACKET =
  /^(if|else|for(ever|each)?|while|repeat|wait|case[xz]?|unique0?|priority|begin|end\w*|initial|always\w*|assign|module|task|function|automatic|void|int(eger)?|logic|bit|reg|return|or|(pos|neg)edge)$/;
const LINES_WITHOUT_EFFECT = /^(timescale|line|pragma|begin_keywords|default_decay_time|default_trireg_strength)$/;
/** Any other attribute is dropped, as some would make Yosys read the design otherwise than a simulator does. */
const MEANINGFUL_ATTRIBUTE =
  /(?<=(?:\(\*|,)\s*)(full_case|parallel_case|blackbox|init|anyconst|anyseq|allconst|allseq|gclk)\b(\s*=\s*[\w']+)?(?=\s*(,|\*\)))/g;

/** Not one of the keywords that may stand one or two tokens before a bracket. */
function isOwnName({ kind, text }: Token): boolean {
  return kind === 'name' && !BEFORE_A_BRACKET.test(text);
}

export class Preprocessor {
  private readonly macros = new Map<string, Macro>();
  private readonly scanners: Scanner[] = [];
  /** For each open `ifdef`: whether this branch is read, and whether one has been. */
  private readonly conditions: { token: Token; isRead: boolean; wasRead: boolean }[] = [];
  private tokens: Token[] = [];
  private attributes?: string;
  private untranslated?: { from: number; comment: Token };

  constructor(private readonly settings: Preprocessing) {
    for (const [name, body] of Object.entries(settings.macros)) this.macros.set(name, { body });
  }

  /** Macros carry over from one file to the next. */
  read(source: Source): Token[] {
    this.tokens = [];
    this.scanners.push(new Scanner(source.text, source));
    for (let token = this.next(); token; token = this.next()) {
      this.settings.budget.spend(4);
      if (token.kind === 'directive') this.directive(token);
      else if (this.conditions.at(-1)?.isRead === false) continue;
      else if (token.kind === 'comment') this.comment(token);
      else if (token.kind === 'attribute')
        this.attributes = joined(this.attributes, token.text.match(MEANINGFUL_ATTRIBUTE));
      else this.emit(token);
    }
    const open = this.conditions.pop()?.token;
    if (open) throw new InputError(`this ${open.text} has no \`endif`, placeOf(open));
    this.translateAgain();
    return this.tokens;
  }

  private next(): Token | undefined {
    for (; this.scanners.length > 0; this.scanners.pop()) {
      const token = this.scanners.at(-1)!.next();
      if (token) return token;
    }
    return undefined;
  }

  private nextOfCode(after: Token, wanted: string): Token {
    for (let token = this.next(); token; token = this.next()) if (token.kind !== 'comment') return token;
    throw new InputError(`expected ${wanted} after ${after.text}`, placeOf(after));
  }

  private nameAfter(directive: Token): string {
    const name = this.nextOfCode(directive, 'a name');
    if (name.kind !== 'name') throw new InputError(`expected a name after ${directive.text}`, placeOf(name));
    return name.text;
  }

  private emit(token: Token): void {
    const before = this.tokens.at(-1);
    if (token.text === '*' && !token.isSpaced && before?.text === '/')
      throw new InputError('this comment is never closed', before);
    if (this.attributes) token.attributes = this.attributes;
    this.attributes = undefined;
    // Something that is gone may have stood between the two.
    const wasAdjacent = before?.offset === token.offset || before?.offset === token.offset - (before?.text.length ?? 0);
    this.tokens.push(token.isSpaced || wasAdjacent ? token : { ...token, isSpaced: true });
  }

  private comment(comment: Token): void {
    const [, pragma] = /^\/[/*]\s*(?:synopsys|synthesis)\s+([^]*)/.exec(comment.text) ?? [];
    if (!pragma) return;
    if (pragma.startsWith('translate_off')) this.untranslated ??= { from: this.tokens.length, comment };
    if (pragma.startsWith('translate_on')) this.translateAgain();
    const statement =
      this.tokens.at(-1)?.text === ')' && this.tokens.findLast(({ text }) => /^(case[xz]?|;)$/.test(text));
    if (statement && statement.text !== ';')
      statement.attributes = joined(statement.attributes, pragma.match(/\b(full|parallel)_case\b/g));
  }

  /** What is only for simulation is dropped, unless an assertion, or an instance that may have one, would be lost. */
  private translateAgain(): void {
    const { untranslated, tokens } = this;
    const { isSynthesized, warnings } = this.settings;
    this.untranslated = undefined;
    if (!untranslated || untranslated.from === tokens.length) return;
    const skipped = tokens.slice(untranslated.from);
    const isInstance = (at: number): boolean => {
      const [type, name, next] = skipped.slice(at, at + 3);
      return next?.text === '(' && isOwnName(type) && (isOwnName(name) || name.text === '#');
    };
    const isWanted = skipped.some(({ text }, at) => /^(assert|assume|cover|bind)$/.test(text) || isInstance(at));
    if (!isSynthesized && isWanted) return;
    tokens.length = untranslated.from;
    if (!isSynthesized)
      warnings.add(`the text after \`translate_off\` on ${mention(untranslated.comment)} is not read`);
  }

  private directive(token: Token): void {
    const name = token.text.slice(1);
    const scanner = this.scanners.at(-1)!;
    if (/^(ifn?def|elsif|else|endif)$/.test(name)) return this.condition(name, token);
    if (this.conditions.at(-1)?.isRead === false) return void (name === 'define' && scanner.take(DEFINITION));
    if (name === 'define') this.macros.set(this.nameAfter(token), macroOf(scanner.take(DEFINITION), token));
    else if (name === 'undef') this.macros.delete(this.nameAfter(token));
    else if (name === 'undefineall') this.macros.clear();
    else if (name === 'include') this.include(token);
    // `None` is a slip that can mean only one thing.
    else if (name === 'default_nettype')
      this.emit({ ...token, text: `${token.text} ${this.nameAfter(token).toLowerCase()}` });
    else if (name === 'resetall') this.emit({ ...token, text: '`default_nettype wire' });
    else if (name === 'celldefine' || name === 'endcelldefine') this.emit(token);
    else if (LINES_WITHOUT_EFFECT.test(name)) scanner.take(REST_OF_LINE);
    else if (this.macros.has(name) || !WITHOUT_EFFECT.test(name)) this.expand(token);
  }

  private condition(name: string, token: Token): void {
    const { conditions } = this;
    const isDefined = /def|elsif/.test(name) ? this.macros.has(this.nameAfter(token)) : true;
    if (name.startsWith('if')) conditions.push({ token, isRead: false, wasRead: conditions.at(-1)?.isRead === false });
    const open = name === 'endif' ? conditions.pop() : conditions.at(-1);
    if (!open) throw new InputError(`this ${token.text} has no \`ifdef`, placeOf(token));
    open.isRead = !open.wasRead && isDefined !== (name === 'ifndef');
    open.wasRead ||= open.isRead;
  }

  private include(directive: Token): void {
    const angled = this.scanners.at(-1)!.take(/[ \t]*<[^>\n]*>/y);
    let file = angled ? { ...directive, text: angled.trim() } : this.nextOfCode(directive, "a file's name");
    for (; !angled && file.kind === 'directive'; file = this.nextOfCode(directive, "a file's name")) this.expand(file);
    if (!angled && file.kind !== 'string') throw new InputError("expected a file's name in quotes", placeOf(file));
    const path = file.text.slice(1, -1);
    // A nested file may name another as the outermost one would.
    const faults: Error[] = [];
    let source: Source | undefined;
    for (const from of new Set([directive.source, ...this.scanners.map((scanner) => scanner.source).reverse()])) {
      try {
        source ??= this.settings.resolve(path, from);
      } catch (error) {
        faults.push(error as Error);
      }
    }
    if (!source) throw new InputError(`cannot read \`${path}\`: ${faults[0].message}`, placeOf(file));
    this.enter(new Scanner(source.text, source), file, `\`${path}\` includes itself`);
  }

  private expand(call: Token): void {
    const name = call.text.slice(1);
    const macro = this.macros.get(name) ?? builtInMacro(name, call);
    if (!macro)
      throw new InputError(
        `the macro ${call.text} is not defined`,
        placeOf(call),
        didYouMean(name, this.macros.keys()),
      );
    const given: Token[] = [];
    if (macro.parameters) {
      if (this.nextOfCode(call, 'arguments').text !== '(')
        throw new InputError(`expected arguments after ${call.text}`, placeOf(call));
      for (let depth = 1; depth > 0; depth += Number(given.at(-1)!.text === '(') - Number(given.at(-1)!.text === ')'))
        given.push(this.nextOfCode(call, '`)`'));
    }
    const text = expansionOf(macro, given.slice(0, -1), call);
    this.settings.budget.spend(text.length);
    this.enter(new Scanner(text, call.source, call), call, `the macro ${call.text} uses itself`);
  }

  private enter(scanner: Scanner, token: Token, complaint: string): void {
    if (this.scanners.push(scanner) > MOST_NESTING) throw new InputError(complaint, placeOf(token));
  }
}

function builtInMacro(name: string, call: Token): Macro | undefined {
  if (name === '__FILE__') return { body: JSON.stringify(call.source.name) };
  return name === '__LINE__' ? { body: String(locate(call).line) } : undefined;
}

function joined(earlier: string | undefined, more: readonly string[] | null): string | undefined {
  return [earlier ?? [], more ?? []].flat().join(', ') || undefined;
}

// Yosys computes the operators around a cast in the width of the cast's value, if that is the greater. No text hides
// that width and keeps the sign, so where it may show, Yosys is made to stop on a cast that narrows.

import type { Declarations } from '../verilog/declarations.js';
import { findOutside, nameOf, past, verilogAt, type Token } from '../verilog/tokens.js';
import { translationFor } from './conversions.js';
import { isTypeAt, widthOf } from './declared-types.js';
import type { Scope } from './scopes.js';
import { dependsOnWidth, widthBefore } from './widths.js';

const UNARY = /^([-+!~&|^]|~[&|^]|\^~)$/;
const REDUCTION = /^(~?[&|^]|\^~)$/;
const COMBINING = /^([-+*/%~&|^?]|\*\*|<<<?|>>>?|~\^|\^~)$/;
const READS_HIGH_BITS = /^([<>]=?|[=!]=[=?]?|>>>?|[/%!]|\*\*|&&|\|\|)$/;
/** Of `$signed(...)` and `signed'(...)`, which Yosys extends to the wrong width. */
const SIGNING = /^(\$signed|')$/;
const GIVES_TRUTH = '< <= > >= == != === !== && ||'.split(' ');
const ASSIGNS = /^([-+*/%&|^]|<<<?|>>>?)?=$/;

/** What is taken of an expression: its low bits, its value, or its value and its width. */
type Use = 'low bits' | 'value' | 'width';

/** Operands that share a width. Both lists hold positions, and a cast is at its apostrophe. */
interface Expression {
  readonly use: Use;
  readonly operators: number[];
  readonly casts: number[];
}

const isCastAt = (tokens: readonly Token[], at: number): boolean =>
  tokens[at]?.text === "'" && tokens[at + 1]?.text === '(' && !/^((un)?signed|const)$/.test(tokens[at - 1]?.text);

const endsOperand = (token?: Token): boolean => !!token && (token.kind !== 'symbol' || /^[)\]}]$/.test(token.text));

const isReductionAt = (tokens: readonly Token[], at: number): boolean =>
  REDUCTION.test(tokens[at]?.text) && !endsOperand(tokens[at - 1]);

/** Nothing if the bracket only groups. */
function useInside(tokens: readonly Token[], at: number): Use | undefined {
  const before = tokens[at - 1];
  if (tokens[at].text !== '(') return tokens[at].text === '{' ? 'width' : 'value';
  const end = past(tokens, at);
  const inside = tokens.slice(at + 1, end - 1);
  const has = (...texts: string[]): boolean => findOutside(inside, 0, ...texts) < inside.length;
  if (isCastAt(tokens, end) || (has(...GIVES_TRUTH) && !has('?', ',', ';', '&', '|', '^', '~^', '^~'))) return 'value';
  if (isCastAt(tokens, at - 1) || tokens[at - 2]?.text === '.') return 'low bits';
  if (before?.kind === 'system' || before?.text === "'") return 'width';
  if (isReductionAt(tokens, at - 1)) return 'width';
  return before?.kind === 'name' || before?.text === '#' ? 'value' : undefined;
}

/** A parameter without a type has the width of its value. */
function takesWidth(name: Token, { declarators }: Declarations): boolean {
  const declarator = declarators.get(name);
  const isBare = declarator?.type.every(({ text }) => /^(parameter|localparam|(un)?signed)$/.test(text));
  return !!isBare && /^(parameter|localparam)$/.test(declarator!.words[0]);
}

/** Adds the expressions of a stretch to `found`, and returns their casts. */
function collect(
  tokens: readonly Token[],
  from: number,
  to: number,
  use: Use,
  found: Expression[],
  declarations: Declarations,
): number[] {
  const all: number[] = [];
  let current: Expression = { use, operators: [], casts: [] };
  const close = (own: Use, next: Use): void => {
    if (current.casts.length > 0) found.push({ ...current, use: own });
    all.push(...current.casts);
    current = { use: next, operators: [], casts: [] };
  };
  /** For the stretch and each open parenthesis, where a condition would start. */
  const starts = [from];
  for (let at = from; at < to; at++) {
    const { text, kind } = tokens[at];
    if (kind !== 'symbol' && kind !== 'number') continue;
    const inner = /^[([{]$/.test(text) && useInside(tokens, at);
    if (inner) {
      const end = past(tokens, at) - 1;
      const casts = collect(tokens, at + 1, end, inner, found, declarations);
      // The wrong width passes through these.
      if (text === '{' || /^\$?(un)?signed$/.test(tokens[at - (tokens[at - 1]?.text === "'" ? 2 : 1)]?.text))
        current.casts.push(...casts);
      if (casts.length > 0 && SIGNING.test(tokens[at - 1]?.text) && !isCastAt(tokens, at - 1))
        current.operators.push(at - 1);
      at = end;
    } else if (text === '(') starts.push(at);
    else if (text === ')') starts.length = Math.max(1, starts.length - 1);
    else if (text === ':') starts[starts.length - 1] = at;
    else if (text === '?') {
      const taken = (list: number[]): number[] => list.splice(list.findLastIndex((each) => each < starts.at(-1)!) + 1);
      found.push({ use: 'value', operators: taken(current.operators), casts: taken(current.casts) });
      current.operators.push(at);
      starts[starts.length - 1] = at;
    } else if (isCastAt(tokens, at)) current.casts.push(at);
    else if (starts.length > 1) current.operators.push(at);
    else if (text === ',' || text === ';') close(current.use, use);
    else if (ASSIGNS.test(text) || (text === '<=' && from === 0 && current.use === use))
      close('value', takesWidth(tokens[at - 1], declarations) ? 'width' : 'low bits');
    else if (/^(&&|\|\|)$/.test(text) && current.use === 'value') close('value', 'value');
    else current.operators.push(at);
  }
  close(current.use, use);
  return all;
}

/** The casts around which a greater width may give another result. */
function exposedCasts(tokens: readonly Token[], declarations: Declarations): Set<number> {
  const found: Expression[] = [];
  collect(tokens, 0, tokens.length, 'value', found, declarations);
  // Loops are unrolled, so their variables are constants. So may those of a function be.
  const counters = new Set(
    tokens.flatMap(({ text }, at) => (text === 'for' ? nameOf(tokens[findOutside(tokens, at + 2, '=', ';') - 1]) : [])),
  );
  const varies = (token: Token): boolean => declarations.variables.has(nameOf(token)) && !counters.has(nameOf(token));
  const isConstant = (from: number): boolean => !tokens.slice(from, past(tokens, from)).some(varies);
  const borders = tokens.flatMap(({ text }, at) => (/^(end)?function$/.test(text) ? at : []));
  const isInFunction = (at: number): boolean => borders.findLastIndex((border) => border < at) % 2 === 0;
  const joinsConstants = (at: number): boolean => {
    if (tokens[at].kind === 'number') return false;
    if (SIGNING.test(tokens[at].text) || isInFunction(at)) return true;
    let start = at - 1;
    if (/^[)\]}]$/.test(tokens[start].text))
      do start--;
      while (start > 0 && past(tokens, start) !== at);
    return isConstant(at + 1) && tokens[start].text !== '[' && (!endsOperand(tokens[at - 1]) || isConstant(start));
  };
  const isPlusSign = (at: number): boolean => tokens[at].text === '+' && !endsOperand(tokens[at - 1]);
  const exposed = found.flatMap(({ use, operators, casts }) => {
    const has = (pattern: RegExp): boolean => operators.some((at) => pattern.test(tokens[at].text));
    const widens = (at: number): boolean => !/^(\/|>>>)$/.test(tokens[at].text) && dependsOnWidth([tokens[at]]);
    const shift = operators.find((at) => tokens[at].text.startsWith('<<')) ?? Infinity;
    const hasComputedShift = casts.some((at) => at > shift) && operators.some((at) => at > shift && widens(at));
    const isObserved = use !== 'low bits' || has(READS_HIGH_BITS) || hasComputedShift;
    const matters = (at: number): boolean =>
      tokens[at].text === '>>' ||
      (use === 'width' && (COMBINING.test(tokens[at].text) || SIGNING.test(tokens[at].text))) ||
      (isObserved && widens(at));
    const telling = operators.filter((at) => matters(at) && !isReductionAt(tokens, at) && !isPlusSign(at));
    // A constant cast is folded in time for all operators but those that are folded with it.
    return casts.filter((at) => (isConstant(at + 1) ? telling.some(joinsConstants) : telling.length > 0));
  });
  return new Set(exposed);
}

/** The size of a number that is added to the cast or multiplies it. The expression has that many bits anyway. */
function sizeBeside(tokens: readonly Token[], from: number, end: number): number {
  const sizeOf = (operator: number, other: number, beyond: number): number => {
    const [, digits, base] = /^(\d+)\s*('|$)/.exec(tokens[other]?.text ?? '') ?? [];
    if (!digits || !/^[-+*]$/.test(tokens[operator].text) || /^('|\*\*|!|~?[&|^])$/.test(tokens[beyond]?.text))
      return 1;
    return base ? Number(digits) : 32;
  };
  return Math.max(sizeOf(end, end + 1, end + 2), sizeOf(from - 1, from - 2, from - 3));
}

/** Yosys also takes `~4'(a)` for `(~4)'(a)`, so such a cast is put in parentheses. */
export function withGuardedCasts(tokens: readonly Token[], declarations: Declarations, scope: Scope): Token[] {
  if (!tokens.some((_, at) => isCastAt(tokens, at))) return [...tokens];
  const exposed = exposedCasts(tokens, declarations);
  const rewritten = (from: number, to: number): Token[] => {
    const repaired: Token[] = [];
    for (let at = from; at < to; at++) {
      const isUnsigned = tokens[at].text === '$unsigned' && tokens[at + 1]?.text === '(';
      const after = isUnsigned ? past(tokens, at + 1) : at;
      if (tokens.slice(at, after).some(({ text }) => text === "'")) {
        // Yosys would extend `$unsigned` to the wrong width.
        repaired.push(...verilogAt(tokens[at])`{${rewritten(at + 2, after - 1)}}`);
        at = after - 1;
        continue;
      }
      if (!isCastAt(tokens, at)) {
        repaired.push(tokens[at]);
        continue;
      }
      const verilog = verilogAt(tokens[at]);
      const end = past(tokens, at + 1);
      const size = widthBefore(repaired, declarations) ?? repaired.slice(tokens[at - 2]?.text === '::' ? -3 : -1);
      repaired.length -= size.length;
      const width = isTypeAt(tokens, at - 1, scope) ? widthOf({ type: size, scope }, translationFor(scope)) : size;
      let value = rewritten(at + 2, end - 1);
      if (exposed.has(at) && width) {
        const bits = verilog`$bits({${tokens.slice(at + 2, end - 1)}})`;
        const least = sizeBeside(tokens, at - size.length, end);
        // A size that is not constant stops Yosys even where it folds.
        value = verilog`(${bits} > (${width.length > 0 ? width : 1}) && ${bits} > ${least} ? $initstate : ${bits})'(${value})`;
      }
      const cast = [...size, tokens[at], tokens[at + 1], ...value, tokens[end - 1]];
      repaired.push(...(UNARY.test(repaired.at(-1)?.text ?? '') ? verilog`(${cast})` : cast));
      at = end - 1;
    }
    return repaired;
  };
  return rewritten(0, tokens.length);
}

// Yosys folds a constant in its own width, though a cast or a declaration may give it a wider context.

import { Declarations, type Declarator } from '../verilog/declarations.js';
import { findOutside, nameOf, past, splitAtCommas, verilogAt, type Token } from '../verilog/tokens.js';
import type { Units } from '../verilog/units.js';

const WIDTHS: Readonly<Record<string, number | undefined>> = {
  byte: 8,
  shortint: 16,
  int: 32,
  integer: 32,
  longint: 64,
};
/** What has another value in a wider context. */
const WIDENED = /^([-+*~/]|\*\*|<<<?|>>>?|~\^|\^~|'[1xXzZ])$/;

function dependsOnWidth(expression: readonly Token[]): boolean {
  return expression.some(({ text }) => WIDENED.test(text));
}

/** Whether its range has no names, which may mean something else in another scope. */
export function isPortable({ packed }: Declarator): boolean {
  return packed.flat().every(({ kind }) => kind !== 'name');
}

function widthOf({ words, packed }: Declarator, call: Token): Token[] | undefined {
  const verilog = verilogAt(call);
  const fixed = words.map((word) => WIDTHS[word]).find((width) => typeof width === 'number');
  if (fixed) return verilog`${fixed}`;
  const colon = packed.length === 1 ? findOutside(packed[0], 0, ':', '?') : -1;
  if (packed[0]?.[colon]?.text !== ':' || words.filter((word) => word === '[').length > 1) return undefined;
  const [left, right] = [packed[0].slice(0, colon), packed[0].slice(colon + 1)].map(
    (bound) => verilog`(${bound.map((token) => ({ ...token, source: call.source, offset: call.offset }))})`,
  );
  return verilog`((${left} > ${right} ? ${left} - ${right} : ${right} - ${left}) + 1)`;
}

/** The value, cast to the width of the declaration if that may change it. */
export function assignedTo(declarator: Declarator, value: readonly Token[]): readonly Token[] {
  const width = dependsOnWidth(value) && widthOf(declarator, value[0]);
  return width ? verilogAt(value[0])`${width}'(${value})` : value;
}

/** Casts the values that instances give to parameters. */
export function withCastOverrides(tokens: readonly Token[], units: Units): Token[] {
  const repaired: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    repaired.push(token);
    const module = tokens[at + 1]?.text === '#' && tokens[at + 2]?.text === '(' && units.byName.get(nameOf(token));
    if (!module || module.heading === token) continue;
    const end = past(tokens, at + 2) - 1;
    const overrides = splitAtCommas(tokens.slice(at + 3, end));
    if (!overrides.some(dependsOnWidth)) continue;
    const parameters = [...new Declarations([module.tokens]).declarators].filter(
      ([, { words }]) => words[0] === 'parameter',
    );
    const verilog = verilogAt(token);
    repaired.push(tokens[at + 1], tokens[at + 2]);
    overrides.forEach((given, index) => {
      const isNamed = given[0]?.text === '.';
      const [, formal] =
        (isNamed ? parameters.find(([name]) => nameOf(name) === nameOf(given[1])) : parameters[index]) ?? [];
      const cast = (value: readonly Token[]): readonly Token[] =>
        formal && isPortable(formal) ? assignedTo(formal, value) : value;
      const override = isNamed ? verilog`${given.slice(0, 2)}(${cast(given.slice(3, -1))})` : cast(given);
      repaired.push(...verilog`${index > 0 ? ',' : ''} ${override}`);
    });
    at = end - 1;
  }
  return repaired;
}

/** In a cast to a width, the value is put beside a zero of that width, which widens it and keeps its sign. */
export function withWideCasts(tokens: readonly Token[], declarations: Declarations): Token[] {
  const repaired: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    const width = token.text === "'" && tokens[at + 1]?.text === '(' ? widthBefore(repaired, declarations) : undefined;
    repaired.push(token);
    if (!width) continue;
    const end = past(tokens, at + 1) - 1;
    const value = tokens.slice(at + 2, end);
    if (!dependsOnWidth(value)) continue;
    const widened = verilogAt(token)`1'b1 ? (${withWideCasts(value, declarations)}) : $signed({(${width}){1'b0}})`;
    repaired.push(tokens[at + 1], ...widened);
    at = end - 1;
  }
  return repaired;
}

/** Yosys loses the sign of an assertion's condition, but not that of the operand of a reduction. */
export function withSelfDeterminedAssertions(tokens: readonly Token[]): Token[] {
  const repaired: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    repaired.push(tokens[at]);
    if (!/^(assert|assume|cover)$/.test(tokens[at].text) || tokens[at + 1]?.text !== '(') continue;
    const condition = tokens.slice(at + 1, past(tokens, at + 1));
    if (!dependsOnWidth(condition)) continue;
    repaired.push(condition[0], ...verilogAt(condition[0])`|${condition}`, condition.at(-1)!);
    at += condition.length;
  }
  return repaired;
}

/** The width that ends some tokens, unless they end in a type or a sign. */
function widthBefore(tokens: readonly Token[], declarations: Declarations): Token[] | undefined {
  let from = tokens.length - 1;
  if (tokens[from]?.text === ')') {
    for (
      let depth = 1;
      depth > 0 && from > 0;
      depth += Number(tokens[from].text === ')') - Number(tokens[from].text === '(')
    )
      from--;
    return tokens.slice(tokens[from - 1]?.kind === 'system' ? from - 1 : from);
  }
  if (from < 0 || declarations.varies([tokens[from]])) return undefined;
  return tokens.slice(tokens[from - 1]?.text === '::' ? from - 2 : from);
}

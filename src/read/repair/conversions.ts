// A value that goes to a declared type is computed in that type's width, and loses what the type cannot hold.

import { InputError } from '../../base/errors.js';
import { nameOf, past, placeOf, verilogAt, type Token } from '../verilog/tokens.js';
import { isTwoState, widthOf, type Translation } from './declared-types.js';
import type { DeclaredType, Scope } from './scopes.js';
import { foldableWithoutUnknowns } from './two-state.js';
import { dependsOnWidth } from './widths.js';

/** For use in the scope `user`. */
export function translationFor(user: Scope): Translation {
  return (expression, scope) => {
    if (scope === user) return expression;
    const translated: Token[] = [];
    for (const [at, token] of expression.entries()) {
      const isPlain = token.kind === 'name' && ![-1, 1].some((side) => expression[at + side]?.text === '::');
      if (isPlain && scope.packageName && scope.ownerOf(expression, at) !== scope.outer)
        translated.push(...verilogAt(token)`${scope.packageName}::`);
      else if (isPlain && user.declared.has(nameOf(token))) return undefined;
      translated.push(token);
    }
    return translated;
  };
}

/** A real number has no width, and Yosys cannot cast it. */
function isReal(value: readonly Token[]): boolean {
  return (
    value.some(({ text }) => /^[\d_]+[.eE]/.test(text)) &&
    value.every(
      ({ kind, text }, at) =>
        kind !== 'system' && !/^[?'{[]$/.test(text) && !(kind === 'name' && value[at + 1]?.text === '('),
    )
  );
}

export function unknownWidth(value: readonly Token[], receiver: Token): InputError {
  return new InputError(
    `Yosys would compute this value in its own width, and not in the one that \`${nameOf(receiver)}\` declares`,
    placeOf(value[0]),
    'give it through a `localparam` or a wire of that width',
  );
}

/** The value as `target` receives it in the scope `user`. A message names `receiver`. */
export function converted(
  value: readonly Token[],
  target: DeclaredType,
  receiver: Token,
  user: Scope,
  translation = translationFor(user),
): readonly Token[] {
  const width = dependsOnWidth(value) && !isReal(value) ? widthOf(target, translation) : [];
  if (!width) throw unknownWidth(value, receiver);
  const known = isTwoState(target) ? foldableWithoutUnknowns(value, user) : value;
  if (width.length === 0) return known;
  const { source, offset } = value[0];
  return verilogAt(value[0])`${width.map((token) => ({ ...token, source, offset }))}'(${known})`;
}

/** Casts to a type, such as `word'(a + b)` and `int'(a)`. */
export function withConvertedCasts(tokens: readonly Token[], scope: Scope): Token[] {
  const repaired: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    repaired.push(token);
    if (token.kind !== 'name' || tokens[at + 1]?.text !== "'" || tokens[at + 2]?.text !== '(') continue;
    const type = tokens.slice(tokens[at - 1]?.text === '::' ? at - 2 : at, at + 1);
    const end = past(tokens, at + 2) - 1;
    const value = withConvertedCasts(tokens.slice(at + 3, end), scope);
    repaired.push(tokens[at + 1], tokens[at + 2], ...converted(value, { type, scope }, token, scope));
    at = end - 1;
  }
  return repaired;
}

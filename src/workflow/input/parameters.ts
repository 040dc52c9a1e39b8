// The values that the option `parameters` gives to a top module.

import { InputError } from '../../base/errors.js';
import { didYouMean } from '../../base/words.js';
import { declaredName } from '../../read/repair/ports.js';
import { findOutside, nameOf, past, placeOf, splitAtCommas, type Token } from '../../read/verilog/tokens.js';
import type { Unit } from '../../read/verilog/units.js';
import type { Context } from '../context.js';

const NUMBER =
  /^-?(\d[\d_]*(\.\d+)?|([1-9]\d*)?'s?(b[01xz][01xz_]*|o[0-7xz][0-7xz_]*|d\d[\d_]*|h[\da-fxz][\da-fxz_]*))$/i;
const STRING = /^"(\\.|[^"\\\n])*"$/;

/** The declarators, such as `[3:0] W = 4`, that an instance may give a value. */
function settableDeclarators({ tokens, heading }: Unit): Token[][] {
  let at = tokens.indexOf(heading) + 1;
  while (tokens[at]?.text === 'import') at = findOutside(tokens, at, ';') + 1;
  if (tokens[at]?.text === '#') {
    // With such a list, the parameters in the body are local.
    let isLocal = false;
    return splitAtCommas(tokens.slice(at + 2, past(tokens, at + 1) - 1)).filter(([first]) => {
      if (/^(parameter|localparam)$/.test(first?.text)) isLocal = first.text === 'localparam';
      return first && !isLocal;
    });
  }
  const declarators: Token[][] = [];
  for (let depth = 0; at < tokens.length; at++) {
    const { text } = tokens[at];
    depth += Number(/^(begin|function|task|generate)$/.test(text));
    depth -= Number(/^end(function|task|generate)?$/.test(text));
    if (text === 'parameter' && depth === 0)
      declarators.push(...splitAtCommas(tokens.slice(at, findOutside(tokens, at, ';'))));
  }
  return declarators;
}

/** A shell takes the quotes off a string, so a bare word is one too, but only where a string is expected. */
function literalOf(value: string, name: Token, declarator: readonly Token[]): string {
  if (NUMBER.test(value) || STRING.test(value)) return value;
  if (declarator.some(({ kind, text }) => kind === 'string' || text === 'string')) return JSON.stringify(value);
  throw new InputError(
    `\`${value}\` is no value for the parameter \`${nameOf(name)}\``,
    placeOf(name),
    "give a number, a literal such as `8'hff`, or a string in double quotes",
  );
}

/** The given parameters that this top has, each with its value in Verilog. */
export function parametersFor(top: Unit, { options, topParameters }: Context): Map<Token, string> {
  const given = new Map(Object.entries(options.parameters ?? {}));
  const values = new Map<Token, string>();
  for (const declarator of given.size > 0 ? settableDeclarators(top) : []) {
    const name = declaredName(declarator);
    if (!name) continue;
    topParameters.add(nameOf(name));
    const value = given.get(nameOf(name));
    if (value !== undefined) values.set(name, literalOf(String(value), name, declarator));
  }
  return values;
}

/** The declaration of the parameter that is to take every value. */
export function openParameter(top: Unit, parameter: string, given: ReadonlyMap<Token, string>): Token {
  const names = settableDeclarators(top).flatMap((declarator) => declaredName(declarator) ?? []);
  const name = names.find((each) => nameOf(each) === parameter);
  if (!name)
    throw new InputError(
      `\`${nameOf(top.heading)}\` has no parameter \`${parameter}\` that can be set`,
      placeOf(top.heading),
      didYouMean(parameter, names.map(nameOf)) ??
        'give `--for-all` twice if the two designs have different names for it',
    );
  if (given.has(name))
    throw new InputError(`\`${parameter}\` is given by both \`-G\` and \`--for-all\``, placeOf(name));
  return name;
}

/** Once every design has been read. */
export function refuseUnusedParameters({ options, topParameters }: Context): void {
  const unused = Object.keys(options.parameters ?? {}).find((name) => !topParameters.has(name));
  if (unused === undefined) return;
  throw new InputError(
    `no top module has a parameter \`${unused}\` that can be set`,
    undefined,
    didYouMean(unused, topParameters),
  );
}

// Text macros: IEEE 1800, clause 22.5.

import { InputError } from '../../base/errors.js';
import type { Place } from '../../base/source.js';
import { counted } from '../../base/words.js';
import { findOutside, splitAtCommas, textOf, tokensOf, type Token } from './tokens.js';

export interface Macro {
  /** Absent if it is used without parentheses. */
  readonly parameters?: readonly { readonly name: string; readonly fallback?: string }[];
  readonly body: string;
}

/** What follows a macro's name in its definition: the rest of the line, and the lines that a backslash adds. */
export const DEFINITION = /(?:"(?:\\.|[^"\\\n])*"|\/\/.*(?<!\\\s*)$|\/\/.*\r?\n|\/\*[^]*?\*\/|\\[ \t]*\r?\n|[^\n])*/my;

export function macroOf(definition: string, place: Place): Macro {
  const text = definition
    .replace(/(`"|"(?:\\.|[^"\\\n])*")|\/\/.*/g, (_, string = '') => string)
    .replace(/\\[ \t]*\r?\n/g, '\n');
  if (!text.startsWith('(')) return { body: text.trim() };
  let [end, depth] = [1, 1];
  for (; depth > 0 && end < text.length; end++) depth += Number(text[end] === '(') - Number(text[end] === ')');
  if (depth > 0) throw new InputError("the list of this macro's parameters is never closed", place);
  const list = tokensOf(text.slice(1, end - 1), place).filter(({ kind }) => kind !== 'comment');
  const parameters = (list.length > 0 ? splitAtCommas(list) : []).map((tokens) => {
    if (tokens[0]?.kind !== 'name') throw new InputError("expected the name of a macro's parameter", place);
    const equals = findOutside(tokens, 0, '=');
    return { name: tokens[0].text, fallback: equals < tokens.length ? textOf(tokens.slice(equals + 1)) : undefined };
  });
  return { parameters, body: text.slice(end).trim() };
}

/** The text that a call stands for. `given` is what stood between its parentheses. */
export function expansionOf({ parameters = [], body }: Macro, given: readonly Token[], call: Token): string {
  const actuals = parameters.length + given.length === 0 ? [] : splitAtCommas(given).map(textOf);
  if (
    actuals.length > parameters.length ||
    parameters.slice(actuals.length).some((each) => each.fallback === undefined)
  )
    throw new InputError(
      `${call.text} takes ${counted(parameters.length, 'argument')}, but has ${actuals.length}`,
      call,
    );
  const values = new Map(parameters.map(({ name, fallback }, index) => [name, actuals[index] || (fallback ?? '')]));
  const marks = new Map([
    ['`\\`"', '\\"'],
    ['`"', '"'],
    ['``', ''],
  ]);
  return body.replace(
    /`\\`"|`"|``|"(?:\\.|[^"\\\n])*"|'[sS]?[bodhBODH]\w*|[\w$]+/g,
    (part) => marks.get(part) ?? values.get(part) ?? part,
  );
}

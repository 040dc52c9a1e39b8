import { InputError } from '../../base/errors.js';
import { formatOf, isVerilog } from '../../read/format.js';
import type { Context } from '../context.js';
import type { Input } from '../options.js';

/** Text in one of the property languages, which may hold several properties. That of a `file` is told from its text and name. */
export type Property =
  | { readonly invariant: Input }
  | { readonly formula: Input }
  | { readonly ctl: Input }
  | { readonly ltl: Input }
  | { readonly file: Input };

export interface Stated {
  /** A file of `verilog` joins the design. */
  readonly language: 'invariant' | 'formula' | 'ctl' | 'ltl' | 'fair' | 'verilog';
  readonly input: Input;
  /** Nobody has named the language, so temporal operators may still show that these are no invariants. */
  readonly isFile?: boolean;
}

const ONLY_IN_WS1S =
  /\b(ws1s\s*;|(all|ex|var|let)[012]\s+[\w$]|(pred|macro|verify|assert|include)\s+[\w"(]|(in|notin|sub)\s+(?![UR]\b)[\w"({])|=>/;

export function stated(property: Property, context: Context): Stated {
  if (!('file' in property)) {
    const language = (['invariant', 'formula', 'ctl', 'ltl'] as const).find((key) => key in property);
    if (!language) throw new InputError('a property must have one of `invariant`, `formula`, `ctl`, `ltl` and `file`');
    return { language, input: (property as Record<string, Input>)[language] };
  }
  const input = context.source(property.file, '<properties>');
  if (isVerilog(formatOf(input))) return { language: 'verilog', input };
  const text = input.text.replace(/"[^"\n]*"|#.*/g, '""');
  if (ONLY_IN_WS1S.test(text) || (/\.(mona|ws1s)$/i.test(input.name) && !/[*!]|->|\w=[A-Z]/.test(text)))
    return { language: 'formula', input };
  const language = (['ctl', 'ltl', 'fair'] as const).find((extension) =>
    input.name.toLowerCase().endsWith(`.${extension}`),
  );
  return { language: language ?? 'invariant', input, isFile: true };
}

import type { Source } from '../base/source.js';
import { withoutComments } from './cubicle/comments.js';

export type Format = 'blif' | 'aiger' | 'bench' | 'verilog' | 'file list' | 'inductive' | 'cubicle' | 'formula';

const OPENINGS: readonly [Format, RegExp][] = [
  ['aiger', /^a[ai]g\s+\d/],
  ['file list', /^(\+(incdir|define)\+|\.\.?[\\/])/],
  ['blif', /^\./],
  ['inductive', /^(inputs|linear|tree)\s+\w/],
  ['bench', /^(INPUT|OUTPUT|input|output)\s*\(/],
  [
    'verilog',
    /^(`|\(\*|(module|macromodule|primitive|package|typedef|interface|(local)?param(eter)?)\s+[\w\\/]|import\s+\w+::)/,
  ],
];

const EXTENSIONS: readonly [Format, RegExp][] = [
  ['verilog', /\.s?vh?$/i],
  ['file list', /\.(f|flist)$/i],
  ['bench', /\.bench$/i],
  ['cubicle', /\.cub$/i],
];

const CUBICLE_OPENING = /^\s*(number_procs\s+\d|type\s+[a-z]|(var|const)\s+[A-Z]\w*\s*:|array\s+[A-Z]\w*\s*\[)/;

/** Its comments open as Verilog's attributes do, so what follows them decides. */
function isCubicle({ name, text }: Source): boolean {
  const hasComment = /^\s*\(\*/.test(text);
  if (hasComment && /\.cub$/i.test(name)) return true;
  return CUBICLE_OPENING.test(hasComment ? withoutComments(text).text : text);
}

/** The text from its first statement on, past the comments of any of the languages. */
function opening({ text }: Source): string {
  const skipped = /\s+|#.*|\/\/.*|\/\*[^]*?\*\//y;
  let from = 0;
  while (skipped.test(text)) from = skipped.lastIndex;
  return text.slice(from, from + 1000);
}

/** Tells the language from the first statement, and from the name only if that says nothing. */
export function formatOf(source: Source): Format {
  if (isCubicle(source)) return 'cubicle';
  const start = opening(source);
  const known = OPENINGS.find(([, pattern]) => pattern.test(start))?.[0];
  return known ?? EXTENSIONS.find(([, pattern]) => pattern.test(source.name))?.[0] ?? 'formula';
}

export function isTreeProgram(source: Source): boolean {
  return /^(ws2s|m2l-tree)\b/.test(opening(source));
}

export function isVerilog(format: Format): boolean {
  return format === 'verilog' || format === 'file list';
}

import { BlifLexer } from './generated/BlifLexer.js';
import type { Directive } from './statements.js';

/** The dialects differ on `.names`: in plain BLIF it lists a cover, and in BLIF-MV a relation that may be partial. */
export function isMultiValued(statements: readonly Directive[], fileName: string): boolean {
  let plain = false;
  let oneSided = false;
  let mixed = false;
  let inKiss = false;
  for (const { type, keyword, words, rows } of statements) {
    if (keyword.endsWith('_kiss')) inKiss = plain = keyword === '.start_kiss';
    if (inKiss) continue;
    if (type === BlifLexer.MV || type === BlifLexer.TABLE || type === BlifLexer.RESET) return true;
    if (type === BlifLexer.LATCH) plain ||= words.length > 2;
    if (type !== BlifLexer.NAMES) continue;
    if (words.includes('->') || rows.some((row) => row.startsWith('.') || row.includes('='))) return true;
    if (plain || rows.length === 0) continue;
    plain = words.length > 2 && rows[0].split(/\s+/).length === 2;
    const isMixed = rows.some((row) => row.at(-1) !== rows[0].at(-1) || row.endsWith('-'));
    mixed ||= isMixed;
    oneSided ||= !isMixed && words.length > 1;
  }
  // Only a table with rows for one value alone can be read both ways.
  return !plain && (isNamedMultiValued(fileName) || (mixed && !oneSided));
}

export function isNamedMultiValued(fileName: string): boolean {
  return /\.(blif_?)?mv$/i.test(fileName);
}

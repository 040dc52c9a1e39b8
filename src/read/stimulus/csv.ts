// A table as people and spreadsheets write it.

import Papa from 'papaparse';
import { InputError } from '../../base/errors.js';
import type { Source } from '../../base/source.js';
import { counted } from '../../base/words.js';
import type { Field, Column } from './column.js';

const DELIMITERS = [',', ';', '\t', '|', ' '];
const SPREADSHEET_ERROR = /^#(N\/A|[A-Z/0]+[!?]|#+)$/;
const MOST_LINES_ABOVE_HEADER = 50;

/** The rows of a text that starts at `start` in the source, without empty ones and comments. */
function rowsOf(source: Source, text: string, start: number, delimiter: string): Field[][] {
  const rows: Field[][] = [];
  let offset = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step: ({ data, meta }) => {
      const cells = data.map((field) => {
        const trimmed = field.trim().replace(/^"(.*)"$/, '$1');
        const found = text.indexOf(trimmed, offset);
        const at = found < 0 ? offset : found;
        offset = at + trimmed.length;
        return { text: trimmed, place: { source, offset: start + at, length: trimmed.length } };
      });
      offset = meta.cursor;
      const isData =
        cells.some((cell) => cell.text !== '') &&
        (!cells[0].text.startsWith('#') || SPREADSHEET_ERROR.test(cells[0].text));
      if (isData) rows.push(delimiter === ' ' ? cells.filter((cell) => cell.text !== '') : cells);
    },
  });
  return rows;
}

interface Header {
  readonly start: number;
  readonly delimiter: string;
  /** How many different signals it names, and how many of its cells name none. */
  readonly known: number;
  readonly unknown: number;
}

/** The line and delimiter that name the most signals, as a title may name some too. Failing that, the first line. */
function headerOf(source: Source, text: string, isKnown: (name: string) => boolean): Header | undefined {
  let best: Header | undefined;
  let lines = 0;
  for (const { 0: line, index: start } of text.matchAll(/^[ \t]*[^#\s].*/gm)) {
    const isValues = !/[^\d\s,;|."xX-]/.test(line);
    if (lines++ > MOST_LINES_ABOVE_HEADER || (best?.known && isValues)) break;
    const present = DELIMITERS.filter((delimiter) => line.trim().includes(delimiter));
    // A space may be part of a single name.
    for (const delimiter of [...present, ',']) {
      const names = (rowsOf(source, line, start, delimiter)[0] ?? []).map((cell) => cell.text).filter(Boolean);
      const known = new Set(names.filter(isKnown)).size;
      const unknown = names.length - known;
      if (!best || known > best.known || (known > 0 && known === best.known && unknown < best.unknown))
        best = { start, delimiter, known, unknown };
    }
  }
  return best;
}

export function csvColumns(source: Source, isKnown: (name: string) => boolean): Column[] {
  // Both replacements keep every offset. The second blanks Excel's `sep=` line and Markdown's fences.
  const text = source.text.replaceAll('\r', '\n').replace(/^(sep=.|```.*)$/gm, (line) => ' '.repeat(line.length));
  const header = headerOf(source, text, isKnown);
  if (!header) return [];
  const [headings = [], ...steps] = rowsOf(source, text.slice(header.start), header.start, header.delimiter);
  while (headings.at(-1)?.text === '') headings.pop();
  for (const row of steps) {
    if (row.length >= headings.length && row.slice(headings.length).every((cell) => cell.text === '')) continue;
    throw new InputError(
      `this row has ${counted(row.length, 'value')}, but there are ${counted(headings.length, 'column')}`,
      row[0].place,
    );
  }
  return headings.map((cell, column) => ({ heading: cell, cells: steps.map((row) => row[column]) }));
}

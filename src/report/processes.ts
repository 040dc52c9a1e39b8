// A run of a system, with a row a step and a column a process.

import { distinct, range } from '../base/collections.js';
import { printable } from './errors.js';
import type { Trace } from './results.js';

/** The signal that says what leads from a state to the next. */
export const TRANSITION = 'transition';
/** With more values than this in a column, a row shows only those that changed. */
const MOST_VALUES_REPEATED = 3;

/** The heading and a row a step, and notes to go below them. A cell may have several lines. */
export function processGrid({ length, signals, processes = [], nodes, loop, named = [] }: Trace): {
  rows: string[][];
  notes: string[];
} {
  const names = Object.keys(signals).filter((name) => name !== TRANSITION);
  const ownerOf = (name: string): number | undefined =>
    processes.find((process) => name.includes('[') && name.slice(name.indexOf('[')).startsWith(`[${process}]`));
  const columns = [undefined, ...processes]
    .map((process) => ({
      heading: process === undefined ? 'shared' : (nodes?.[process].name ?? `#${process}`),
      own: names.filter((name) => ownerOf(name) === process),
    }))
    .filter(({ own }) => own.length > 0);
  const shortened = (name: string): string => (ownerOf(name) === undefined ? name : name.replace(/\[\d+\]/, ''));
  const cell = (own: readonly string[], step: number): string => {
    const shown =
      own.length > MOST_VALUES_REPEATED && step > 0
        ? own.filter((name) => signals[name][step] !== signals[name][step - 1])
        : own;
    return shown
      .map((name) => `${shortened(name)}=${signals[name][step]}`)
      .join(own.length > MOST_VALUES_REPEATED ? '\n' : ' ');
  };
  const fired = signals[TRANSITION] as readonly string[] | undefined;
  const rows = [
    ['step', ...(fired ? ['after'] : []), ...columns.map(({ heading }) => heading)],
    ...range(length).map((step) => [
      String(step),
      ...(fired ? [fired[step - 1] ?? ''] : []),
      ...columns.map(({ own }) => cell(own, step)),
    ]),
  ];
  const isCrowded = columns.some(({ own }) => own.length > MOST_VALUES_REPEATED);
  const notes = [
    ...(isCrowded && length > 1 ? ['(after step 0, a crowded column has only what changed)'] : []),
    ...(loop !== undefined && fired ? [`(then ${fired[length - 1]} leads to step ${loop})`] : []),
    ...(loop === undefined && named.includes(TRANSITION) ? [`(then ${fired![length - 1]})`] : []),
  ];
  return { rows, notes };
}

export function processTable(trace: Trace): string[] {
  const grid = processGrid(trace);
  const rows = grid.rows.flatMap((cells) => {
    const lines = cells.map((text) => text.split('\n').map(printable));
    return range(Math.max(...lines.map((each) => each.length))).map((line) => lines.map((each) => each[line] ?? ''));
  });
  const widths = rows[0].map((_, column) => Math.max(...distinct(rows.map((row) => row[column].length))));
  return [
    ...rows.map((row) => `  ${row.map((text, column) => text.padEnd(widths[column])).join('  ')}`.trimEnd()),
    ...grid.notes.map((note) => printable(`  ${note}`)),
  ];
}

import { printable } from './errors.js';
import { describeFolded, focusOn } from './focus.js';
import { processTable } from './processes.js';
import { ANY, headingOf, rowsOf, stepsShown, type TraceRow } from './rows.js';
import type { ShownTrace } from './text.js';

/** A terminal. Without one, a trace is a plain table. */
export interface Display {
  readonly columns: number;
  readonly colour: boolean;
}

const MOST_STEPS = 21;
const MOST_STEPS_IN_TERMINAL = 60;
const [RED, DIM] = ['1;31', '2'];

function wave({ cells }: TraceRow, column: number, width: number): string {
  const [before, now] = [cells[column - 1], cells[column]];
  const level = now === '1' ? '‾' : now === '0' ? '_' : now === ANY ? '·' : ' ';
  return (before + now === '01' ? '/' : before + now === '10' ? '\\' : level) + level.repeat(width - 1);
}

/** The columns in groups that fit, each of at least one. */
function blocksOf(widths: readonly number[], room: number): number[][] {
  const blocks: number[][] = [];
  let used = Infinity;
  widths.forEach((width, column) => {
    if ((used += width) > room || column === 0) [blocks[blocks.length], used] = [[], width];
    blocks.at(-1)!.push(column);
  });
  return blocks;
}

/** A trace with one row a signal and one column a step. */
export function traceTable(
  { trace, otherName = 'the other design', isWhole }: ShownTrace,
  display?: Display,
): string[] {
  if (trace.processes) return processTable(trace);
  const steps = stepsShown(trace, display ? MOST_STEPS_IN_TERMINAL : MOST_STEPS);
  const heading = headingOf(trace, steps);
  const { shown, folded } = focusOn(trace, rowsOf(trace, steps));
  const rows: TraceRow[] = [heading, ...shown, ...(isWhole ? folded : [])];
  const widest = (text: (row: TraceRow) => string): number =>
    rows.reduce((most, row) => Math.max(most, text(row).length), 0);
  const labelWidth = widest(({ label }) => label);
  const widths = steps.map((_, column) => widest(({ cells }) => cells[column]) + 2);
  const paint = (text: string, style?: string): string =>
    display?.colour && style ? `\u001b[${style}m${text}\u001b[0m` : text;
  const note = ({ other }: TraceRow): string =>
    other === undefined ? '' : printable(`<- ${otherName} gives ${other}`);
  const room = (display?.columns ?? Infinity) - labelWidth - 2;

  const lines = blocksOf(widths, room).flatMap((block, index) => [
    ...(index > 0 ? [''] : []),
    ...rows.flatMap((row) => {
      const differs = (column: number): boolean => row.other !== undefined && column === steps.length - 1;
      const cells = block.map((column) => {
        const isWave = display && row.isBit && trace.length > 1;
        const text = isWave
          ? wave(row, column, widths[column]).replace(/^./, (edge) => (column === block[0] ? ' ' : edge))
          : printable(row.cells[column]).padStart(widths[column]);
        return paint(text, differs(column) ? RED : row.cells[column] === ANY || row === heading ? DIM : undefined);
      });
      const line = `  ${printable(row.label).padEnd(labelWidth)}${cells.join('')}`;
      if (!differs(block.at(-1)!)) return [line];
      const fits = block.reduce((sum, column) => sum + widths[column], note(row).length + 2) <= room;
      return fits ? [`${line}  ${paint(note(row), RED)}`] : [line, `    ${paint(note(row), RED)}`];
    }),
  ]);
  if (folded.length > 0 && !isWhole)
    lines.push(paint(printable(`  (${describeFolded(folded)}; \`--all-signals\` shows them)`), DIM));
  const isDrawn = display && trace.length > 1 && rows.some(({ isBit, cells }) => isBit && cells.includes(ANY));
  const marks = [
    ...(isDrawn ? ['·'] : []),
    ...(rows.some(({ isBit, cells }) => !(isDrawn && isBit) && cells.some((cell) => /^-$|= b.*-/.test(cell)))
      ? [ANY]
      : []),
  ];
  return trace.irrelevant && marks.length > 0
    ? [...lines, paint(`  (${marks.join(' and ')}: fails with any value)`, DIM)]
    : lines;
}

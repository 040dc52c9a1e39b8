// Results as elements. All text goes in as text nodes, and a picture as an image, where nothing can run.

import { describeFolded, focusOn } from '../report/focus.js';
import { processGrid } from '../report/processes.js';
import type { Trace } from '../report/results.js';
import { ANY, headingOf, rowsOf, stepsShown, type TraceRow } from '../report/rows.js';
import type { Paragraph, ShownTrace } from '../report/text.js';

const MOST_STEPS = 200;

export function element(tag: string, className: string, ...children: (Node | string)[]): HTMLElement {
  const made = Object.assign(document.createElement(tag), { className });
  made.append(...children);
  return made;
}

function cell({ cells, isBit, other }: TraceRow, column: number): HTMLElement {
  const [before, value] = [cells[column - 1], cells[column]];
  const kind = value === '' ? '' : value === ANY ? 'any' : !isBit ? 'value' : value === '1' ? 'high' : 'low';
  const isEdge = isBit && /^(01|10)$/.test(before + value);
  const differs = other !== undefined && column === cells.length - 1;
  const made = element('td', `${kind}${isEdge ? ' edge' : ''}${differs ? ' differs' : ''}`, value);
  return Object.assign(made, { title: value === ANY ? 'fails with any value' : value });
}

function waveform({ trace, otherName, isWhole }: ShownTrace): HTMLElement {
  const steps = stepsShown(trace, MOST_STEPS);
  const { label, cells } = headingOf(trace, steps);
  const heading = element('tr', '', element('th', '', label), ...cells.map((text) => element('td', '', text)));
  const { shown, folded } = focusOn(trace, rowsOf(trace, steps));
  const rowView = (row: TraceRow): HTMLElement => {
    const note = row.other === undefined ? [] : [element('td', 'differs note', `← ${otherName} gives ${row.other}`)];
    return element('tr', '', element('th', '', row.label), ...steps.map((_, column) => cell(row, column)), ...note);
  };
  const table = element('table', '', heading, ...[...shown, ...(isWhole ? folded : [])].map(rowView));
  if (isWhole || folded.length === 0) return table;
  const button = element('button', '', `Show ${describeFolded(folded)}`);
  const fold = element('tr', '', Object.assign(element('th', '', button), { colSpan: steps.length + 1 }));
  button.addEventListener('click', () => fold.replaceWith(...folded.map(rowView)));
  table.append(fold);
  return table;
}

function processView(trace: Trace): HTMLElement {
  const { rows, notes } = processGrid(trace);
  const rowView = (cells: readonly string[], index: number): HTMLElement =>
    element('tr', '', ...cells.map((text) => element(index === 0 ? 'th' : 'td', '', text)));
  const caption = notes.length > 0 ? [element('caption', '', notes.join(' '))] : [];
  return element('table', 'processes', ...caption, ...rows.map(rowView));
}

export function partView(part: Paragraph): HTMLElement {
  if (typeof part !== 'string') return part.trace.processes ? processView(part.trace) : waveform(part);
  return element('p', /^(holds|fails|unknown|valid|satisfiable|unsatisfiable)\b/.exec(part)?.[0] ?? '', part);
}

export function picture(caption: string, svg?: string): HTMLElement[] {
  const image =
    svg && Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}`, alt: caption });
  return [element('figcaption', '', caption), ...(image ? [image] : [])];
}

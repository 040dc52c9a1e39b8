// A real design has more ports than a screen has lines, and few of them bear on a failure.

import { counted } from '../base/words.js';
import type { Trace } from './results.js';
import type { TraceRow } from './rows.js';

const MOST_ROWS_UNFOLDED = 16;
const MOST_LABELS = 4;

export interface Focus {
  readonly shown: readonly TraceRow[];
  readonly folded: readonly TraceRow[];
}

/** Of many rows: the outputs that differ or the signals that a property names, then the inputs that have a say. */
export function focusOn(trace: Trace, rows: readonly TraceRow[]): Focus {
  const { length, other = {}, named = [], irrelevant = {} } = trace;
  const subjects = new Set([...Object.keys(other), ...named]);
  if (rows.length <= MOST_ROWS_UNFOLDED || subjects.size === 0) return { shown: rows, folded: [] };
  const causes = new Set(trace.inputs.filter((input) => irrelevant[input]?.length !== length));
  const rankOf = ({ bits }: TraceRow): number =>
    bits.some((bit) => subjects.has(bit)) ? 0 : bits.some((bit) => causes.has(bit)) ? 1 : 2;
  const [first, second, rest] = [0, 1, 2].map((rank) => rows.filter((row) => rankOf(row) === rank));
  // The line that stands for one row would save nothing.
  return rest.length > 1
    ? { shown: [...first, ...second], folded: rest }
    : { shown: [...first, ...second, ...rest], folded: [] };
}

export function describeFolded(folded: readonly TraceRow[]): string {
  const labels = folded.slice(0, MOST_LABELS).map(({ label }) => label);
  return `${counted(folded.length, 'more signal')}: ${labels.join(', ')}${folded.length > MOST_LABELS ? ', ...' : ''}`;
}

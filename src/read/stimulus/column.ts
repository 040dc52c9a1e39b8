import type { Place } from '../../base/source.js';

export interface Field {
  readonly text: string;
  readonly place: Place;
}

export interface Column {
  readonly heading: Field;
  readonly cells: readonly Field[];
}

/** Whether a cell leaves its value open. */
export function isOpen(text: string): boolean {
  return /^[-xX]?$/.test(text);
}

/** Whether a heading that names no signal stands above the numbers of the steps. */
export function countsSteps(heading: string): boolean {
  return /^(step|time|cycle|t)( *[([].*[)\]])?$/i.test(heading);
}

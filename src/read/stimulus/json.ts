// A trace saved as JSON.

import { InputError } from '../../base/errors.js';
import type { Source } from '../../base/source.js';
import type { Model, Signal } from '../../circuit/model.js';
import type { Column } from './column.js';

interface Saved {
  readonly signals?: Record<string, unknown>;
  readonly inputs?: unknown;
  readonly counterexample?: Saved;
  readonly trace?: Saved;
  readonly properties?: readonly Saved[];
}

/** Takes a trace, or any result that holds one. Unless others are `wanted`, only inputs count, so that it fits other designs. */
export function jsonColumns(source: Source, model: Model, wanted?: readonly Signal[]): Column[] {
  const place = { source, offset: 0 };
  let saved: Saved;
  try {
    saved = JSON.parse(source.text) as Saved;
  } catch (error) {
    const offset = Number(/position (\d+)/.exec((error as Error).message)?.[1] ?? 0);
    throw new InputError('this is not valid JSON', { source, offset });
  }
  const results = Array.isArray(saved.properties) ? (saved.properties as Saved[]) : [];
  const trace = [saved, saved.counterexample, saved.trace, ...results.map((result) => result?.counterexample)].find(
    (each) => each?.signals,
  );
  if (!trace) throw new InputError('there is no trace in this file', place);
  const inputs =
    !wanted && Array.isArray(trace.inputs) ? trace.inputs : (wanted ?? model.inputs).map((input) => model.names[input]);
  const columns = Object.entries(trace.signals!).map(([name, values]) => {
    const heading = { text: name, place: { source, offset: Math.max(0, source.text.indexOf(JSON.stringify(name))) } };
    if (!Array.isArray(values)) throw new InputError(`\`${name}\` needs a list of values`, heading.place);
    return { heading, cells: values.map((value) => ({ text: String(value), place: heading.place })) };
  });
  const kept = columns.filter(({ heading }) => inputs.includes(heading.text));
  return kept.length > 0
    ? kept
    : columns.slice(0, 1).map((column) => ({ ...column, heading: { ...column.heading, text: 'step' } }));
}

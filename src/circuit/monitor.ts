import { memoized, range } from '../base/collections.js';
import { HIGH, LOW, TRACK, type Dfa, type Edge } from '../base/dfa-layout.js';
import { widthOf } from './core.js';
import type { Model, Signal, Table } from './model.js';

/** What a track shows in one letter: a constant, or one bit of a signal's code, counted from the most significant. */
export type TrackSource = 0 | 1 | { readonly signal: Signal; readonly bit: number };

/** Adds gates that run the automaton along a word within one step, and returns the signal that says that it accepts. */
export function addMonitor(
  model: Model,
  { tracks, statuses, roots, nodes }: Dfa,
  letters: number,
  read: (track: number, letter: number) => TrackSource,
): Signal {
  const gate = (inputs: readonly Signal[], relation: Table['relation']): Signal => {
    const output = model.madeUpSignal(`monitor ${model.names.length}`);
    model.tables.push({ ...model.place, inputs, outputs: [output], relation });
    return output;
  };
  const constants = [gate([], { cubes: [], value: 1 }), gate([], { cubes: [''], value: 1 })];
  const bitOf = ({ signal, bit }: Exclude<TrackSource, number>): Signal => {
    const domain = model.domains[signal];
    const ones = range(domain.size).filter((value) => (value >> (widthOf(domain) - 1 - bit)) & 1);
    return gate([signal], { rows: ones.map((value) => [[[value, value]], [[1, 1]]]), fallback: [[[0, 0]]] });
  };
  const known = new Map<string, Signal>();
  const acceptsFrom = (edge: Edge, letter: number): Signal =>
    memoized(known, `${edge} ${letter}`, () => {
      if (edge < 0)
        return letter + 1 === letters ? constants[Number(statuses[~edge] > 0)] : acceptsFrom(roots[~edge], letter + 1);
      const value = read(tracks[nodes[edge + TRACK]], letter);
      if (typeof value === 'number') return acceptsFrom(nodes[edge + (value ? HIGH : LOW)], letter);
      return gate([bitOf(value), acceptsFrom(nodes[edge + LOW], letter), acceptsFrom(nodes[edge + HIGH], letter)], {
        cubes: ['01-', '1-1'],
        value: 1,
      });
    });
  return acceptsFrom(roots[0], 0);
}

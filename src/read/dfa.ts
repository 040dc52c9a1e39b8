// MONA's external format for automata.

import type { Dfa } from '../base/dfa-layout.js';
import type { Source } from '../base/source.js';
import type { Order } from '../logic/syntax.js';
import { Fields, type Stored } from './import.js';

export function readDfa(source: Source): Stored<Dfa> {
  const fields = new Fields(source);
  const variables = fields.label('MONA DFA number of variables:').integer(0);
  const names = fields.label('variables:').list(variables, () => fields.word());
  const orders = fields.label('orders:').list(variables, () => fields.integer(0, 2) as Order);
  const states = fields.label('states:').integer(1);
  const start = fields.label('initial:').integer(0, states - 1);
  const size = fields.label('bdd nodes:').integer(1);
  const finals = fields.label('final:').list(states, () => fields.integer(-1, 1));
  const behaviour = fields.label('behaviour:').list(states, () => fields.integer(0, size - 1));
  const written = fields.label('bdd:').diagrams(size, variables, states);
  fields.label('end');

  const swapped = (state: number): number => (state === 0 ? start : state === start ? 0 : state);
  const nodes: number[] = [];
  const edgeOf = fields.copier(written, nodes, swapped);
  const roots = Int32Array.from(behaviour, (_, state) => edgeOf(behaviour[swapped(state)]));
  const statuses = Int8Array.from(finals, (_, state) => finals[swapped(state)]);
  return { names, orders, automaton: { tracks: [...names.keys()], statuses, roots, nodes: Int32Array.from(nodes) } };
}

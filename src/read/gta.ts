// MONA's external format for guided tree automata.

import type { Budget } from '../base/budget.js';
import type { Guide } from '../base/trees/guide.js';
import type { Source } from '../base/source.js';
import { plainSpaces } from '../base/trees/spaces.js';
import { ACCEPTING, moveIndexOf, REJECTING, SINKS, UNCARING, type TreeAutomaton } from '../base/trees/layout.js';
import type { Order } from '../logic/syntax.js';
import { Fields, type Stored } from './import.js';

const SINK_OF_STATUS = [REJECTING, UNCARING, ACCEPTING];

/** The file's guide and universes must have the shape of the program's. Their names and the types do not matter. */
function skipGuide(fields: Fields, guide: Guide, universes: number): void {
  const mismatch = (): Error => fields.error('this automaton has another guide than the program');
  fields.label('guide:');
  for (const { left, right } of guide.spaces) {
    fields.word();
    if (fields.integer(0) !== left || fields.integer(0) !== right) throw mismatch();
  }
  fields.label('types:');
  while (fields.word() !== 'universes:');
  const paths = fields.list(universes, () => (fields.word(), fields.word()));
  if (
    paths.toSorted().join() !==
    guide.universes
      .map(({ path }) => path)
      .sort()
      .join()
  )
    throw mismatch();
}

export function readGta(source: Source, guide: Guide, budget: Budget): Stored<TreeAutomaton> {
  const fields = new Fields(source);
  const count = fields.label('MONA GTA number of variables:').integer(0);
  if (fields.label('state spaces:').integer(1) !== guide.spaces.length)
    throw fields.error('this automaton has another guide than the program');
  const universes = fields.label('universes:').integer(1);
  const sizes = fields.label('state space sizes:').list(guide.spaces.length, () => fields.integer(1));
  const sinks = fields.label('final:').list(sizes[0], () => SINK_OF_STATUS[fields.integer(-1, 1) + 1]);
  skipGuide(fields, guide, universes);
  const variables = fields.label('variable orders and state spaces:').list(count, () => {
    const [name, order] = [fields.word(), ['0:', '1:', '2:'].indexOf(fields.word())];
    if (order < 0) throw fields.fault('expected an order');
    while (/^\d+$/.test(fields.peek())) fields.word();
    return { name, order: order as Order };
  });

  const firstStates = [SINKS];
  sizes.forEach((size, space) => firstStates.push(firstStates[space] + (space === 0 ? 0 : size)));
  const [initial, moves, nodes]: number[][] = [[], [], []];
  guide.spaces.forEach(({ left, right }, space) => {
    const stateOf = (state: number): number => (space === 0 ? sinks[state] : firstStates[space] + state);
    initial.push(stateOf(fields.label(`state space ${space}: initial state:`).integer(0, sizes[space] - 1)));
    const size = fields.label('bdd nodes:').integer(1);
    if (sizes[left] * sizes[right] > source.text.length) throw fields.fault('it ends too early');
    const behaviour = fields.label('behaviour:').list(sizes[left] * sizes[right], () => fields.integer(0, size - 1));
    const edgeOf = fields.copier(fields.label('bdd:').diagrams(size, count, sizes[space]), nodes, stateOf);
    for (const index of behaviour) moves.push(edgeOf(index));
  });
  if (fields.peek() !== 'inherited-acceptance:') fields.label('end');
  const automaton = {
    ...moveIndexOf(plainSpaces(guide), Int32Array.from(firstStates), new Int32Array(firstStates.at(-1)!), budget),
    tracks: [...variables.keys()],
    positions: [],
    negated: false,
    initial: Int32Array.from(initial),
    moves: Int32Array.from(moves),
    nodes: Int32Array.from(nodes),
  };
  return { names: variables.map(({ name }) => name), orders: variables.map(({ order }) => order), automaton };
}

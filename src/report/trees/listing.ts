// A tree automaton in MONA's two formats, which other programs parse. Its states are numbered otherwise than MONA's.

import { range } from '../../base/collections.js';
import { HIGH, LOW, NODE_FIELDS, TRACK, type Edge } from '../../base/dfa-layout.js';
import type { Guide } from '../../base/trees/guide.js';
import { moveOf, SINKS, type TreeAutomaton } from '../../base/trees/layout.js';
import type { Writer } from '../listing.js';

/** An automaton on the guide's own spaces, without masks, whose track `i` is `variables[i]`. */
export interface ListedTrees {
  readonly automaton: TreeAutomaton;
  readonly variables: readonly { readonly name: string; readonly order: number; readonly spaces: readonly number[] }[];
}

/** The statuses of the sinks. */
const STATUSES = [-1, 1, 0];

/** For each space, its states: its own, and then the sinks that a subtree there can reach. */
function statesBySpace(automaton: TreeAutomaton): number[][] {
  const { spaces, firstStates, firstMoves, moves, nodes, initial } = automaton;
  const perNode = new Uint8Array(nodes.length / NODE_FIELDS);
  const sinksOf = (edge: Edge): number => (edge >= 0 ? perNode[edge / NODE_FIELDS] : ~edge < SINKS ? 1 << ~edge : 0);
  for (let node = 0; node < nodes.length; node += NODE_FIELDS)
    perNode[node / NODE_FIELDS] = sinksOf(nodes[node + LOW]) | sinksOf(nodes[node + HIGH]);
  const sinks = spaces.origin.map((space) =>
    moves
      .subarray(firstMoves[space], firstMoves[space + 1])
      .reduce((all, edge) => all | sinksOf(edge), sinksOf(~initial[space])),
  );
  const pending = [...spaces.origin];
  for (const space of pending)
    for (const parent of [...spaces.asLeft[space], ...spaces.asRight[space]]) {
      if (sinks[space] & ~sinks[parent]) pending.push(parent);
      sinks[parent] |= sinks[space];
    }
  return sinks.map((bits, space) => [
    ...range(firstStates[space + 1] - firstStates[space]).map((index) => firstStates[space] + index),
    ...range(SINKS).filter((sink) => (bits >> sink) & 1),
  ]);
}

function numberOf(state: number, states: readonly number[]): number {
  return state < SINKS ? states.lastIndexOf(state) : state - states[0];
}

export function writeGuide({ spaces }: Guide, write: Writer): void {
  const lines = spaces.map(
    ({ name, left, right, role }, space) => ` ${name}: ${space} -> (${left},${right})${role ? ` [${role}]` : ''}\n`,
  );
  write(`Guide:\n${lines.join('')}\n`);
}

export function writeTreeListing({ automaton, variables }: ListedTrees, write: Writer): void {
  const { spaces, nodes, tracks, initial } = automaton;
  const states = statesBySpace(automaton);
  const [accepting, rejecting, neither] = [1, -1, 0].map((status) =>
    states[0].flatMap((sink, number) => (STATUSES[sink] === status ? `${number} ` : [])).join(''),
  );
  write(`GTA for formula with free variables: ${variables.map(({ name }) => `${name} `).join('')}\n`);
  write(
    `Accepting states: ${accepting}\nRejecting states: ${rejecting}\n${neither && `Don't-care states: ${neither}\n`}`,
  );
  spaces.guide.spaces.forEach(({ name, left, right }, space) => {
    const own = states[space];
    write(
      `\nState space ${space} '${name}' (size ${own.length}):\nInitial state: ${numberOf(initial[space], own)}\nTransitions:\n`,
    );
    const follow = (edge: Edge, pair: string, letter: string): void => {
      if (edge < 0) return write(`(${pair},${letter.padEnd(variables.length, 'X')}) -> ${numberOf(~edge, own)}\n`);
      const prefix = letter.padEnd(tracks[nodes[edge + TRACK]], 'X');
      follow(nodes[edge + LOW], pair, `${prefix}0`);
      follow(nodes[edge + HIGH], pair, `${prefix}1`);
    };
    states[left].forEach((one, row) =>
      states[right].forEach((other, column) => follow(moveOf(automaton, space, one, other), `${row},${column}`, '')),
    );
  });
}

function guideLines({ spaces, types, universes }: Guide): string[] {
  return [
    'guide:',
    ...spaces.map(({ name, left, right }) => ` ${name} ${left} ${right}`),
    `types: ${types.length}`,
    ...types.flatMap(({ name, variants }) => [
      ` type: ${name}`,
      `  variants: ${variants.length}`,
      ...variants.flatMap((variant) => [
        `  variant: ${variant.name} ${variant.path || '-'}`,
        `  components: ${variant.components.length}`,
        ...variant.components.map((each) => `   ${each.name} ${each.path} ${each.type}`),
      ]),
    ]),
    'universes:',
    ...universes.map(({ name, path }) => ` ${name} ${path}`),
  ];
}

/** The `.gta` format. Each space numbers its nodes for itself. */
export function writeGta({ automaton, variables }: ListedTrees, write: Writer): void {
  const { spaces, nodes, tracks, initial } = automaton;
  const states = statesBySpace(automaton);
  const head = [
    'MONA GTA',
    `number of variables: ${variables.length}`,
    `state spaces: ${states.length}`,
    `universes: ${spaces.guide.universes.length}`,
    `state space sizes: ${states.map(({ length }) => length).join(' ')}`,
    `final: ${states[0].map((sink) => STATUSES[sink]).join(' ')}`,
    ...guideLines(spaces.guide),
    'variable orders and state spaces:',
    ...variables.map(({ name, order, spaces: own }) =>
      [` ${name} ${order}:`, ...own.toSorted((one, other) => one - other)].join(' '),
    ),
  ];
  write(`${head.join('\n')}\n`);
  states.forEach((own, space) => {
    const numbers = new Map<Edge, number>();
    const lines: string[] = [];
    const visit = (edge: Edge): number => {
      let number = numbers.get(edge);
      if (number !== undefined) return number;
      numbers.set(edge, (number = lines.push('') - 1));
      lines[number] =
        edge < 0
          ? `  -1 ${numberOf(~edge, own)} 0\n`
          : `  ${tracks[nodes[edge + TRACK]]} ${visit(nodes[edge + LOW])} ${visit(nodes[edge + HIGH])}\n`;
      return number;
    };
    const rows = states[spaces.left[space]].map(
      (one) =>
        `  ${states[spaces.right[space]].map((other) => visit(moveOf(automaton, space, one, other))).join(' ')}\n`,
    );
    write(`\nstate space ${space}:\n initial state: ${numberOf(initial[space], own)}\n bdd nodes: ${lines.length}\n`);
    write(` behaviour:\n${rows.join('')} bdd:\n${lines.join('')}`);
  });
  write('\nend\n');
}

export function gtaText(automaton: ListedTrees): string {
  const pieces: string[] = [];
  writeGta(automaton, (piece) => pieces.push(piece));
  return pieces.join('');
}

// An automaton in each of MONA's three formats, byte for byte, as other programs parse them.

import { HIGH, LOW, NODE_FIELDS, TRACK, type Dfa, type Edge } from '../base/dfa-layout.js';

/** An automaton whose track `i` is `variables[i]`. */
export interface Listed {
  readonly dfa: Dfa;
  readonly variables: readonly { readonly name: string; readonly order: number }[];
}

/** Receives a text piece by piece, as it may be too long for one string. */
export type Writer = (piece: string) => void;

function statesWith({ dfa }: Listed, status: number): number[] {
  return [...dfa.statuses.keys()].filter((state) => dfa.statuses[state] === status);
}

function forEachPath({ dfa, variables }: Listed, state: number, visit: (letter: string, target: number) => void): void {
  const { nodes, tracks } = dfa;
  const follow = (edge: Edge, letter: string): void => {
    if (edge < 0) return visit(letter.padEnd(variables.length, 'X'), ~edge);
    const prefix = letter.padEnd(tracks[nodes[edge + TRACK]], 'X');
    follow(nodes[edge + LOW], `${prefix}0`);
    follow(nodes[edge + HIGH], `${prefix}1`);
  };
  follow(dfa.roots[state], '');
}

/** MONA counts leaves as nodes. */
export function sizeLine({ dfa: { roots, nodes } }: Listed): string {
  const isLeaf = new Uint8Array(roots.length);
  for (const edges of [roots, nodes]) for (const edge of edges) if (edge < 0) isLeaf[~edge] = 1;
  const count = isLeaf.reduce((sum, leaf) => sum + leaf, nodes.length / NODE_FIELDS);
  return `Automaton has ${roots.length} state${roots.length === 1 ? '' : 's'} and ${count} BDD-node${count === 1 ? '' : 's'}`;
}

export function writeListing(automaton: Listed, write: Writer): void {
  const [accepting, rejecting, neither] = [1, -1, 0].map((status) =>
    statesWith(automaton, status)
      .map((state) => `${state} `)
      .join(''),
  );
  write(
    `DFA for formula with free variables: ${automaton.variables.map(({ name }) => `${name} `).join('')}\nInitial state: 0\n`,
  );
  write(
    `Accepting states: ${accepting}\nRejecting states: ${rejecting}\n${neither && `Don't-care states: ${neither}\n`}`,
  );
  write(`\n${sizeLine(automaton)}\nTransitions:\n`);
  for (const state of automaton.dfa.roots.keys()) {
    forEachPath(automaton, state, (letter, target) => write(`State ${state}: ${letter} -> state ${target}\n`));
  }
}

export function writeGraphviz(automaton: Listed, write: Writer): void {
  write(
    'digraph MONA_DFA {\n rankdir = LR;\n center = true;\n size = "7.5,10.5";\n edge [fontname = Courier];\n node [height = .5, width = .5];\n',
  );
  for (const [shape, status] of [
    ['doublecircle', 1],
    ['circle', -1],
    ['box', 0],
  ] as const) {
    write(
      ` node [shape = ${shape}];${statesWith(automaton, status)
        .map((state) => ` ${state};`)
        .join('')}\n`,
    );
  }
  write(' init [shape = plaintext, label = ""];\n init -> 0;\n');
  for (const state of automaton.dfa.roots.keys()) {
    const letters = new Map<number, string[]>();
    forEachPath(
      automaton,
      state,
      (letter, target) => letters.get(target)?.push(letter) ?? letters.set(target, [letter]),
    );
    for (const [target, columns] of [...letters].sort(([one], [other]) => one - other)) {
      const rows = automaton.variables.map((_, track, all) =>
        columns.map((letter) => letter[track]).join(track === all.length - 1 ? ',' : ' '),
      );
      write(` ${state} -> ${target} [label="${rows.join('\\n')}"];\n`);
    }
  }
  write('}\n');
}

const LINES_AT_ONCE = 8192;

/** The `.dfa` format. Nodes are numbered in the order first met, high branch before low. */
export function writeExternal({ dfa, variables }: Listed, write: Writer): void {
  const { nodes, roots, tracks } = dfa;
  const indexOf = (edge: Edge): number => (edge < 0 ? ~edge : roots.length + edge / NODE_FIELDS);
  const numbers = new Int32Array(roots.length + nodes.length / NODE_FIELDS).fill(-1);
  const edges = new Int32Array(numbers.length);
  let count = 0;
  const visit = (edge: Edge): number => {
    if (numbers[indexOf(edge)] < 0) {
      edges[(numbers[indexOf(edge)] = count++)] = edge;
      if (edge >= 0) visit(nodes[edge + HIGH]);
      if (edge >= 0) visit(nodes[edge + LOW]);
    }
    return numbers[indexOf(edge)];
  };
  const behaviour = roots.map(visit);
  write(`MONA DFA\nnumber of variables: ${variables.length}\n`);
  write(
    `variables:${variables.map(({ name }) => ` ${name}`).join('')}\norders:${variables.map(({ order }) => ` ${order}`).join('')}\n`,
  );
  write(
    `states: ${roots.length}\ninitial: 0\nbdd nodes: ${count}\nfinal: ${dfa.statuses.join(' ')}\nbehaviour: ${behaviour.join(' ')}\nbdd:\n`,
  );
  const bytes = new Uint8Array(LINES_AT_ONCE * 40);
  const decoder = new TextDecoder();
  let length = 0;
  // Formatting millions of numbers as strings would take longer than building the automaton.
  const put = (value: number): void => {
    bytes[length++] = 32;
    if (value < 0) bytes[length++] = 45;
    let rest = Math.abs(value);
    for (let digits = rest; digits >= 10; digits = (digits / 10) | 0) length++;
    for (let at = length++; at === length - 1 || rest > 0; at--, rest = (rest / 10) | 0) bytes[at] = 48 + (rest % 10);
  };
  for (let number = 0; number < count; number++) {
    const edge = edges[number];
    put(edge < 0 ? -1 : tracks[nodes[edge + TRACK]]);
    put(edge < 0 ? ~edge : numbers[indexOf(nodes[edge + LOW])]);
    put(edge < 0 ? 0 : numbers[indexOf(nodes[edge + HIGH])]);
    bytes[length++] = 10;
    if (number % LINES_AT_ONCE < LINES_AT_ONCE - 1 && number < count - 1) continue;
    write(decoder.decode(bytes.subarray(0, length)));
    length = 0;
  }
  write('end\n');
}

export function externalText(automaton: Listed): string {
  const pieces: string[] = [];
  writeExternal(automaton, (piece) => pieces.push(piece));
  return pieces.join('');
}

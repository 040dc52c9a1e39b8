import { digraph, type Graph } from 'graphviz-builder';
import { printable } from './errors.js';

/** An automaton as it is drawn. State 0 is the start. */
export interface Drawing {
  readonly states: readonly { readonly status: -1 | 0 | 1; readonly isOnPath: boolean }[];
  readonly edges: readonly {
    readonly from: number;
    readonly to: number;
    readonly label: string;
    readonly isOnPath: boolean;
  }[];
}

/** The builder escapes nothing and takes a leading `!` for markup, and Graphviz expands entities in any label. */
export function literal(text: string): string {
  return printable(text)
    .replace(/&(?=[\w#])/g, '&amp;')
    .replace(/["\\]/g, '\\$&')
    .replace(/\n/g, '\\n')
    .replace(/^!/, '&#33;');
}

const SHAPES = ['circle', 'box', 'doublecircle'];
export const FONT = { fontname: 'Helvetica', fontsize: '11' };
const HIGHLIGHT = { color: '#c62828', fontcolor: '#c62828', penwidth: '2' };

/** The builder assigns to an undeclared variable `l`, which strict code may do only if there is such a global. */
export function dotOf(name: string, fill: (graph: Graph) => void): string {
  const before = Object.getOwnPropertyDescriptor(globalThis, 'l');
  Object.defineProperty(globalThis, 'l', { value: 0, writable: true, configurable: true });
  try {
    const graph = digraph(name);
    fill(graph);
    return graph.to_dot();
  } finally {
    if (before) Object.defineProperty(globalThis, 'l', before);
    else Reflect.deleteProperty(globalThis, 'l');
  }
}

export function toDot(drawing: Drawing): string {
  return dotOf('automaton', (graph) => draw(drawing, graph));
}

function draw({ states, edges }: Drawing, graph: Graph): void {
  graph.set('rankdir', 'LR');
  graph.addNode('start', { shape: 'point' });
  states.forEach(({ status, isOnPath }, state) =>
    graph.addNode(String(state), { shape: SHAPES[status + 1], ...FONT, ...(isOnPath && HIGHLIGHT) }),
  );
  graph.addEdge('start', '0');
  for (const { from, to, label, isOnPath } of edges)
    graph.addEdge(String(from), String(to), { label: literal(label), ...FONT, ...(isOnPath && HIGHLIGHT) });
}

// An example of a formula over trees, as a picture.

import type { Graph } from 'graphviz-builder';
import { dotOf, FONT, literal } from '../dot.js';
import type { Assignment, Solution } from '../results.js';
import { marksOf } from './text.js';

const MARKED = { style: 'rounded,filled', fillcolor: '#e3edf7' };

function draw(assignment: Assignment, graph: Graph): void {
  const { nodes = [], values } = assignment;
  const booleans = Object.entries(values).filter(([, value]) => typeof value === 'boolean');
  const notes = booleans.map(([name, value]) => `${name} = ${value}`);
  graph.set('ordering', 'out');
  graph.set('label', literal([...notes, ...(nodes.length === 0 ? ['no node is marked'] : [])].join('\n')));
  for (const [name, value] of Object.entries(FONT)) graph.set(name, value);
  marksOf(assignment).forEach((marks, index) => {
    const label = literal([nodes[index].name, ...marks].join('\n'));
    graph.addNode(String(index), { label, shape: 'box', style: 'rounded', ...FONT, ...(marks.length > 0 && MARKED) });
  });
  nodes.forEach(({ left, right }, index) => {
    if (left === null && right === null) return;
    [left, right].forEach((child, side) => {
      if (child !== null) return graph.addEdge(String(index), String(child), { label: ` ${side}`, ...FONT });
      // An unseen sibling keeps an only child on its own side.
      graph.addNode(`beside${index}`, { label: '', style: 'invis' });
      graph.addEdge(String(index), `beside${index}`, { style: 'invis' });
    });
  });
}

/** The first counterexample, of the main formula or of a `verify`, and else the example. Nothing if that is no tree. */
export function treePicture(
  solution: Pick<Solution, 'example' | 'counterexample' | 'verifications'>,
): { title: string; dot: string } | undefined {
  const choices: [string, Assignment | null][] = [
    ['A smallest counterexample', solution.counterexample],
    ...(solution.verifications ?? []).map(({ title, counterexample }, index): [string, Assignment | null] => [
      `A smallest counterexample to verify ${title || index + 1}`,
      counterexample,
    ]),
    ['A smallest example', solution.example],
  ];
  const [title, tree] = choices.find(([, each]) => each?.nodes) ?? [];
  return title && tree ? { title, dot: dotOf('tree', (graph) => draw(tree, graph)) } : undefined;
}

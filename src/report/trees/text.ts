// An example of a formula over trees, as text.

import { counted } from '../../base/words.js';
import type { Assignment } from '../results.js';

/** For each node, the variables that lie there. */
export function marksOf({ nodes = [], values }: Assignment): string[][] {
  const marks = nodes.map((): string[] => []);
  for (const [name, value] of Object.entries(values))
    if (typeof value !== 'boolean') for (const node of [value].flat()) marks[node].push(name);
  return marks;
}

function outline(assignment: Assignment): string[] {
  const nodes = assignment.nodes!;
  const labels: string[] = [];
  const indents: string[] = [];
  nodes.forEach(({ name, left, right }, index) => {
    labels[index] ??= name;
    const indent = indents[index] ?? '';
    [left, right].forEach((child, side) => {
      if (child === null) return;
      const isLast = side === 1 || right === null;
      labels[child] = `${indent}${isLast ? '`' : '|'}- ${side}`;
      indents[child] = indent + (isLast ? '   ' : '|  ');
    });
  });
  const width = labels.reduce((most, { length }) => Math.max(most, length), 0);
  return marksOf(assignment).map((names, index) => `  ${labels[index].padEnd(width)}  ${names.join(' ')}`.trimEnd());
}

export function describeTree(title: string, assignment: Assignment): string[] {
  const { nodes = [], values, terms } = assignment;
  const textOf = (value: boolean | number | readonly number[]): string => {
    if (typeof value === 'boolean') return String(value);
    return typeof value === 'number' ? nodes[value].name : `{${value.map(textOf).join(', ')}}`;
  };
  const lines = Object.entries(values).map(([name, value]) => `  ${name} = ${terms?.[name] ?? textOf(value)}`);
  const drawing = terms || nodes.length === 0 ? [] : [...(lines.length > 0 ? [''] : []), ...outline(assignment)];
  if (lines.length + drawing.length === 0) return [];
  return ['', `A smallest ${title} (${counted(nodes.length, 'node')}):`, ...lines, ...drawing];
}

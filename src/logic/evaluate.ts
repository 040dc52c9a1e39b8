// Plain evaluation, to check what the engines say about inductive functions.

import type { InductiveSystem, Proposition, Variable } from './syntax.js';

type Truths = Map<Variable, boolean>;

export function isTrue(proposition: Proposition, values: Truths): boolean {
  switch (proposition.kind) {
    case 'variable':
      return values.get(proposition)!;
    case 'not':
      return !isTrue(proposition.operand, values);
    case 'iff':
      return isTrue(proposition.left, values) === isTrue(proposition.right, values);
    case 'and':
      return proposition.operands.every((operand) => isTrue(operand, values));
    case 'or':
      return proposition.operands.some((operand) => isTrue(operand, values));
    case 'next':
      throw new RangeError('one step has no next');
  }
}

/** Each function's value on a word, given as one list of bits a position. Trees need a power of two for its length. */
export function valuesOn({ inputs, linear, trees }: InductiveSystem, word: readonly (readonly number[])[]): Truths {
  const letter = (position: number): Truths =>
    new Map(inputs.map((input, index) => [input, word[position][index] === 1]));
  let latest: boolean[] = [];
  for (const position of word.keys()) {
    const values = letter(position);
    linear.forEach(({ previous }, index) => values.set(previous, latest[index]));
    latest = linear.map(({ base, step }) => isTrue(position === 0 ? base : step, values));
  }
  const subtree = (from: number, size: number): boolean[] => {
    if (size <= 1) return trees.map(({ base }) => isTrue(base, letter(from)));
    const halves = [subtree(from, size / 2), subtree(from + size / 2, size / 2)];
    const values: Truths = new Map(
      trees.flatMap(({ children }, index) => children.map((child, side) => [child, halves[side][index]] as const)),
    );
    return trees.map(({ step }) => isTrue(step, values));
  };
  const root = trees.length > 0 ? subtree(0, word.length) : [];
  return new Map([
    ...linear.map(({ value }, index) => [value, latest[index]] as const),
    ...trees.map(({ value }, index) => [value, root[index]] as const),
  ]);
}

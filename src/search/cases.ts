// A formula about stepwise atoms, as a disjunction of cases that the search engines can take.

import { memoized } from '../base/collections.js';
import { is, negate, type Dag, type Node, type Template, type Track } from '../logic/dag.js';
import type { Part } from './composition.js';

/** The word up to `end` is a run of each required part and of no excluded one, and satisfies the rest. */
export interface Case {
  readonly end: Track;
  readonly required: readonly Part[];
  readonly excluded: readonly Part[];
  readonly rest: readonly Node[];
}

const MOST_CASES = 8;

export function casesOf(formula: Node, dag: Dag): Case[] | undefined {
  const known = new Map<Template, boolean>();
  const hasSteps = ({ template }: Node): boolean =>
    memoized(known, template, () => template.operator.kind === 'stepwise' || template.operands.some(hasSteps));
  const conjunctions = (node: Node): Node[][] | undefined => {
    const { kind } = node.template.operator;
    if (is(node, 'and')) return everyCombination(dag.open(node).operands);
    if (!hasSteps(node) || kind === 'stepwise') return [[node]];
    if (kind !== 'and' && kind !== 'iff') return undefined;
    const { operands } = dag.open(node);
    const [left, right] = operands;
    const alternatives =
      kind === 'and'
        ? operands.map((operand) => [negate(operand)])
        : [
            [left, negate(right, node.negated)],
            [negate(left), negate(right, !node.negated)],
          ];
    const results = alternatives.map(everyCombination);
    return results.every((result) => result !== undefined) ? results.flat() : undefined;
  };
  const everyCombination = (operands: readonly Node[]): Node[][] | undefined =>
    operands.reduce<Node[][] | undefined>(
      (all, operand) => {
        const own = all && conjunctions(operand);
        return own && all.length * own.length <= MOST_CASES
          ? all.flatMap((start) => own.map((more) => [...start, ...more]))
          : undefined;
      },
      [[]],
    );

  const cases = (hasSteps(formula) ? conjunctions(formula) : undefined)?.map((nodes): Case | undefined => {
    const atoms = nodes.filter(hasSteps);
    const end = atoms[0]?.tracks[0];
    if (end === undefined || atoms.some(({ tracks }) => tracks[0] !== end)) return undefined;
    const parts = (negated: boolean): Part[] =>
      atoms.flatMap(({ template: { operator }, tracks, negated: own }) =>
        operator.kind === 'stepwise' && own === negated
          ? [{ observed: operator.observed, tracks: tracks.slice(1) }]
          : [],
      );
    const isImplied = ({ template: { operator }, tracks, negated }: Node): boolean =>
      !negated &&
      ((operator.kind === 'placed' && tracks[0] === end) || (operator.kind === 'longer' && operator.amount <= 0));
    return {
      end,
      required: parts(false),
      excluded: parts(true),
      rest: nodes.filter((node) => !hasSteps(node) && !isImplied(node)),
    };
  });
  return cases?.every((each) => each !== undefined) ? cases : undefined;
}

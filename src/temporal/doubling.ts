// Claims about tree-shaped functions, height by height. A level is the relation between the linear functions' values
// before a stretch of 2^h positions, their values after it, and the trees' values on it. Two stretches side by side
// make the next level. There are finitely many such relations, so the levels repeat, and then all have been seen.

import type { Budget } from '../base/budget.js';
import { memoized } from '../base/collections.js';
import { LimitError } from '../base/errors.js';
import { conjoinAndHide } from '../bdd/conjoin.js';
import { rename, someAssignment } from '../bdd/inspect.js';
import { BddManager, FALSE, TRUE, type Bdd } from '../bdd/manager.js';
import { toDiagrams } from '../gates/diagrams.js';
import { Graph } from '../gates/graph.js';
import { toLiteral } from '../logic/steps.js';
import type { InductiveSystem, Proposition, Variable } from '../logic/syntax.js';

const GREATEST_HEIGHT_SHOWN = 20;

/** The inputs at each position of a smallest complete tree on which the claim is false. */
export function refuteOnTrees(
  { inputs, linear, trees }: InductiveSystem,
  claim: Proposition,
  budget: Budget,
): number[][] | undefined {
  const manager = new BddManager(budget);
  const triples = (count: number): number[][] => {
    const rows = Array.from({ length: count }, () => [0, 1, 2].map(() => manager.newVariable()));
    return [0, 1, 2].map((column) => rows.map((row) => row[column]));
  };
  const letter = inputs.map(() => manager.newVariable());
  // The last state bit says that some position has been read.
  const [before, between, after] = triples(linear.length + 1);
  const [left, right, root] = triples(trees.length);
  const variables = new Map<Variable, number>([
    ...inputs.map((input, index) => [input, letter[index]] as const),
    ...linear.flatMap(({ previous, value }, index) => [
      [previous, before[index]] as const,
      [value, after[index]] as const,
    ]),
    ...trees.flatMap(({ value, children }, index) => [
      [value, root[index]] as const,
      [children[0], left[index]] as const,
      [children[1], right[index]] as const,
    ]),
  ]);
  const diagram = (proposition: Proposition): Bdd => {
    const graph = new Graph(budget);
    const literals = new Map<Variable, number>();
    const literal = toLiteral(proposition, graph, (signal) => memoized(literals, signal, () => graph.input()));
    const atNode = new Map(
      [...literals].map(([signal, input]) => [input >> 1, manager.variable(variables.get(signal)!)]),
    );
    return toDiagrams(graph, [literal], manager, (node) => atNode.get(node)!)[0];
  };
  const equals = (variable: number, value: Bdd): Bdd => manager.iff(manager.variable(variable), value);
  const started = manager.variable(before.at(-1)!);
  const leaf = [
    manager.variable(after.at(-1)!),
    ...linear.map(({ base, step }, index) =>
      equals(after[index], manager.ifThenElse(started, diagram(step), diagram(base))),
    ),
    ...trees.map(({ base }, index) => equals(root[index], diagram(base))),
  ];
  const moved = (level: Bdd, from: readonly number[], to: readonly number[]): Bdd =>
    rename(
      manager,
      level,
      manager.levels.map((_, variable) => to[from.indexOf(variable)] ?? variable),
    );
  const node = trees.map(({ step }, index) => equals(root[index], diagram(step)));
  const joined = (level: Bdd): Bdd[] => [
    moved(level, [...after, ...root], [...between, ...left]),
    moved(level, [...before, ...root], [...between, ...right]),
    ...node,
  ];
  const outer = [...before, ...after, ...root];
  const isHidden = (variable: number): boolean => !outer.includes(variable);

  const wrong = manager.and(started ^ 1, diagram(claim) ^ 1);
  const levels = [conjoinAndHide(manager, leaf, isHidden)];
  const seen = new Set<Bdd>();
  while (manager.and(levels.at(-1)!, wrong) === FALSE) {
    if (seen.size === seen.add(levels.at(-1)!).size) return undefined;
    levels.push(conjoinAndHide(manager, joined(levels.at(-1)!), isHidden));
  }
  if (levels.length - 1 > GREATEST_HEIGHT_SHOWN)
    throw new LimitError(
      `the smallest counterexample has 2^${levels.length - 1} positions, which is too many to replay`,
    );

  const stretches = new Map<string, number[][]>();
  const stretch = (height: number, values: readonly number[]): number[][] =>
    memoized(stretches, `${height} ${values}`, () => {
      const fixed = outer.reduce((cube, variable, index) => manager.and(cube, equals(variable, values[index])), TRUE);
      const way = someAssignment(
        manager,
        conjoinAndHide(manager, [fixed, ...(height === 0 ? leaf : joined(levels[height - 1]))], () => false),
      );
      const valuesOf = (...groups: number[][]): number[] => groups.flat().map((variable) => way[variable]);
      return height === 0
        ? [valuesOf(letter)]
        : stretch(height - 1, valuesOf(before, between, left)).concat(
            stretch(height - 1, valuesOf(between, after, right)),
          );
    });
  const top = someAssignment(manager, manager.and(levels.at(-1)!, wrong));
  return stretch(
    levels.length - 1,
    outer.map((variable) => top[variable]),
  );
}

import { universeAt, type Guide } from '../../base/trees/guide.js';
import type { Source } from '../../base/source.js';
import type { TreeValuation } from '../../decide/tree-valuation.js';
import { freeVariables, type Variable } from '../../logic/syntax.js';
import type { TreeProgram } from '../../read/mona/tree-mode.js';
import type { Assignment } from '../../report/results.js';
import type { Context } from '../context.js';
import { solutionOf, type Solved } from '../solve.js';
import { readTreeProgram } from './program.js';
import { typedValue } from './terms.js';

/** As a program would write it. */
export function nodeName(path: string, guide: Guide): string {
  const universe = universeAt(guide, path)!;
  const root = universe.name.startsWith('<') ? 'root' : `root(${universe.name})`;
  return path === universe.path ? root : `${root}.${path.slice(universe.path.length)}`;
}

function assignmentOf(model: TreeValuation, variables: readonly Variable[], trees: TreeProgram): Assignment {
  const indices = new Map(model.nodes.map((path, index) => [path, index]));
  const numbered = (value: boolean | string | string[]): boolean | number | number[] =>
    typeof value === 'boolean'
      ? value
      : Array.isArray(value)
        ? value.map((path) => indices.get(path)!)
        : indices.get(value)!;
  const byName = <Value>(valueOf: (variable: Variable) => Value): Record<string, Value> =>
    Object.fromEntries(variables.map((each) => [each.name, valueOf(each)]));
  return {
    length: model.nodes.length,
    values: byName((each) => numbered(model.value(each))),
    nodes: model.nodes.map((path) => ({
      name: nodeName(path, trees.guide),
      left: indices.get(`${path}0`) ?? null,
      right: indices.get(`${path}1`) ?? null,
    })),
    ...(trees.guide.types.length > 0 && { terms: byName((each) => typedValue(each, model, trees)) }),
  };
}

export function solveTrees(source: Source, context: Context): Solved {
  const { program, trees, solver } = readTreeProgram(source, context);
  context.options.emitMona?.(source.text);
  const shown = (model: TreeValuation): Assignment => assignmentOf(model, freeVariables(program), trees);
  return solutionOf(program, (each) => solver.findExamples(each), shown);
}

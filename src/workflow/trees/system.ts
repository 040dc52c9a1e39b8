// What a system in `m2l-tree` does otherwise than one in `m2l-str`.

import { InputError } from '../../base/errors.js';
import { TreeSolver } from '../../decide/tree-solver.js';
import { and, member } from '../../logic/build.js';
import type { Formula, Variable } from '../../logic/syntax.js';
import type { RegularSystem, SystemRun } from '../../logic/system.js';
import type { ExpressionReader } from '../../read/mona/expression.js';
import type { MonaParser } from '../../read/mona/generated/MonaParser.js';
import { isPrefixClosed } from '../../logic/trees/formulas.js';
import { TreeMode } from '../../read/mona/tree-mode.js';
import { TreeDomain } from '../../regular/trees/domain.js';
import { pathTo, ROOT } from '../../regular/trees/nodes.js';
import type { Trace } from '../../report/results.js';
import type { Context } from '../context.js';
import type { OverTrees } from '../system/program.js';

class OneTree extends TreeMode {
  override readDeclaration(word: string, parser: MonaParser, reader: ExpressionReader): boolean {
    if (!['guide', 'type', 'universe'].includes(word)) return false;
    throw new InputError(`a system has one plain tree, and so no \`${word}\``, reader.place(parser.currentToken));
  }
}

function frame(nodes: Variable, state: readonly Variable[]): Formula {
  const isInside = (each: Variable): Formula =>
    each.order === 1 ? member(each, nodes) : { kind: 'subset', left: each, right: nodes };
  return and([member(ROOT, nodes), isPrefixClosed(nodes), ...state.filter(({ order }) => order > 0).map(isInside)]);
}

function shown({ states }: SystemRun, { tree, fields }: RegularSystem): Pick<Trace, 'signals' | 'nodes'> {
  const nodes = states[0].get(tree!) as readonly number[];
  const nameOf = (node: number): string => (node === 1 ? 'root' : `root.${pathTo(node)}`);
  const indexOf = (node: number): number | null => (nodes.includes(node) ? nodes.indexOf(node) : null);
  const rows = fields.flatMap(({ name, bits: [{ now }] }): [string, string[]][] => {
    const values = states.map((state) => state.get(now)!);
    if (now.order < 2)
      return [[name, values.map((value) => (typeof value === 'number' ? nameOf(value) : String(Number(value))))]];
    const sets = values as (readonly number[])[];
    return nodes.map((node, index) => [`${name}[${index}]`, sets.map((set) => String(Number(set.includes(node))))]);
  });
  return {
    signals: Object.fromEntries(rows),
    nodes: nodes.map((node) => ({ name: nameOf(node), left: indexOf(2 * node), right: indexOf(2 * node + 1) })),
  };
}

export function overTrees({ budget, solver, options }: Context): OverTrees {
  return {
    treeMode: OneTree,
    frame,
    domainOf(system, { trees }) {
      const { guide } = trees!;
      return new TreeDomain(system, new TreeSolver(guide, budget, solver.statistics, options.without), guide, budget);
    },
    shown,
  };
}

import { realUniverses, universeAt, type Guide } from '../base/trees/guide.js';
import type { Variable } from '../logic/syntax.js';
import type { MarkedTree } from '../trees/smallest.js';

/** Values for the free variables of a formula over trees. A node is its path from the top. */
export class TreeValuation {
  /** The nodes of the universes that the example has, each before its children and the left before the right. */
  readonly nodes: readonly string[];
  private readonly places = new Map<Variable, string>();

  constructor(
    private readonly tree: MarkedTree,
    guide: Guide,
    variables: readonly Variable[],
    private readonly rankOf: (variable: Variable) => number,
  ) {
    const inside = [...tree.keys()].filter((path) => universeAt(guide, path));
    for (const variable of variables.filter(({ order }) => order === 1)) {
      const marked = inside.find((path) => tree.get(path)!.get(rankOf(variable)) === 1);
      this.places.set(variable, marked ?? realUniverses(guide)[0].path);
    }
    this.nodes = [...new Set([...inside, ...this.places.values()])].sort();
  }

  /** The variable's bit at a node, or at the top if it is a Boolean. Absent if either value will do. */
  bit(variable: Variable, path: string): 0 | 1 | undefined {
    if (variable.order === 1 && path !== '') return this.places.get(variable) === path ? 1 : 0;
    return this.tree.get(path)?.get(this.rankOf(variable));
  }

  value(variable: Variable): boolean | string | string[] {
    if (variable.order === 0) return this.bit(variable, '') === 1;
    return this.places.get(variable) ?? this.nodes.filter((path) => this.bit(variable, path));
  }
}

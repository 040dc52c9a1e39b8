// Smallest trees of a Boolean combination of automata. Searching their product as it is finds a small tree at once.
// Where there is none, minimising after each factor pays. So the two take turns.

import type { TreeAutomaton } from '../base/trees/layout.js';
import { StoredMachine, type TreeMachine } from '../trees/machine.js';
import { AND, IFF, Product } from '../trees/product.js';
import { smallestTree, type MarkedTree } from '../trees/smallest.js';
import { isWhole, type Factored, type Finder } from './outer.js';
import type { Planner } from './planner.js';

const FIRST_WORK = 100_000;

export class TreeFinder implements Finder<TreeAutomaton, MarkedTree> {
  constructor(private readonly planner: Planner<TreeAutomaton>) {}

  sizeOf(tree: MarkedTree): number {
    return tree.size;
  }

  inWhole(goal: Factored<TreeAutomaton>): MarkedTree | undefined {
    const { budget, statistics } = this.planner;
    return statistics.measure('search', () => smallestTree(this.machineOf(goal), budget));
  }

  inParts(goal: Factored<TreeAutomaton>, conjuncts: () => TreeAutomaton[]): MarkedTree | undefined {
    const { planner } = this;
    let rest = goal;
    let factors: TreeAutomaton[] | undefined;
    for (let work = FIRST_WORK; ; work *= 4) {
      const found = planner.budget.attempt(work, () => ({ tree: this.inWhole(rest) }));
      if (found) return found.tree;
      factors ??= planner.budget.attempt(work * 8, conjuncts);
      if (!factors) continue;
      factors = planner.conjoinWhileCheap(factors, work * 4);
      if (factors.length === 1 || planner.algebra.rejectsAll(factors[0])) return this.inWhole(factors[0]);
      rest = { kind: 'and', operands: factors, negated: false };
    }
  }

  private machineOf(factored: Factored<TreeAutomaton>): TreeMachine {
    if (isWhole(factored)) return new StoredMachine(factored);
    const { kind, operands, negated } = factored;
    const product = (first: TreeMachine, second: TreeMachine, index: number): TreeMachine =>
      new Product(
        first,
        second,
        kind === 'and' ? AND : IFF,
        this.planner.budget,
        negated && index === operands.length - 1,
      );
    return operands.map((operand) => this.machineOf(operand)).reduce(product);
  }
}

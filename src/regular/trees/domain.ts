// Systems whose states are marked trees, and the searches for them.

import type { Budget } from '../../base/budget.js';
import { memoized } from '../../base/collections.js';
import { LimitError } from '../../base/errors.js';
import { realUniverses, type Guide } from '../../base/trees/guide.js';
import type { TreeSolver } from '../../decide/tree-solver.js';
import { and, equal, everywhere, iff, member, not, or } from '../../logic/build.js';
import type { Formula, Program, Variable } from '../../logic/syntax.js';
import {
  stepVariables,
  variablesOf,
  type RegularSystem,
  type StateValue,
  type StateVariable,
  type SystemState,
} from '../../logic/system.js';
import { FIRST_ALLOWANCE, type Domain, type Entry, type StateSet, type Values } from '../domain.js';
import type { Goal, InvariantSearch } from '../inquiry.js';
import { Iteration } from '../iteration.js';
import { MOST_DEPTH, nodeAt, positionOf } from './nodes.js';
import { formulaOf } from './recognizer.js';
import { SmallTrees } from './small.js';
import { Weeding } from './weeding.js';

export class TreeDomain implements Domain {
  private readonly known = new WeakMap<Formula, Formula>();

  constructor(
    readonly system: RegularSystem,
    private readonly solver: TreeSolver,
    private readonly guide: Guide,
    private readonly budget: Budget,
  ) {}

  findModel(program: Program): Values | undefined {
    const model = this.solver.findModel(program);
    const top = realUniverses(this.guide)[0].path.length;
    const numbered = (path: string): number => {
      if (path.length - top > MOST_DEPTH) throw new LimitError(`a tree is more than ${MOST_DEPTH} nodes deep`);
      return nodeAt(path.slice(top));
    };
    return (
      model && {
        value(variable) {
          const value = model.value(variable);
          return typeof value === 'boolean' ? value : Array.isArray(value) ? value.map(numbered) : numbered(value);
        },
      }
    );
  }

  isDefined(program: Program, premise: Formula): boolean {
    return this.solver.isDefined(program, premise);
  }

  compiled(formula: Formula): Formula {
    const variables = stepVariables(this.system);
    return memoized(this.known, formula, () => this.setOf({ variables, formula }).has(variables));
  }

  setOf(program: Program): StateSet {
    const set = this.solver.automaton(program);
    return {
      has: (variables) => ({
        kind: 'import',
        file: '',
        automaton: set.automaton,
        isTotal: true,
        names: [],
        arguments: variables,
      }),
      spelledOut: () => formulaOf(set, this.system.tree!, this.budget),
    };
  }

  isAt(state: SystemState, when: keyof StateVariable): Formula {
    const is = (variable: Variable, value: StateValue): Formula => {
      if (typeof value === 'boolean') return value ? variable : not(variable);
      if (typeof value === 'number') return equal(variable, positionOf(value));
      return everywhere((at) => iff(member(at, variable), or(value.map((node) => equal(at, positionOf(node))))));
    };
    const names = variablesOf(this.system, 'now');
    return and(variablesOf(this.system, when).map((each, index) => is(each, state.get(names[index])!)));
  }

  searches(goal: Goal, checked: (size: number) => void): Entry[] {
    const small = new SmallTrees(() => this.compiledGoal(goal), this, checked);
    const iteration = (isForward: boolean): InvariantSearch => {
      let search: Iteration | undefined;
      return { advance: () => (search ??= new Iteration(this.compiledGoal(goal), this, isForward)).advance() };
    };
    return [
      { search: new Weeding(goal), share: 2, delay: FIRST_ALLOWANCE / 20 },
      { search: small.search(true), share: 1 },
      { search: small.search(false), share: 0.5, delay: FIRST_ALLOWANCE / 4 },
      { search: iteration(false), share: 1, delay: FIRST_ALLOWANCE },
      { search: iteration(true), share: 0.3, delay: 2 * FIRST_ALLOWANCE },
    ];
  }

  /** An iteration uses each of its formulas in every round. */
  private compiledGoal(goal: Goal): Goal {
    const { system, property, proved } = goal;
    const built = <Part extends { formula: Formula }>(part: Part): Part => ({
      ...part,
      formula: this.compiled(part.formula),
    });
    const [frame, start] = [system.frame, system.start].map((formula) => this.compiled(formula));
    return {
      ...goal,
      system: { ...system, frame, start, transitions: system.transitions.map(built) },
      property: built(property),
      proved: proved.map(built),
    };
  }
}

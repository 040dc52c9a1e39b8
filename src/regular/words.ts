// Systems whose states are words, and the searches for them.

import type { Budget } from '../base/budget.js';
import type { Solver } from '../decide/solver.js';
import type { Valuation } from '../decide/valuation.js';
import { and, equal, not, number } from '../logic/build.js';
import type { Formula, Program, Variable } from '../logic/syntax.js';
import {
  stateVariables,
  type RegularSystem,
  type StateValue,
  type StateVariable,
  type SystemState,
} from '../logic/system.js';
import { boundedLearning } from './bounded.js';
import { compiled } from './compiled.js';
import { FIRST_ALLOWANCE, type Domain, type Entry, type StateSet } from './domain.js';
import type { Goal, Inquiry, InvariantSearch } from './inquiry.js';
import { Iteration } from './iteration.js';
import { Learning } from './learning.js';
import { Encoding, Members } from './members.js';
import { formulaOf } from './recognizer.js';
import { ViewSearch } from './views.js';

export class WordDomain implements Domain<Valuation> {
  readonly members?: Members;

  constructor(
    readonly system: RegularSystem,
    private readonly solver: Solver,
    private readonly budget: Budget,
  ) {
    if (system.sizes) this.members = new Members(new Encoding(system, system.sizes, solver, budget));
  }

  findModel(program: Program): Valuation | undefined {
    return this.solver.findModel(program);
  }

  isDefined(program: Program, premise: Formula): boolean {
    return this.solver.isDefined(program, premise);
  }

  compiled(formula: Formula): Formula {
    return compiled(formula, this.system, this.solver);
  }

  setOf(program: Program): StateSet {
    const set = this.solver.automaton(program);
    return {
      has: (variables) => ({ kind: 'import', file: '', automaton: set.dfa, names: [], arguments: variables }),
      spelledOut: () => formulaOf(set, this.budget),
    };
  }

  isAt(state: SystemState, when: keyof StateVariable): Formula {
    const is = (variable: Variable, value: StateValue): Formula => {
      if (typeof value === 'boolean') return value ? variable : not(variable);
      if (typeof value === 'number') return equal(variable, number(value));
      return {
        kind: 'sameSet',
        left: variable,
        right: { kind: 'set', elements: value.map((each) => ({ from: number(each) })) },
      };
    };
    return and(stateVariables(this.system).map((each) => is(each[when], state.get(each.now)!)));
  }

  searches(goal: Goal<Valuation>, checked: (size: number) => void): Entry[] {
    const { members, solver } = this;
    const inquiry: Inquiry = { ...goal, solver, refuteInduction: (lemmas) => goal.findBreach(lemmas)?.model };
    const iterations = [
      { search: new Iteration(goal, this, false), share: 1, delay: members && FIRST_ALLOWANCE },
      { search: new Iteration(goal, this, true), share: 0.3, delay: members && 2 * FIRST_ALLOWANCE },
    ];
    if (!members) return [{ search: boundedLearning(inquiry), share: 1, delay: FIRST_ALLOWANCE / 10 }, ...iterations];
    let cleared = 0;
    const larger: InvariantSearch = {
      advance: () => {
        if (cleared === members.samples.length) return 'done';
        members.upTo(members.samples[cleared], goal.property.formula);
        checked(members.samples[cleared++]);
        return 'again';
      },
    };
    return [
      { search: new ViewSearch(inquiry, members), share: 10 },
      { search: new Learning(inquiry, members), share: 3, delay: FIRST_ALLOWANCE / 4 },
      { search: larger, share: 1, delay: FIRST_ALLOWANCE },
      ...iterations,
    ];
  }
}

// Computes the states that lead to a bad one, or those that are reached, for all sizes at once and a step at a time.
// That need not end; but where it does, nothing was guessed.

import { InternalError } from '../base/errors.js';
import type { Automaton } from '../decide/solver.js';
import { and, equal, exists, not, number, or } from '../logic/build.js';
import type { Formula, Variable } from '../logic/syntax.js';
import {
  isState,
  stateVariables,
  stepVariables,
  variablesOf,
  type RegularSystem,
  type StateVariable,
  type SystemRun,
  type SystemState,
} from '../logic/system.js';
import type { Inquiry, InvariantSearch } from './inquiry.js';
import type { Lemma } from './invariant.js';
import { Refuted } from './members.js';
import { formulaOf } from './recognizer.js';

/** That the variables of one side of a step have a state's values. */
export function isAt(state: SystemState, system: RegularSystem, when: keyof StateVariable): Formula {
  const is = (variable: Variable, value: boolean | number | readonly number[]): Formula => {
    if (typeof value === 'boolean') return value ? variable : not(variable);
    if (typeof value === 'number') return equal(variable, number(value));
    return {
      kind: 'sameSet',
      left: variable,
      right: { kind: 'set', elements: value.map((each) => ({ from: number(each) })) },
    };
  };
  return and(stateVariables(system).map((each) => is(each[when], state.get(each.now)!)));
}

export class Iteration implements InvariantSearch {
  /** The states within so many steps of where it began. */
  private readonly sets: Automaton[] = [];

  constructor(
    private readonly inquiry: Inquiry,
    private readonly isForward: boolean,
  ) {}

  advance(): Lemma[] | 'again' | 'done' {
    const { inquiry, sets, isForward } = this;
    const { system, solver, property, proved } = inquiry;
    const variables = variablesOf(system, 'now');
    const [origin, goal] = isForward ? [system.start, not(property.formula)] : [not(property.formula), system.start];
    const last = sets.at(-1);
    const grown = last ? or([this.within(last, 'now'), ...this.neighbours(last)]) : origin;
    const set = solver.automaton({
      variables,
      formula: and([isState(system), ...proved.map(({ formula }) => formula), grown]),
    });
    const meets = (formula: Formula): boolean =>
      !!solver.findModel({ variables, formula: and([this.within(set, 'now'), formula]) });
    if (meets(goal)) {
      // With sizes, the least that fails is wanted, and the members will show it.
      if (system.sizes) return 'done';
      throw new Refuted(this.runThrough([...sets, set], goal));
    }
    if (!last || meets(not(this.within(last, 'now')))) return (sets.push(set), 'again');
    const formula = formulaOf(set, inquiry.budget);
    const lemmas = [{ formula: isForward ? formula : not(formula) }];
    if (inquiry.refuteInduction(lemmas)) throw new InternalError('a fixed point is not inductive');
    return lemmas;
  }

  private within({ dfa }: Automaton, when: keyof StateVariable): Formula {
    return { kind: 'import', file: '', automaton: dfa, names: [], arguments: variablesOf(this.inquiry.system, when) };
  }

  /** For each transition, the states that are one such step from the set. */
  private neighbours(set: Automaton): Formula[] {
    const { system, solver } = this.inquiry;
    const [known, wanted] = this.isForward ? (['now', 'next'] as const) : (['next', 'now'] as const);
    const hidden = stateVariables(system).map((each) => each[known]);
    return system.transitions.map(({ formula }) =>
      this.within(
        solver.automaton({
          variables: variablesOf(system, wanted),
          formula: exists(hidden, and([this.within(set, known), formula])),
        }),
        'now',
      ),
    );
  }

  /** The last of the sets is the first to meet the goal. */
  private runThrough(sets: readonly Automaton[], goal: Formula): SystemRun {
    const { system, solver } = this.inquiry;
    const [known, wanted] = this.isForward ? (['next', 'now'] as const) : (['now', 'next'] as const);
    const stateIn = (formula: Formula, when: keyof StateVariable): SystemState => {
      const model = solver.findModel({ variables: stepVariables(system), formula })!;
      return new Map(stateVariables(system).map((each) => [each.now, model.value(each[when])]));
    };
    const states = [stateIn(and([this.within(sets.at(-1)!, 'now'), goal]), 'now')];
    const step = or(system.transitions.map(({ formula }) => formula));
    for (const set of sets.slice(0, -1).reverse())
      states.push(stateIn(and([isAt(states.at(-1)!, system, known), step, this.within(set, wanted)]), wanted));
    return { states: this.isForward ? states.reverse() : states };
  }
}

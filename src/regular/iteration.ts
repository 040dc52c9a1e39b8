// Computes the states that lead to a bad one, or those that are reached, for all sizes at once and a step at a time.
// That need not end; but where it does, nothing was guessed.

import { InternalError } from '../base/errors.js';
import { and, exists, not, or } from '../logic/build.js';
import type { Formula } from '../logic/syntax.js';
import {
  isState,
  stateVariables,
  stepVariables,
  variablesOf,
  type StateVariable,
  type SystemRun,
  type SystemState,
} from '../logic/system.js';
import type { Domain, StateSet } from './domain.js';
import type { Goal, InvariantSearch } from './inquiry.js';
import type { Lemma } from './invariant.js';
import { Refuted } from './members.js';

export class Iteration implements InvariantSearch {
  /** The states within so many steps of where it began. */
  private readonly sets: StateSet[] = [];

  constructor(
    private readonly goal: Goal,
    private readonly domain: Domain,
    private readonly isForward: boolean,
  ) {}

  advance(): Lemma[] | 'again' | 'done' {
    const { goal, isForward } = this;
    const outcome = this.grow();
    if (outcome === 'again') return outcome;
    if (outcome === 'fails') {
      // With sizes, the least that fails is wanted, and another search will show it.
      if (goal.system.sizes || goal.system.tree) return 'done';
      throw new Refuted(this.run());
    }
    const formula = this.sets.at(-1)!.spelledOut();
    const lemmas = [{ formula: isForward ? formula : not(formula) }];
    if (goal.findBreach(lemmas)) throw new InternalError('a fixed point is not inductive');
    return lemmas;
  }

  /** Takes one more step. It may be cut short and called again. */
  grow(): 'again' | 'fails' | 'closed' {
    const { domain, sets, ends } = this;
    const { system, proved } = this.goal;
    const variables = variablesOf(system, 'now');
    const meets = (set: StateSet, formula: Formula): boolean =>
      !!domain.findModel({ variables, formula: and([set.has(variables), formula]) });
    const last = sets.at(-1);
    const grown = last ? or([last.has(variables), ...this.neighbours(last)]) : ends.origin;
    const set = domain.setOf({
      variables,
      formula: and([isState(system), ...proved.map(({ formula }) => formula), grown]),
    });
    if (meets(set, ends.target)) return (sets.push(set), 'fails');
    return !last || meets(set, not(last.has(variables))) ? (sets.push(set), 'again') : 'closed';
  }

  /** A shortest run, once `grow` has said that the property fails. */
  run(): SystemRun {
    const { domain, sets } = this;
    const { system } = this.goal;
    const [known, wanted] = this.isForward ? (['next', 'now'] as const) : (['now', 'next'] as const);
    const stateIn = (formula: Formula, when: keyof StateVariable): SystemState => {
      const model = domain.findModel({ variables: stepVariables(system), formula })!;
      const names = variablesOf(system, 'now');
      return new Map(variablesOf(system, when).map((each, index) => [names[index], model.value(each)]));
    };
    const states = [stateIn(and([this.within(sets.at(-1)!, 'now'), this.ends.target]), 'now')];
    const step = or(system.transitions.map(({ formula }) => formula));
    for (const set of sets.slice(0, -1).reverse())
      states.push(stateIn(and([domain.isAt(states.at(-1)!, known), step, this.within(set, wanted)]), wanted));
    return { states: this.isForward ? states.reverse() : states };
  }

  private get ends(): { origin: Formula; target: Formula } {
    const [start, bad] = [this.goal.system.start, not(this.goal.property.formula)];
    return this.isForward ? { origin: start, target: bad } : { origin: bad, target: start };
  }

  private within(set: StateSet, when: keyof StateVariable): Formula {
    return set.has(variablesOf(this.goal.system, when));
  }

  /** For each transition, the states that are one such step from the set. */
  private neighbours(set: StateSet): Formula[] {
    const { system } = this.goal;
    const [known, wanted] = this.isForward ? (['now', 'next'] as const) : (['next', 'now'] as const);
    const hidden = stateVariables(system).map((each) => each[known]);
    return system.transitions.map(({ formula }) =>
      this.within(
        this.domain.setOf({
          variables: variablesOf(system, wanted),
          formula: exists(hidden, and([this.within(set, known), formula])),
        }),
        'now',
      ),
    );
  }
}

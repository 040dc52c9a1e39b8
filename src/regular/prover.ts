// Races the searches on one system. Whichever has done the least work goes next, and is stopped if it does too much.

import type { Budget } from '../base/budget.js';
import { InternalError } from '../base/errors.js';
import { FALSE } from '../bdd/manager.js';
import { and } from '../logic/build.js';
import type { Formula } from '../logic/syntax.js';
import {
  isState,
  primed,
  stepVariables,
  type NamedFormula,
  type RegularSystem,
  type SystemRun,
} from '../logic/system.js';
import { FIRST_ALLOWANCE, type Domain, type Entry } from './domain.js';
import type { Goal, InvariantSearch } from './inquiry.js';
import { counterexampleToInduction, type Lemma } from './invariant.js';
import { Refuted } from './members.js';

/** `lemmas` are those that the property needed, beyond what was proved before. */
export type SystemOutcome = { readonly lemmas: readonly Lemma[] } | { readonly run: SystemRun } | undefined;

interface Entrant {
  readonly search: InvariantSearch;
  readonly share: number;
  /** Its work so far, divided by its share. */
  used: number;
  allowance: number;
}

const WORK_FOR_A_WARNING = 3_000_000;
const SIZES_FOR_A_WARNING = 4;

export class Prover {
  /** An inductive invariant, with the properties that hold among its conjuncts. */
  readonly proved: Lemma[] = [];
  /** No member up to this size breaks the latest property. */
  checked?: number;
  readonly system: RegularSystem;

  constructor(
    private readonly domain: Domain,
    private readonly budget: Budget,
  ) {
    this.system = domain.system;
  }

  /** Gives up after about so much work. `offered` are tried as they are, before any search. */
  decide(stated: NamedFormula, mostWork: number, offered: readonly NamedFormula[] = []): SystemOutcome {
    const { system, domain, budget, proved } = this;
    const property = { ...stated, isStated: true };
    let accepted: readonly Lemma[] | undefined;
    const findBreach: Goal['findBreach'] = (lemmas) => {
      const counterexample = counterexampleToInduction(domain, [property, ...lemmas], proved);
      if (!counterexample) accepted = lemmas;
      return counterexample;
    };
    this.checked = undefined;
    try {
      const lemmas = this.race(
        this.entrants({ system, property, proved, budget, findBreach }, offered),
        budget.work + mostWork,
      );
      if (!lemmas) return undefined;
      if (lemmas !== accepted) throw new InternalError('an invariant was not checked');
      proved.push(property, ...lemmas);
      return { lemmas };
    } catch (error) {
      if (error instanceof Refuted) return { run: error.run };
      throw error;
    }
  }

  hasStart(): boolean {
    return this.isSatisfiable([this.system.start]);
  }

  /** The transitions that no member is seen to fire; `upTo` is the greatest size tried, unless the invariant rules it out. */
  idleTransitions(): { text: string; upTo?: number }[] {
    const { system, budget, proved } = this;
    const { members } = this.domain;
    const isIdle = (index: number): boolean =>
      !members?.complete.some(
        ({ reached, transitions }) => members.encoding.manager.and(reached, transitions[index]) !== FALSE,
      );
    const idle = (): number[] => [...system.transitions.keys()].filter(isIdle);
    budget.attempt(WORK_FOR_A_WARNING, () => {
      for (const size of members?.samples.slice(0, SIZES_FOR_A_WARNING) ?? [])
        if (idle().length > 0) members!.upTo(size, system.frame);
    });
    const upTo = members?.complete.at(-1)?.size;
    return idle().flatMap((index) => {
      const { text, formula } = system.transitions[index];
      const step = [...proved.map((lemma) => lemma.formula), formula, primed(system.frame, system)];
      if (budget.attempt(WORK_FOR_A_WARNING, () => !this.isSatisfiable(step))) return [{ text }];
      return upTo === undefined ? [] : [{ text, upTo }];
    });
  }

  private isSatisfiable(formulas: readonly Formula[]): boolean {
    const { system, domain } = this;
    return !!domain.findModel({ variables: stepVariables(system), formula: and([isState(system), ...formulas]) });
  }

  private entrants(goal: Goal, offered: readonly NamedFormula[]): Entrant[] {
    const { domain } = this;
    const asGiven = (lemmas: Lemma[]): Entry => ({
      search: { advance: () => (goal.findBreach(lemmas) ? 'done' : lemmas) },
      share: 4,
    });
    const direct = [
      ...(this.proved.length > 0 || !domain.members ? [[]] : []),
      ...(offered.length > 0 ? [offered.map((lemma) => ({ ...lemma, isStated: true }))] : []),
    ];
    return [...direct.map(asGiven), ...domain.searches(goal, (size) => (this.checked = size))].map(
      ({ search, share, delay = 0 }) => ({ search, share, used: delay, allowance: FIRST_ALLOWANCE * share }),
    );
  }

  private race(entrants: Entrant[], deadline: number): readonly Lemma[] | undefined {
    const { budget } = this;
    while (entrants.length > 0 && budget.work < deadline) {
      const entrant = entrants.reduce((least, other) => (other.used < least.used ? other : least));
      const before = budget.work;
      const outcome = budget.attempt(Math.min(entrant.allowance, deadline - before), () => entrant.search.advance());
      entrant.used += (budget.work - before + 1) / entrant.share;
      if (outcome === undefined) entrant.allowance *= 3;
      else if (outcome === 'done') entrants.splice(entrants.indexOf(entrant), 1);
      else if (outcome !== 'again') return outcome;
    }
    return undefined;
  }
}

// Races the searches on one system. Whichever has done the least work goes next, and is stopped if it does too much.

import type { Budget } from '../base/budget.js';
import { InternalError } from '../base/errors.js';
import { FALSE } from '../bdd/manager.js';
import type { Solver } from '../decide/solver.js';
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
import { boundedLearning } from './bounded.js';
import type { Inquiry, InvariantSearch } from './inquiry.js';
import { counterexampleToInduction, type Lemma } from './invariant.js';
import { Iteration } from './iteration.js';
import { Learning } from './learning.js';
import { Encoding, Members, Refuted } from './members.js';
import { ViewSearch } from './views.js';

/** `lemmas` are those that the property needed, beyond what was proved before. */
export type SystemOutcome = { readonly lemmas: readonly Lemma[] } | { readonly run: SystemRun } | undefined;

interface Entrant {
  readonly search: InvariantSearch;
  readonly share: number;
  /** Its work so far, divided by its share. */
  used: number;
  allowance: number;
}

const FIRST_ALLOWANCE = 300_000;
const WORK_FOR_A_WARNING = 3_000_000;
const SIZES_FOR_A_WARNING = 4;

export class Prover {
  /** An inductive invariant, with the properties that hold among its conjuncts. */
  readonly proved: Lemma[] = [];
  /** No member up to this size breaks the latest property. */
  checked?: number;
  private readonly members?: Members;

  constructor(
    readonly system: RegularSystem,
    private readonly solver: Solver,
    private readonly budget: Budget,
  ) {
    if (system.sizes) this.members = new Members(new Encoding(system, system.sizes, solver, budget));
  }

  /** Gives up after about so much work. `offered` are tried as they are, before any search. */
  decide(stated: NamedFormula, mostWork: number, offered: readonly NamedFormula[] = []): SystemOutcome {
    const { system, solver, budget, proved } = this;
    const property = { ...stated, isStated: true };
    let accepted: readonly Lemma[] | undefined;
    const refuteInduction: Inquiry['refuteInduction'] = (lemmas) => {
      const counterexample = counterexampleToInduction(system, [property, ...lemmas], proved, solver);
      if (!counterexample) accepted = lemmas;
      return counterexample;
    };
    this.checked = undefined;
    try {
      const lemmas = this.race(
        this.entrants({ system, property, proved, solver, budget, refuteInduction }, offered),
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
    const { system, members, budget, proved } = this;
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
    const { system, solver } = this;
    return !!solver.findModel({ variables: stepVariables(system), formula: and([isState(system), ...formulas]) });
  }

  private entrants(inquiry: Inquiry, offered: readonly NamedFormula[]): Entrant[] {
    const { members } = this;
    const entrant = (search: InvariantSearch, share: number, used = 0): Entrant => ({
      search,
      share,
      used,
      allowance: FIRST_ALLOWANCE * share,
    });
    const asGiven = (lemmas: Lemma[]): InvariantSearch => ({
      advance: () => (inquiry.refuteInduction(lemmas) ? 'done' : lemmas),
    });
    const direct = [
      ...(this.proved.length > 0 || !members ? [[]] : []),
      ...(offered.length > 0 ? [offered.map((lemma) => ({ ...lemma, isStated: true }))] : []),
    ];
    const iterations = [
      entrant(new Iteration(inquiry, false), 1, members && FIRST_ALLOWANCE),
      entrant(new Iteration(inquiry, true), 0.3, members && 2 * FIRST_ALLOWANCE),
    ];
    if (!members)
      return [
        ...direct.map((lemmas) => entrant(asGiven(lemmas), 4)),
        entrant(boundedLearning(inquiry), 1, FIRST_ALLOWANCE / 10),
        ...iterations,
      ];
    const larger: InvariantSearch = {
      advance: () => {
        const size = members.samples.find((each) => each > (this.checked ?? -1));
        if (size === undefined) return 'done';
        members.upTo(size, inquiry.property.formula);
        this.checked = size;
        return 'again';
      },
    };
    return [
      ...direct.map((lemmas) => entrant(asGiven(lemmas), 4)),
      entrant(new ViewSearch(inquiry, members), 10),
      entrant(new Learning(inquiry, members), 3, FIRST_ALLOWANCE / 4),
      entrant(larger, 1, FIRST_ALLOWANCE),
      ...iterations,
    ];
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

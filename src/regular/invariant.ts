// The one place that decides whether a candidate is an inductive invariant. Searches only propose.

import { and, call, implies, not, or, variable } from '../logic/build.js';
import { replaced } from '../logic/replace.js';
import type { Formula, Predicate, Program } from '../logic/syntax.js';
import { isState, primed, stepVariables, variablesOf, type RegularSystem } from '../logic/system.js';
import type { Domain, Values } from './domain.js';
import type { Breach } from './inquiry.js';

/** One conjunct of an invariant. */
export interface Lemma {
  readonly formula: Formula;
  /** In the system's own names, if it can be put in a line. */
  readonly text?: string;
  /** A property or a person's lemma, which may use predicates that name the state. */
  readonly isStated?: boolean;
}

/** A start state that breaks the lemmas, or a step that does. The `given` lemmas are known to be inductive. */
export function counterexampleToInduction<Model extends Values>(
  domain: Domain<Model>,
  lemmas: readonly Lemma[],
  given: readonly Lemma[],
): Breach<Model> | undefined {
  const { system } = domain;
  const built = (formula: Formula): Formula => domain.compiled(formula);
  const modelOf = (conjuncts: readonly Formula[]): Model | undefined =>
    domain.findModel({ variables: stepVariables(system), formula: and(conjuncts), isOrdered: true });
  const state = built(
    and([isState({ ...system, frame: built(system.frame) }), ...given.map(({ formula }) => built(formula))]),
  );
  const inside = built(and([state, ...lemmas.map(({ formula }) => built(formula))]));
  const outside = built(and([state, not(inside)]));
  const badStart = modelOf([built(system.start), outside]);
  if (badStart) return { model: badStart, when: 'now' };
  const after = primed(outside, system);
  for (const { formula } of system.transitions) {
    const badStep = modelOf([inside, built(formula), after]);
    if (badStep) return { model: badStep, when: 'next' };
  }
  return undefined;
}

/** Valid exactly if the lemmas, among which are the properties, are an inductive invariant. */
export function certificateOf(system: RegularSystem, lemmas: readonly Lemma[]): Program {
  const [now, next] = (['now', 'next'] as const).map((when) => variablesOf(system, when));
  const parameters = now.map(({ name, order }) => variable(name, order));
  const conjunction = (isStated: boolean): Formula =>
    and(lemmas.filter((lemma) => !!lemma.isStated === isStated).map(({ formula }) => formula));
  const body = replaced(conjunction(false), new Map(now.map((each, index) => [each, parameters[index]])));
  const invariant: Predicate = { name: 'invariant', parameters, body, closed: true };
  const named = (name: string, formula: Formula): Formula => call({ name, parameters: [], body: formula });
  const [state, property] = [named('is_state', isState(system)), named('property', conjunction(true))];
  const before = [property, call(invariant, now)];
  const after = and([named('property_after', primed(conjunction(true), system)), call(invariant, next)]);
  const nextState = named('is_state_after', primed(system.frame, system));
  const steps = system.transitions.map(({ text, formula }) => named(text, formula));
  return {
    variables: stepVariables(system),
    isOverTrees: !!system.tree,
    formula: and([
      implies(and([state, named('start', system.start)]), and(before)),
      implies(and([state, ...before, or(steps), nextState]), after),
    ]),
  };
}

// Each question about designs, as a formula (section 4 of the B2M paper).

import { distinct } from '../base/collections.js';
import { signalsIn, type Condition } from '../circuit/condition.js';
import type { Signal } from '../circuit/model.js';
import { and, atMost, call, equal, everywhere, iff, implies, member, number, or } from '../logic/build.js';
import type { Call, Clause, Formula, Program, Variable } from '../logic/syntax.js';
import type { Meaning } from './meaning.js';

/** A model that allows only some traces of some ports. Its `i`-th signal is the `i`-th of the pair's `ports`. */
export interface Premise {
  readonly meaning: Meaning;
  readonly signals: readonly Signal[];
  readonly ports: readonly number[];
}

/** Two flat models on shared ports, each of which is a signal of one model or of both. */
export interface Pair {
  readonly meanings: readonly [Meaning, Meaning];
  readonly ports: readonly (readonly (Signal | undefined)[])[];
  readonly premises: readonly Premise[];
}

/** A formula that is valid exactly when the answer is yes, and the calls in it that stand for designs. */
export interface Question extends Program {
  readonly designs: readonly Call[];
}

/** A WS1S formula about a design, over sets that hold the steps at which conditions are true. */
export interface Constraint {
  readonly formula: Formula;
  readonly sets: ReadonlyMap<Variable, Condition>;
}

/** The calls for the two designs and for the premises, over one variable for each bit of each port. */
function callsOf({ meanings, ports, premises }: Pair): { variables: Variable[]; designs: Call[]; given: Call[] } {
  const { end } = meanings[0];
  const bits = ports.map(([first, second]) =>
    first === undefined ? meanings[1].variablesOf([second!]) : meanings[0].variablesOf([first]),
  );
  const designs = meanings.map((meaning, side) => ({
    ...meaning.behaviour(ports.flatMap((port) => port[side] ?? [])),
    arguments: [...bits.filter((_, index) => ports[index][side] !== undefined).flat(), end],
  }));
  const given = premises.map(({ meaning, signals, ports: own }) =>
    call(meaning.predicate(signals), [...own.flatMap((port) => bits[port]), end]),
  );
  return { variables: [...bits.flat(), end], designs, given };
}

function compared(pair: Pair, relate: (first: Call, second: Call) => Formula): Question {
  const { variables, designs, given } = callsOf(pair);
  const relation = relate(designs[0], designs[1]);
  return { variables, formula: given.length > 0 ? implies(and(given), relation) : relation, designs };
}

/** Has a model if the premises allow the first design a trace of so many steps. Otherwise a comparison would be empty. */
export function feasibility(pair: Pair, steps: number): Program {
  const { variables, designs, given } = callsOf(pair);
  return { variables, formula: and([designs[0], ...given, equal(pair.meanings[0].end, number(steps - 1))]) };
}

export function equivalence(pair: Pair): Question {
  return compared(pair, iff);
}

export function refinement(pair: Pair): Question {
  return compared(pair, implies);
}

function always(meaning: Meaning, signals: readonly Variable[], clauses: readonly Clause[]): Formula {
  return { kind: 'stepwise', end: meaning.end, signals, locals: [], clauses };
}

/** Inputs stay visible because a design is usually deterministic in them, which keeps its automaton small. */
function behaviourShowing(meaning: Meaning, conditions: Iterable<Condition>): Call {
  return meaning.behaviour(
    distinct([
      ...meaning.model.inputs,
      ...meaning.model.specification.constraints,
      ...[...conditions].flatMap(signalsIn),
    ]),
  );
}

/** The design's own constraints have held so far. */
function assumptions(meaning: Meaning): Formula[] {
  const signals = meaning.variablesOf(distinct(meaning.model.specification.constraints));
  return signals.length === 0 ? [] : [always(meaning, signals, [{ when: 'always', condition: and(signals) }])];
}

export function invariance(meaning: Meaning, invariant: Condition): Question {
  const design = behaviourShowing(meaning, [invariant]);
  const signals = meaning.variablesOf(distinct(signalsIn(invariant)));
  const holds = always(meaning, signals, [{ when: 'always', condition: meaning.condition(invariant) }]);
  return {
    variables: design.predicate.parameters,
    formula: implies(and([design, ...assumptions(meaning)]), holds),
    designs: [design],
  };
}

/** The design's traces, with the constraint's sets defined on them. A set holds no step past the end. */
function observing(meaning: Meaning, { sets }: Constraint): Question {
  const design = behaviourShowing(meaning, sets.values());
  const definitions = [...sets]
    .map(([set, condition]) => ({ set, condition, value: meaning.condition(condition) }))
    .filter(({ set, value }) => set !== value)
    .map(({ set, condition, value }) =>
      always(
        meaning,
        [set, ...meaning.variablesOf(distinct(signalsIn(condition)))],
        [{ when: 'always', condition: iff(set, value), outputs: [set] }],
      ),
    );
  const finite = everywhere((step) =>
    implies(or([...sets.keys()].map((set) => member(step, set))), atMost(step, meaning.end)),
  );
  return {
    variables: distinct([...design.predicate.parameters, ...sets.keys()]),
    formula: and([design, ...assumptions(meaning), ...definitions, finite]),
    designs: [design],
  };
}

export function satisfaction(meaning: Meaning, property: Constraint): Question {
  const traces = observing(meaning, property);
  return { ...traces, formula: implies(traces.formula, property.formula) };
}

/** Unlike the others, this formula is wanted for its models. */
export function simulation(meaning: Meaning, constraint: Constraint): Question {
  const traces = observing(meaning, constraint);
  return { ...traces, formula: and([traces.formula, constraint.formula]) };
}

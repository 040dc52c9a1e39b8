// The infinite runs of a stepwise predicate, for the questions that WS1S cannot ask.

import { distinct, memoized } from '../base/collections.js';
import { support } from '../bdd/inspect.js';
import { FALSE, TRUE, type Bdd } from '../bdd/manager.js';
import type { Literal } from '../gates/graph.js';
import { valuesAlong, type System } from '../gates/system.js';
import { toLiteral, type Steps } from '../logic/steps.js';
import type { Proposition, Variable } from '../logic/syntax.js';
import { alongOneRun, atomsOf, negation, type Temporal } from '../logic/temporal.js';
import { StateSpace } from '../symbolic/space.js';
import { Evaluator } from './evaluator.js';
import { Measures, type Figure } from './measures.js';
import { evidenceOf, type Evidence } from './paths.js';
import { Sets } from './sets.js';
import { Structure } from './structure.js';

export type { Evidence, Figure };

export interface Frame<Atom> {
  /** All that questions will mention. */
  readonly atoms: readonly Atom[];
  readonly propositionOf: (atom: Atom) => Proposition;
  /** Only runs on which this always holds count. */
  readonly assumption: Proposition;
  /** The bits of each signal that has several. They join a state together. */
  readonly signals: readonly (readonly Variable[])[];
}

/** Unreachable states change no answer, but fixed points are usually much cheaper without them. */
const WORK_FOR_REACHING = 30_000_000;

export class Behaviour<Atom> {
  private readonly system: System;
  private readonly space: StateSpace;
  private readonly sets: Sets;
  private readonly literals: ReadonlyMap<Atom, Literal>;
  private readonly care: Bdd;
  private readonly fairPositions = new Map<readonly Temporal<Atom>[], Map<string, Bdd[]>>();

  constructor(
    private readonly steps: Steps,
    private readonly frame: Frame<Atom>,
  ) {
    const { graph, constraint } = steps.system;
    const literalOf = (proposition: Proposition): Literal => toLiteral(proposition, graph, steps.literalOf);
    this.literals = new Map(frame.atoms.map((atom) => [atom, literalOf(frame.propositionOf(atom))]));
    this.system = { ...steps.system, constraint: graph.and(constraint, literalOf(frame.assumption)) };
    const space = (this.space = new StateSpace(this.system, [...this.literals.values()]));
    const sets = (this.sets = new Sets(space.manager));
    graph.budget.activity = () => `computing fixed points; ${space.manager.size} nodes`;
    this.care =
      graph.budget.attempt(WORK_FOR_REACHING, () =>
        sets.iterate(space.start(), (set) => sets.or(set, sets.keep(space.image(set)))),
      ) ?? TRUE;
  }

  hasFairRun(fairness: readonly Temporal<Atom>[]): boolean {
    return this.evaluating([], fairness, ({ fair }, start) => this.sets.meet(fair, start));
  }

  /** Whether a formula about a state holds in each start state that has an infinite run. */
  holds(formula: Temporal<Atom>, fairness: readonly Temporal<Atom>[]): boolean {
    return this.evaluating(
      atomsOf(formula),
      fairness,
      (evaluator, start) => !this.sets.meet(start, evaluator.states(formula, start) ^ 1),
    );
  }

  /** Nothing if the formula holds. Else a run from a start state in which it fails, which shows as much of why as one run can. */
  refute(
    formula: Temporal<Atom>,
    fairness: readonly Temporal<Atom>[],
    mustLoop: boolean,
  ): (Evidence & { isFair: boolean }) | undefined {
    return this.evaluating(atomsOf(formula), fairness, (evaluator, start, live) => {
      const { structure } = evaluator;
      const failing = this.sets.and(start, evaluator.states(formula, start) ^ 1);
      if (failing === FALSE) return undefined;
      const found = evaluator.run(alongOneRun(negation(formula)), failing, mustLoop);
      return {
        ...(found ?? evidenceOf(structure, { positions: [structure.pick(failing)] }, live)),
        isFair: found !== undefined,
      };
    });
  }

  measure(
    atoms: readonly Atom[],
    fairness: readonly Temporal<Atom>[],
    take: (measures: Measures, sets: readonly Bdd[]) => Figure,
  ): Figure {
    return this.evaluating(atoms, fairness, ({ structure, fair }, start) =>
      take(new Measures(structure, start, fair), atoms.map(this.diagram)),
    );
  }

  /** For each step of a run, the values of the wanted signals. */
  valuesOf({ run }: Evidence, wanted: readonly Variable[]): Uint8Array[] {
    return valuesAlong(this.system, run, wanted.map(this.steps.literalOf));
  }

  private readonly diagram = (atom: Atom): Bdd => this.space.diagram(this.literals.get(atom)!);

  /** A fairness constraint has a state of its own, whatever the property's is. */
  private meeting(constraint: Temporal<Atom>): Bdd {
    if (constraint.kind === 'atom') return this.diagram(constraint.atom) ^ Number(constraint.negated);
    const structure = new Structure(this.space, this.sets, this.care, this.choicesOf(atomsOf(constraint)));
    return new Evaluator(structure, this.diagram, [], []).states(constraint);
  }

  /** The inputs and nondeterministic wires that the atoms depend on. */
  private choicesOf(atoms: readonly Atom[]): number[] {
    const { space } = this;
    const read = new Set(atoms.flatMap((atom) => support(space.manager, this.diagram(atom))));
    for (const bits of this.frame.signals) {
      const variables = bits.flatMap((bit) => space.variables.get(this.steps.literalOf(bit) >> 1) ?? []);
      const own = bits.every((bit) => this.steps.nameOf(this.steps.literalOf(bit) >> 1) === bit.name);
      if (own && variables.some((variable) => read.has(variable))) for (const variable of variables) read.add(variable);
    }
    return space.inputs.filter((input) => read.has(input));
  }

  private evaluating<Result>(
    atoms: readonly Atom[],
    fairness: readonly Temporal<Atom>[],
    use: (evaluator: Evaluator<Atom>, start: Bdd, live: Bdd) => Result,
  ): Result {
    const { space, sets } = this;
    const joined = this.choicesOf(atoms);
    const visible = distinct([...joined, ...this.choicesOf(fairness.flatMap(atomsOf))]).sort(
      (one, other) => one - other,
    );
    const structure = new Structure(space, sets, this.care, visible);
    const [live, fair, ...fairSets] = memoized(
      memoized(this.fairPositions, fairness, () => new Map<string, Bdd[]>()),
      visible.join(),
      () => {
        const infinite = structure.staying(TRUE, []);
        const own = fairness.map((constraint) => this.meeting(constraint));
        return [infinite, own.length > 0 ? structure.staying(infinite, own) : infinite, ...own];
      },
    );
    return sets.scoped(() => {
      const passing = visible.filter((input) => !joined.includes(input));
      return use(
        new Evaluator(structure, this.diagram, fairSets, passing, fair),
        sets.and(sets.keep(space.start()), live),
        live,
      );
    });
  }
}

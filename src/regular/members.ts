// The members of a system, as decision diagrams. An automaton that is unrolled along a word of fixed length is such a
// diagram. Positions are counted from the word's end, so that what remains of two members after some letters is the
// same diagram exactly if it is the same set of endings.

import type { Budget } from '../base/budget.js';
import { memoized, range } from '../base/collections.js';
import { HIGH, LOW, TRACK, type Edge } from '../base/dfa-layout.js';
import { rename, someAssignment } from '../bdd/inspect.js';
import { BddManager, FALSE, TRUE, type Bdd } from '../bdd/manager.js';
import type { Solver } from '../decide/solver.js';
import type { Formula, Variable } from '../logic/syntax.js';
import {
  stateVariables,
  stepVariables,
  type RegularSystem,
  type Sizes,
  type StateVariable,
  type SystemRun,
  type SystemState,
} from '../logic/system.js';
import { automatonOf } from './compiled.js';

export const LONGEST_WORD = 72;

/** Diagram variables for the state: first the Booleans, then the slots from the highest down. `next` follows `now`. */
export class Encoding {
  readonly manager: BddManager;
  readonly globals: readonly StateVariable[];
  readonly locals: readonly StateVariable[];
  /** For each variable, that of the same bit before the step, and after it. */
  readonly toNow: Int32Array;
  readonly toNext: Int32Array;
  private readonly places = new Map<Variable, { first: number; stride: number }>();
  private readonly tracks: readonly Variable[];

  constructor(
    readonly system: RegularSystem,
    readonly sizes: Sizes,
    private readonly solver: Solver,
    budget: Budget,
  ) {
    this.manager = new BddManager(budget);
    this.tracks = stepVariables(system);
    this.globals = stateVariables(system).filter(({ now }) => now.order === 0);
    this.locals = stateVariables(system).filter(({ now }) => now.order > 0);
    const count = 2 * (this.globals.length + LONGEST_WORD * this.locals.length);
    range(count).forEach(() => this.manager.newVariable());
    const place = ({ now, next }: StateVariable, first: number, stride: number): unknown =>
      this.places.set(now, { first, stride }).set(next, { first: first + 1, stride });
    this.globals.forEach((each, rank) => place(each, 1 + 2 * rank, 0));
    this.locals.forEach((each, rank) =>
      place(each, 1 + count - 2 * (this.locals.length - rank), -2 * this.locals.length),
    );
    this.toNow = Int32Array.from(range(count + 1), (variable) => variable - ((variable + 1) & 1));
    this.toNext = this.toNow.map((variable) => variable + 1);
  }

  /** Slot 0 is a word's last position. */
  variableAt(variable: Variable, slot = 0): number {
    const { first, stride } = this.places.get(variable)!;
    return first + slot * stride;
  }

  /** Those of the state before the step, in some slots. */
  variablesIn(slots: readonly number[]): number[] {
    return slots.flatMap((slot) => this.locals.map(({ now }) => this.variableAt(now, slot)));
  }

  /** The states, or the steps, of one size that satisfy a formula. */
  unrolled(formula: Formula, size: number, isStep = false): Bdd {
    const { manager, sizes } = this;
    const { tracks, statuses, roots, nodes } = automatonOf(formula, this.system, this.solver);
    const length = size + sizes.margin;
    const letters = Math.max(length, size + 1);
    const known = range(letters + 1).map(() => new Map<Edge, Bdd>());
    const accepted = (edge: Edge, position: number): Bdd =>
      memoized(known[position + 1], edge, () => {
        if (edge < 0)
          return position + 1 === letters ? Number(statuses[~edge] > 0) : accepted(roots[~edge], position + 1);
        const variable = this.tracks[tracks[nodes[edge + TRACK]]];
        const branch = (field: number): Bdd => accepted(nodes[edge + field], position);
        if (variable === sizes.variable) return branch(position === size ? HIGH : LOW);
        // An automaton waits for each position variable, also for those of the next state that it does not ask about.
        if (!isStep && this.locals.some(({ next }) => next === variable)) return branch(position === 0 ? HIGH : LOW);
        if (variable.order === 0 ? position >= 0 : position < 0 || position >= length) return branch(LOW);
        manager.budget.spend(3);
        return manager.ifThenElse(
          manager.variable(this.variableAt(variable, length - 1 - position)),
          branch(HIGH),
          branch(LOW),
        );
      });
    return accepted(roots[0], -1);
  }
}

/** One size. Its reachable states are found a layer at a time, so that work which is cut short is not lost. */
export class Member {
  readonly length: number;
  readonly frame: Bdd;
  readonly start: Bdd;
  readonly transitions: readonly Bdd[];
  /** The states first reached after so many steps. */
  readonly layers: Bdd[];
  isComplete = false;
  private readonly relation: Bdd;
  private readonly now: Bdd;
  private readonly next: Bdd;
  private readonly all: Bdd[];
  private readonly formulas = new Map<Formula, Bdd>();

  constructor(
    private readonly encoding: Encoding,
    readonly size: number,
  ) {
    const { manager, system, sizes, globals, locals, toNext } = encoding;
    this.length = size + sizes.margin;
    const slots = range(this.length);
    // A position variable's track is ignored after its first 1.
    const isSingle = ({ now }: StateVariable): Bdd =>
      slots.reduce(
        ([none, one], slot) => [
          manager.node(encoding.variableAt(now, slot), none, FALSE),
          manager.node(encoding.variableAt(now, slot), one, none),
        ],
        [TRUE, FALSE],
      )[1];
    const singles = locals.filter(({ now }) => now.order === 1).map(isSingle);
    this.frame = singles.reduce((frame, single) => manager.and(frame, single), encoding.unrolled(system.frame, size));
    this.start = manager.and(this.frame, encoding.unrolled(system.start, size));
    this.transitions = system.transitions.map(({ formula }) => encoding.unrolled(formula, size, true));
    this.relation = this.transitions.reduce((union, each) => manager.or(union, each), FALSE);
    const variables = [...globals.map(({ now }) => encoding.variableAt(now)), ...encoding.variablesIn(slots)];
    [this.now, this.next] = [manager.cube(variables), manager.cube(variables.map((variable) => toNext[variable]))];
    this.layers = manager.hold([this.start]);
    this.all = manager.hold([this.start]);
    manager.hold([this.frame, this.start, this.relation, this.now, this.next, ...this.transitions]);
  }

  /** So far. */
  get reached(): Bdd {
    return this.all[0];
  }

  satisfying(formula: Formula): Bdd {
    return memoized(
      this.formulas,
      formula,
      () => this.encoding.manager.hold([this.encoding.unrolled(formula, this.size)])[0],
    );
  }

  before(states: Bdd, relation = this.relation): Bdd {
    const { manager, toNext } = this.encoding;
    return manager.andExists(relation, rename(manager, manager.and(states, this.frame), toNext), this.next);
  }

  /** Adds a layer. */
  advance(): void {
    const { manager, toNow } = this.encoding;
    const after = manager.and(
      rename(manager, manager.andExists(this.layers.at(-1)!, this.relation, this.now), toNow),
      this.frame,
    );
    const fresh = manager.and(after, this.reached ^ 1);
    this.all[0] = manager.or(this.reached, fresh);
    if (fresh === FALSE) this.isComplete = true;
    else this.layers.push(fresh);
    manager.tidy();
  }

  /** A run to one of some states, which the layer `depth` must meet. */
  runTo(states: Bdd, depth: number): SystemRun {
    const { encoding, length } = this;
    const { manager, globals, locals } = encoding;
    const run: SystemState[] = [];
    for (let [wanted, layer] = [states, depth]; layer >= 0; layer--) {
      const bits = someAssignment(manager, manager.and(wanted, this.layers[layer]));
      const valueOf = (variable: Variable): boolean | number | number[] => {
        const positions = range(length).filter(
          (position) => bits[encoding.variableAt(variable, length - 1 - position)],
        );
        return variable.order === 0
          ? bits[encoding.variableAt(variable)] === 1
          : variable.order === 1
            ? positions[0]
            : positions;
      };
      run.unshift(new Map([...globals, ...locals].map(({ now }) => [now, valueOf(now)])));
      const variables = [...globals.map(({ now }) => encoding.variableAt(now)), ...encoding.variablesIn(range(length))];
      wanted = this.before(
        variables.reduce(
          (state, variable) => manager.and(state, manager.variable(variable) ^ bits[variable] ^ 1),
          TRUE,
        ),
      );
    }
    return { size: this.size, states: run };
  }
}

/** Thrown by whichever search first needs a member in which the property fails. */
export class Refuted {
  constructor(readonly run: SystemRun) {}
}

/** The members in the order of their sizes. */
export class Members {
  /** The sizes to learn from. */
  readonly samples: readonly number[];
  private readonly known = new Map<number, Member>();
  /** For each property, how many layers of each member are known to satisfy it. */
  private readonly cleared = new Map<Formula, Map<Member, number>>();

  constructor(readonly encoding: Encoding) {
    const { least, step, margin, sampled = encoding.sizes } = encoding.sizes;
    this.samples = range(LONGEST_WORD - margin + 1).filter(
      (size) => size >= sampled.least && size <= sampled.most && (size - least) % step === 0,
    );
  }

  at(size: number): Member {
    return memoized(this.known, size, () => new Member(this.encoding, size));
  }

  /** Those whose reachable states are all known, from the least on. */
  get complete(): Member[] {
    const count = this.samples.findIndex((size) => !this.known.get(size)?.isComplete);
    return this.samples.slice(0, count < 0 ? undefined : count).map((size) => this.at(size));
  }

  /** Searches all the members up to a size, and so throws a shortest run at the least size that breaks the property. */
  upTo(most: number, property: Formula): Member[] {
    const { manager, sizes } = this.encoding;
    const cleared = memoized(this.cleared, property, () => new Map<Member, number>());
    return this.samples
      .filter((size) => size <= most)
      .map((size) => {
        const member = this.at(size);
        const bad = size >= sizes.least && size <= sizes.most ? member.satisfying(property) ^ 1 : FALSE;
        for (let depth = cleared.get(member) ?? 0; depth < member.layers.length || !member.isComplete;) {
          if (depth === member.layers.length) member.advance();
          else if (manager.and(member.layers[depth], bad) !== FALSE) throw new Refuted(member.runTo(bad, depth));
          else cleared.set(member, ++depth);
        }
        return member;
      });
  }
}

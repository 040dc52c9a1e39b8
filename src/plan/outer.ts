// The outermost connectives of a formula, where only a smallest model is wanted. Products are built while they are
// cheap. What is left apart is searched only as far as needed.

import { cheapest, memoized } from '../base/collections.js';
import type { Place } from '../base/source.js';
import { keyOf, negate, retrack, type Node } from '../logic/dag.js';
import type { OverTracks } from './algebra.js';
import type { Compiler } from './compile.js';
import type { Planner } from './planner.js';

/** A Boolean combination of automata. */
export type Factored<Automaton> =
  | Automaton
  | { readonly kind: 'and' | 'iff'; readonly operands: readonly Factored<Automaton>[]; readonly negated: boolean };

/** How smallest models are found for one kind of automaton. */
export interface Finder<Automaton, Model> {
  sizeOf(model: Model): number;
  inWhole(automaton: Automaton): Model | undefined;
  /** `conjuncts` builds automata whose conjunction is the goal. */
  inParts(goal: Factored<Automaton>, conjuncts: () => Automaton[]): Model | undefined;
}

const WORK_FOR_A_PRODUCT = 30_000;

export function isWhole<Automaton extends OverTracks>(factored: Factored<Automaton>): factored is Automaton {
  return 'tracks' in factored;
}

export class Outer<Automaton extends OverTracks, Model> {
  /** The last subformula that has a place. Work on the outer connectives counts as its. */
  private place?: Place;
  private readonly known = new Map<string, Factored<Automaton>>();
  private readonly wholes = new Map<Factored<Automaton>, Automaton>();

  constructor(
    private readonly compiler: Compiler<Automaton>,
    private readonly planner: Planner<Automaton>,
    private readonly finder: Finder<Automaton, Model>,
  ) {}

  /** The node's tracks are ranks. */
  factored(signed: Node): Factored<Automaton> {
    const { algebra } = this.planner;
    const node = negate(signed, signed.negated);
    const { operator, operands, place } = node.template;
    const result = memoized(this.known, keyOf(node), (): Factored<Automaton> => {
      if ((operator.kind !== 'and' && operator.kind !== 'iff') || this.compiler.isShared(node.template))
        return this.compiler.automaton(node);
      const parts: Factored<Automaton>[] = [];
      for (const operand of operands) {
        const part = this.factored(retrack(operand, (slot) => node.tracks[slot]));
        if (operator.kind === 'and' && isWhole(part) && algebra.rejectsAll(part)) return algebra.constant(false);
        parts.push(part);
      }
      this.planner.statistics.place = place ?? this.planner.statistics.place;
      return operator.kind === 'and' ? this.conjunction(parts) : this.equivalence(parts);
    });
    this.place = place ?? this.place;
    return this.negation(result, signed.negated);
  }

  /** A smallest model in which `care` holds, and `value` has the given truth. */
  smallest(care: Factored<Automaton>, value: Factored<Automaton>, truth: boolean): Model | undefined {
    this.planner.statistics.place = this.place;
    return this.smallestOf([care, this.negation(value, !truth)]);
  }

  private smallestOf(conjuncts: readonly Factored<Automaton>[]): Model | undefined {
    const { finder } = this;
    const goal = this.conjunction(conjuncts);
    if (isWhole(goal)) return finder.inWhole(goal);
    const parts = goal.kind === 'and' && !goal.negated ? goal.operands : [goal];
    const [choice, ...further] = parts.filter((part) => !isWhole(part));
    if (choice && !isWhole(choice) && choice.kind === 'and' && further.length === 0) {
      const wholes = parts.filter(isWhole);
      const models = choice.operands.map((operand) => this.smallestOf([...wholes, this.negation(operand)]));
      return cheapest(models, (model) => (model ? finder.sizeOf(model) : Infinity));
    }
    return finder.inParts(goal, () => parts.map((part) => this.whole(part)));
  }

  private negation(factored: Factored<Automaton>, negated = true): Factored<Automaton> {
    if (!negated) return factored;
    return isWhole(factored) ? this.planner.algebra.complement(factored) : { ...factored, negated: !factored.negated };
  }

  private conjunction(parts: readonly Factored<Automaton>[]): Factored<Automaton> {
    const flat = parts.flatMap((part) =>
      !isWhole(part) && part.kind === 'and' && !part.negated ? part.operands : [part],
    );
    const groups = this.planner.conjoinWhileCheap(flat.filter(isWhole), WORK_FOR_A_PRODUCT);
    const operands = [...groups, ...flat.filter((part) => !isWhole(part))];
    const empty = groups.find((group) => this.planner.algebra.rejectsAll(group));
    return empty ?? (operands.length === 1 ? operands[0] : { kind: 'and', operands, negated: false });
  }

  private equivalence(operands: readonly Factored<Automaton>[]): Factored<Automaton> {
    const [left, right] = operands;
    const whole =
      isWhole(left) &&
      isWhole(right) &&
      this.planner.budget.attempt(WORK_FOR_A_PRODUCT, () => this.planner.algebra.iff(left, right));
    return whole || { kind: 'iff', operands, negated: false };
  }

  private whole(factored: Factored<Automaton>): Automaton {
    if (isWhole(factored)) return factored;
    const { planner } = this;
    return memoized(this.wholes, factored, () => {
      const parts = factored.operands.map((operand) => this.whole(operand));
      const automaton = factored.kind === 'and' ? planner.conjoin(parts) : planner.algebra.iff(parts[0], parts[1]);
      return factored.negated ? planner.algebra.complement(automaton) : automaton;
    });
  }
}

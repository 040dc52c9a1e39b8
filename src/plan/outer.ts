// The outermost connectives of a formula, where only a shortest model is wanted. Products are built while they are
// cheap. What is left apart runs side by side as one machine, which the search engines explore only as far as needed.

import { cheapest, memoized } from '../base/collections.js';
import type { Place } from '../base/source.js';
import { ACCEPT, complement, constant, REJECT, type Dfa } from '../automata/dfa.js';
import { productUpToAcceptance } from '../automata/product.js';
import { shortestWord, type InputWord } from '../automata/shortest.js';
import { Graph, ONE, type Literal } from '../gates/graph.js';
import { Blackboard } from '../gates/blackboard.js';
import { extracted } from '../gates/machine.js';
import type { StateBit } from '../gates/system.js';
import { keyOf, negate, retrack, type Node } from '../logic/dag.js';
import type { Compiler } from './compile.js';
import type { Planner } from './planner.js';
import { rejectsAll, sizeOf } from './word-algebra.js';
import { Monitor } from '../search/monitor.js';
import { race } from '../search/race.js';

/** A Boolean combination of automata. */
export type Factored =
  Dfa | { readonly kind: 'and' | 'iff'; readonly operands: readonly Factored[]; readonly negated: boolean };

const WORK_FOR_A_PRODUCT = 30_000;
const WORK_PER_NODE = 200;
const WORK_BEFORE_SEARCH = 1_000_000;

function isWhole(factored: Factored): factored is Dfa {
  return 'roots' in factored;
}

function weight(factored: Factored): number {
  return isWhole(factored) ? sizeOf(factored) : factored.operands.reduce((sum, operand) => sum + weight(operand), 0);
}

function negation(factored: Factored, negated = true): Factored {
  if (!negated) return factored;
  return isWhole(factored) ? complement(factored) : { ...factored, negated: !factored.negated };
}

export class Outer {
  /** The engine that gave the last answer. */
  engine = 'automata';
  /** The last subformula that has a place. Work on the outer connectives counts as its. */
  private place?: Place;
  private readonly known = new Map<string, Factored>();
  private readonly wholes = new Map<Factored, Dfa>();

  constructor(
    private readonly compiler: Compiler<Dfa>,
    private readonly planner: Planner<Dfa>,
  ) {}

  /** The node's tracks are ranks. */
  factored(signed: Node): Factored {
    const node = negate(signed, signed.negated);
    const { operator, operands, place } = node.template;
    const result = memoized(this.known, keyOf(node), (): Factored => {
      if ((operator.kind !== 'and' && operator.kind !== 'iff') || this.compiler.isShared(node.template))
        return this.compiler.automaton(node);
      const parts: Factored[] = [];
      for (const operand of operands) {
        const part = this.factored(retrack(operand, (slot) => node.tracks[slot]));
        if (operator.kind === 'and' && isWhole(part) && rejectsAll(part)) return constant(REJECT);
        parts.push(part);
      }
      this.planner.statistics.place = place ?? this.planner.statistics.place;
      return operator.kind === 'and' ? this.conjunction(parts) : this.equivalence(parts);
    });
    this.place = place ?? this.place;
    return negation(result, signed.negated);
  }

  /** A shortest word on which `care` holds, and `value` has the given truth. */
  shortest(care: Factored, value: Factored, truth: boolean): InputWord | undefined {
    this.planner.statistics.place = this.place;
    return this.shortestOf([care, negation(value, !truth)]);
  }

  private shortestOf(conjuncts: readonly Factored[]): InputWord | undefined {
    const goal = this.conjunction(conjuncts);
    if (isWhole(goal)) return shortestWord(goal, ACCEPT);
    const parts = goal.kind === 'and' && !goal.negated ? goal.operands : [goal];
    const [choice, ...further] = parts.filter((part) => !isWhole(part));
    if (choice && !isWhole(choice) && choice.kind === 'and' && further.length === 0) {
      const words = choice.operands.map((operand) => this.shortestOf([...parts.filter(isWhole), negation(operand)]));
      return cheapest(words, (word) => word?.length ?? Infinity);
    }
    const { budget } = this.planner;
    // The search pays for each node of each automaton at every step, so it suits small ones with a large product.
    for (let work = WORK_BEFORE_SEARCH; ; work *= 4) {
      const found =
        (weight(goal) * WORK_PER_NODE < work ? budget.attempt(work, () => ({ word: this.search(goal) })) : undefined) ??
        budget.attempt(weight(goal) * WORK_PER_NODE < work * 16 ? work * 4 : Infinity, () => ({
          word: shortestWord(this.conjoinUpToAcceptance(parts), ACCEPT),
        }));
      if (found) return found.word;
    }
  }

  /** As much of the conjunction as holds its shortest word. */
  private conjoinUpToAcceptance(parts: readonly Factored[]): Dfa {
    const { budget, statistics } = this.planner;
    return this.planner.conjoinEndingWith(
      parts.map((part) => this.whole(part)),
      (left, right) => statistics.measure('product', () => productUpToAcceptance(left, right, budget)),
    );
  }

  private conjunction(parts: readonly Factored[]): Factored {
    const flat = parts.flatMap((part) =>
      !isWhole(part) && part.kind === 'and' && !part.negated ? part.operands : [part],
    );
    const groups = this.planner.conjoinWhileCheap(flat.filter(isWhole), WORK_FOR_A_PRODUCT);
    const operands = [...groups, ...flat.filter((part) => !isWhole(part))];
    return groups.find(rejectsAll) ?? (operands.length === 1 ? operands[0] : { kind: 'and', operands, negated: false });
  }

  private equivalence(operands: readonly Factored[]): Factored {
    const [left, right] = operands;
    const whole =
      isWhole(left) &&
      isWhole(right) &&
      this.planner.budget.attempt(WORK_FOR_A_PRODUCT, () => this.planner.algebra.iff(left, right));
    return whole || { kind: 'iff', operands, negated: false };
  }

  private whole(factored: Factored): Dfa {
    if (isWhole(factored)) return factored;
    return memoized(this.wholes, factored, () => {
      const parts = factored.operands.map((operand) => this.whole(operand));
      const dfa = factored.kind === 'and' ? this.planner.conjoin(parts) : this.planner.algebra.iff(parts[0], parts[1]);
      return factored.negated ? complement(dfa) : dfa;
    });
  }

  private search(goal: Factored): InputWord | undefined {
    const { budget, statistics } = this.planner;
    const graph = new Graph(budget);
    const inputs = new Map<number, Literal>();
    const latches: StateBit[] = [];
    const known = new Map<Factored, Literal>();
    const truth = (factored: Factored): Literal =>
      memoized(known, factored, () => {
        if (!isWhole(factored)) {
          const literals = factored.operands.map(truth);
          return (
            (factored.kind === 'and' ? graph.all(literals) : graph.xor(literals[0], literals[1]) ^ 1) ^
            Number(factored.negated)
          );
        }
        const monitor = new Monitor(graph, factored);
        const arrivals = monitor.arrivals((track) => memoized(inputs, track, () => graph.input()));
        latches.push(...monitor.latches(arrivals));
        return monitor.accepts(arrivals);
      });
    const blackboard = new Blackboard(1);
    statistics.measure('search', () => {
      const targets = [truth(goal)];
      race(
        extracted(
          { graph, latches, constraint: ONE },
          targets,
          Array.from(inputs.values(), (input) => input >> 1),
        ),
        blackboard,
        { engine: 'auto' },
      );
    });
    this.engine = blackboard.engine;
    return blackboard.run?.map(
      (ones) => new Map([...inputs.keys()].map((track, index) => [track, ones.includes(index + 1) ? 1 : 0] as const)),
    );
  }
}

// Conjunction and quantification of minimal automata, in an order that keeps them small.

import type { Budget } from '../base/budget.js';
import { cheapest, partition } from '../base/collections.js';
import type { TechniqueTest } from '../base/techniques.js';
import { placed } from '../automata/atoms.js';
import { ACCEPT, constant, nodeCount, type Dfa } from '../automata/dfa.js';
import { explore } from '../automata/explore.js';
import { minimize } from '../automata/minimize.js';
import { AND, product, productUpToAcceptance, type Connective } from '../automata/product.js';
import { project } from '../automata/project.js';
import { quotient } from '../automata/quotient.js';
import { rename } from '../automata/rename.js';
import type { Order } from '../logic/syntax.js';
import type { Statistics } from './statistics.js';

/** In doublings of size, for an automaton all of whose tracks are new to a product. */
const COST_OF_NEW_TRACKS = 4;
/** A projection of several tracks at once is given up beyond this, and done track by track. */
const BLOCK_WORK_PER_NODE = 8;

export function sizeOf(dfa: Dfa): number {
  return dfa.roots.length + nodeCount(dfa);
}

export function rejectsAll(dfa: Dfa): boolean {
  return !dfa.statuses.includes(ACCEPT);
}

export class Algebra {
  private readonly placedOnZero: Dfa;

  constructor(
    readonly budget: Budget,
    readonly statistics: Statistics,
    readonly uses: TechniqueTest,
  ) {
    this.placedOnZero = explore(placed, [0], budget);
  }

  minimal(dfa: Dfa): Dfa {
    return this.statistics.note(this.statistics.measure('minimise', () => minimize(dfa, this.budget)));
  }

  combine(left: Dfa, right: Dfa, connective: Connective): Dfa {
    return this.minimal(this.statistics.measure('product', () => product(left, right, connective, this.budget)));
  }

  rename(dfa: Dfa, target: (track: number) => number): Dfa {
    return this.statistics.measure('rename', () => rename(dfa, target, this.budget));
  }

  conjoin(automata: readonly Dfa[]): Dfa {
    return this.conjoinWhileCheap(automata, Infinity)[0];
  }

  /** As much of the conjunction as holds its shortest word. It grows from the automaton with the most tracks, as parts that share none multiply. */
  conjoinUpToAcceptance(automata: readonly Dfa[]): Dfa {
    const left = automata.toSorted((one, other) => sizeOf(one) - sizeOf(other));
    let [all] = left.splice(
      cheapest(left.keys(), (index) => -left[index].tracks.length),
      1,
    );
    while (left.length > 1 && !rejectsAll(all))
      all = this.combine(all, left.splice(this.partner(all, left), 1)[0], AND);
    return left.length === 0
      ? all
      : this.statistics.measure('product', () => productUpToAcceptance(all, left[0], this.budget));
  }

  /** Automata with the same conjunction, multiplied as far as no product takes more than the given work. */
  conjoinWhileCheap(automata: readonly Dfa[], work: number): Dfa[] {
    const left = this.uses('scheduling')
      ? automata.toSorted((one, other) => sizeOf(one) - sizeOf(other))
      : [...automata];
    const groups = [left.shift() ?? constant(ACCEPT)];
    while (left.length > 0 && !rejectsAll(groups[0])) {
      const [next] = left.splice(this.uses('scheduling') ? this.partner(groups[0], left) : 0, 1);
      const multiply = (): Dfa => this.combine(groups[0], next, AND);
      const both = work === Infinity ? multiply() : this.budget.attempt(work, multiply);
      groups.splice(0, both ? 1 : 0, both ?? next);
    }
    return groups;
  }

  /** Binds the tracks one after another, each in the product of just the automata that test it. */
  exists(tracks: ReadonlyMap<number, Order>, conjuncts: readonly Dfa[], bounded: boolean): Dfa {
    const left = new Map(tracks);
    let automata = this.uses('scheduling') ? conjuncts : [this.conjoin(conjuncts)];
    while (left.size > 0 && !automata.some(rejectsAll)) {
      const weights = new Map([...left.keys()].map((track) => [track, 0]));
      for (const dfa of automata) {
        for (const track of dfa.tracks)
          if (weights.has(track)) weights.set(track, weights.get(track)! + Math.log(sizeOf(dfa)));
      }
      const first = cheapest([...left.keys()].reverse(), (track) => weights.get(track)!);
      const [users, others] = partition(automata, (dfa) => dfa.tracks.includes(first));
      const positions = left.get(first) === 1 && users.length > 0 ? [{ ...this.placedOnZero, tracks: [first] }] : [];
      const body = this.conjoin([...positions, ...users]);
      const isFinished = (track: number): boolean =>
        left.has(track) && left.get(track) !== 1 && !others.some((dfa) => dfa.tracks.includes(track));
      const block = new Set([first, ...(this.uses('blocks') ? body.tracks.filter(isFinished) : [])]);
      const whole =
        block.size > 1
          ? this.budget.attempt(BLOCK_WORK_PER_NODE * (sizeOf(body) + 500), () => this.projected(body, block, bounded))
          : undefined;
      for (const track of whole ? block : [first]) left.delete(track);
      if (users.length > 0) automata = [...others, whole ?? this.projected(body, new Set([first]), bounded)];
    }
    return this.conjoin(automata);
  }

  private projected(dfa: Dfa, hidden: ReadonlySet<number>, bounded: boolean): Dfa {
    const { statistics, budget } = this;
    const padded = bounded ? dfa : statistics.measure('quotient', () => quotient(dfa, hidden, budget));
    return this.minimal(statistics.measure('project', () => project(padded, hidden, budget, this.uses('subsumption'))));
  }

  /** A small automaton that brings few new tracks is the likeliest to keep the product small. */
  private partner({ tracks }: Dfa, candidates: readonly Dfa[]): number {
    const present = new Set(tracks);
    const cost = (dfa: Dfa): number =>
      Math.log2(sizeOf(dfa)) +
      (COST_OF_NEW_TRACKS * dfa.tracks.filter((track) => !present.has(track)).length) / (dfa.tracks.length + 1);
    return cheapest(candidates.slice(0, 64).keys(), (index) => cost(candidates[index]));
  }
}

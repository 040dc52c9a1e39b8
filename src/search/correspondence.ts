// Guesses which latch of one machine stands for which of another. A wrong guess costs a proof, but never a verdict.
//
// Names decide first. The rest is van Eijk's register correspondence (IEEE TCAD 19(7), 2000), by simulation alone: all
// latches begin in one class, each class gets a random value, and a class splits where its next values differ.

import { memoized, range } from '../base/collections.js';
import { ONE, ZERO, type Literal } from '../gates/graph.js';
import type { StateBit } from '../gates/system.js';
import { hiddenChoices, type Part } from './composition.js';
import { latchesOf, Lockstep, WORDS, type Trial } from './lockstep.js';
import { systemOf } from './system.js';

/** For the node of each latch of the follower, a latch of the leader, its inverse, or a constant. */
export type Correspondence = ReadonlyMap<number, Literal>;

const QUIET_ROUNDS = 6;
const MOST_ROUNDS = 100;

/** Without what tools add to a register's name, as in `state_reg[2].Q`. */
export function simplified(name: string): string {
  return name
    .replace(/\$stored$/, '')
    .replace(/\.(Q|IQ|q)$/, '')
    .replace(/_reg(?=$|[[_]\d)/, '')
    .replace(/[^A-Za-z0-9]+/g, '_')
    .replace(/^_|_$/g, '');
}

/** The latches that have a key to themselves. */
function byKey(part: Part, keysOf: (names: readonly string[]) => string[]): Map<string, Literal | undefined> {
  const found = new Map<string, Literal | undefined>();
  const names = part.observed.steps.namesOfInputs();
  for (const { current } of latchesOf(part))
    for (const key of new Set(keysOf(names.get(current >> 1) ?? [])))
      found.set(key, found.has(key) ? undefined : current);
  return found;
}

export function namesakes(leader: Part, follower: Part): Correspondence {
  const partners = new Map<number, Literal>();
  const ways: ((names: readonly string[]) => string[])[] = [
    (names) => names.slice(0, 1),
    // Numbers that a tool made up mean nothing in another file.
    (names) => names.map(simplified).filter((name) => /[A-Za-z]/.test(name)),
  ];
  for (const keysOf of ways) {
    const offers = byKey(leader, keysOf);
    for (const [key, latch] of byKey(follower, keysOf))
      if (latch !== undefined && offers.get(key) !== undefined && !partners.has(latch >> 1))
        partners.set(latch >> 1, offers.get(key)!);
  }
  return partners;
}

function ones(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** How often a latch of the follower differs from a pick. Where the follower has a choice, any value will do. */
function misses(trials: readonly Trial[], latch: number, pick: number, enough: number): number {
  let count = 0;
  for (let index = 0; index < trials.length && count < enough; index++) {
    const { offers, low, high } = trials[index];
    count += ones((offers[pick >> 1] ^ -(pick & 1) ^ low[latch]) & ~(low[latch] ^ high[latch]));
  }
  return count;
}

/** The first of the candidates with the fewest misses. Each is dropped as soon as it cannot be that. */
function closest(trials: readonly Trial[], latch: number, candidates: readonly number[]): number {
  let [best, fewest] = [candidates[0], Infinity];
  for (let index = 0; index < candidates.length && fewest > 0; index++) {
    const count = misses(trials, latch, candidates[index], fewest);
    if (count < fewest) [best, fewest] = [candidates[index], count];
  }
  return best;
}

class Refinement {
  /** For each of the follower's latches. */
  readonly picks: number[];
  /** For each of the leader's, the first of its class. The constant stays in a class of its own. */
  private classes: number[];

  constructor(
    private readonly lockstep: Lockstep,
    known: Correspondence,
  ) {
    const { offered, wanted } = lockstep;
    this.picks = wanted.map(({ current }) =>
      lockstep.pickOf(known.get(current >> 1) ?? (offered[1] ?? offered[0]).current),
    );
    this.classes = offered.map((_, index) => Math.min(index, 1));
  }

  /** Splits the classes until the open latches' partners are told apart. */
  refine(open: readonly number[]): void {
    const { picks } = this;
    for (let [round, quiet] = [0, 0]; quiet < QUIET_ROUNDS && round < MOST_ROUNDS; round++, quiet++) {
      const trials = this.trials(picks);
      const [before, firsts] = [this.classes, new Map<string, number>()];
      const classes = before.map((own, index) =>
        memoized(firsts, `${own} ${trials.map(({ offers }) => offers[index])}`, () => index),
      );
      const shared = new Set(classes.filter((own, index) => own !== index));
      const isUndecided = open.some((latch) => shared.has(classes[picks[latch] >> 1]));
      if (isUndecided && classes.some((own, index) => own !== before[index])) quiet = -1;
      const candidates = [...firsts.values()].flatMap((index) => [2 * index, 2 * index + 1]);
      const familyOf = (pick: number): number => 2 * before[pick >> 1] + (pick & 1);
      const families = new Map<number, number[]>();
      for (const pick of candidates) memoized(families, familyOf(pick), () => []).push(pick);
      // A tie goes to what has split from the present pick's class.
      for (const latch of open.filter((each) => misses(trials, each, picks[each], 1) > 0))
        picks[latch] = closest(trials, latch, (families.get(familyOf(picks[latch])) ?? []).concat(candidates));
      this.classes = classes;
    }
  }

  private trials(picks: readonly number[]): Trial[] {
    const { classes, lockstep } = this;
    return range(WORDS).map((word) => {
      const leading = lockstep.randomState(word).map((_, index, values) => values[classes[index]]);
      return lockstep.step(leading, lockstep.partnersState(leading, picks));
    });
  }
}

/** The latches among the candidates that keep a constant once they all have it, by three-valued simulation. */
function stuckAt(value: Literal, part: Part, candidates: readonly StateBit[]): StateBit[] {
  const { graph } = systemOf(part.observed);
  const latches = new Set(latchesOf(part).map(({ current }) => current >> 1));
  const choices = hiddenChoices(part).filter((node) => !latches.has(node));
  for (let stuck = candidates; ;) {
    /** For each literal, that it is certainly 1. */
    const surely = new Uint8Array(graph.size * 2);
    surely[ONE] = 1;
    for (const node of [...choices, ...stuck.map(({ current }) => current >> 1)]) surely[node * 2 + 1 - value] = 1;
    for (let node = 1; node < graph.size; node++) {
      if (!graph.isGate(node)) continue;
      surely[node * 2] = surely[graph.left(node)] & surely[graph.right(node)];
      surely[node * 2 + 1] = surely[graph.left(node) ^ 1] | surely[graph.right(node) ^ 1];
    }
    graph.budget.spend(graph.size >> 2);
    const still = stuck.filter(({ next }) => surely[next ^ value ^ 1]);
    if (still.length === stuck.length) return still;
    stuck = still;
  }
}

/** Finds a partner for each latch of the follower that `named` leaves out. Synthesis removes those that stay constant. */
export function simulatedPartners(leader: Part, follower: Part, named: Correspondence): Correspondence {
  const known = new Map(named);
  for (const value of [ZERO, ONE]) {
    const candidates = latchesOf(follower).filter(({ current }) => !known.has(current >> 1));
    for (const { current } of candidates.length > 0 ? stuckAt(value, follower, candidates) : [])
      known.set(current >> 1, value);
  }
  const open = latchesOf(follower).flatMap(({ current }, index) => (known.has(current >> 1) ? [] : index));
  if (open.length === 0) return known;
  const lockstep = new Lockstep(leader, follower);
  const refinement = new Refinement(lockstep, known);
  refinement.refine(open);
  return new Map(
    lockstep.wanted.map(({ current }, latch) => [current >> 1, lockstep.partnerOf(refinement.picks[latch])]),
  );
}

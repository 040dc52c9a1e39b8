// Guesses which latch of one machine stands for which of another. A wrong guess costs a proof, but never a verdict.
//
// Names decide first. The rest is van Eijk's register correspondence (IEEE TCAD 19(7), 2000), by simulation alone: all
// latches begin in one class, each class gets a random value, and a class splits where its next values differ.

import { cheapest, memoized, range } from '../base/collections.js';
import { seededRandom } from '../base/hash.js';
import { ZERO, type Literal } from '../gates/graph.js';
import { influence, type StateBit } from '../gates/system.js';
import type { Track } from '../logic/dag.js';
import { inputTracks, type Part } from './composition.js';
import { systemOf } from './system.js';

/** For the node of each latch of the follower, a latch of the leader, its inverse, or a constant. */
export type Correspondence = ReadonlyMap<number, Literal>;

/** A vector of latches that both have under one name but with different widths, as after a state machine is recoded. */
export interface Recoding {
  readonly leader: readonly number[];
  readonly follower: readonly number[];
}

const WORDS = 8;
const QUIET_ROUNDS = 6;
const MOST_ROUNDS = 100;
const WIDEST_RECODING = 10;

export function latchesOf({ observed }: Part): StateBit[] {
  return influence(systemOf(observed), observed.literals).latches;
}

/** Without what tools add to a register's name, as in `state_reg[2].Q`. */
function simplified(name: string): string {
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

export function recodings(leader: Part, follower: Part): Recoding[] {
  const [own, other] = [leader, follower].map((part) => {
    const vectors = new Map<string, number[]>();
    for (const { current, start } of latchesOf(part)) {
      const name = simplified(part.observed.steps.nameOf(current >> 1) ?? '').replace(/_\d+$/, '');
      if (start === undefined) memoized(vectors, name, () => []).push(current >> 1);
    }
    return vectors;
  });
  return [...other]
    .map(([name, nodes]) => ({ leader: own.get(name) ?? [], follower: nodes }))
    .filter((each) => each.leader.length !== each.follower.length && each.leader.length > 0)
    .filter((each) => Math.max(each.leader.length, each.follower.length) <= WIDEST_RECODING)
    .sort((one, another) => one.follower.length - another.follower.length);
}

/** The next value of each latch, on 32 patterns at once. All hidden choices get the same word. */
type Stepper = (state: (index: number) => number, input: (track: Track) => number, choices: number) => Int32Array;

function stepper(part: Part, latches: readonly StateBit[]): Stepper {
  const system = systemOf(part.observed);
  const { graph } = system;
  const gates = Int32Array.from(
    influence(system, part.observed.literals).nodes.filter((node) => graph.isGate(node)),
  ).sort();
  const nextValues = Int32Array.from(latches, ({ next }) => next);
  const tracks = inputTracks(part);
  const words = graph.budget.integers(graph.size);
  const word = (literal: Literal): number => words[literal >> 1] ^ -(literal & 1);
  return (state, input, choices) => {
    words.fill(choices, 1);
    for (const [node, track] of tracks) words[node] = input(track);
    latches.forEach(({ current }, index) => (words[current >> 1] = state(index)));
    const { operands } = graph;
    for (let index = 0; index < gates.length; index++) {
      const node = gates[index];
      words[node] = word(operands[node * 2]) & word(operands[node * 2 + 1]);
    }
    graph.budget.spend(gates.length >> 2);
    return nextValues.map(word);
  };
}

function ones(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** The next values of the leader's latches, and of the follower's with its choices all 0 and all 1. */
interface Trial {
  readonly offers: Int32Array;
  readonly low: Int32Array;
  readonly high: Int32Array;
}

/** How often a latch of the follower differs from a pick. Where the follower has a choice, any value will do. */
function misses(trials: readonly Trial[], latch: number, pick: number): number {
  let count = 0;
  for (const { offers, low, high } of trials)
    count += ones((offers[pick >> 1] ^ -(pick & 1) ^ low[latch]) & ~(low[latch] ^ high[latch]));
  return count;
}

class Refinement {
  /** The constant takes part as a latch of the leader that stays in a class of its own. */
  readonly offered: readonly StateBit[];
  readonly wanted: readonly StateBit[];
  /** For each wanted latch, twice the index of its partner, plus one for the inverse. */
  picks: number[];
  /** For each offered latch, the first of its class. */
  private classes: number[];
  private readonly steppers: readonly Stepper[];
  private readonly random = seededRandom(1);

  constructor(leader: Part, follower: Part, known: Correspondence) {
    this.offered = [{ current: ZERO, next: ZERO }, ...latchesOf(leader)];
    this.wanted = latchesOf(follower);
    const indices = new Map(this.offered.map(({ current }, index) => [current, index]));
    const anyLatch = Math.min(1, this.offered.length - 1);
    this.picks = this.wanted.map(({ current }) => 2 * (indices.get(known.get(current >> 1)!) ?? anyLatch));
    this.classes = this.offered.map((_, index) => Math.min(index, 1));
    this.steppers = [stepper(leader, this.offered), stepper(follower, this.wanted)];
  }

  /** Splits the classes until the open latches' partners are told apart. Returns those that found none that fits. */
  refine(open: readonly number[]): number[] {
    const { picks } = this;
    const missedIn = new Map<number, number>();
    let round = 0;
    for (let quiet = 0; quiet < QUIET_ROUNDS && round < MOST_ROUNDS; round++, quiet++) {
      const trials = this.trials(picks);
      const [before, firsts] = [this.classes, new Map<string, number>()];
      const classes = before.map((own, index) =>
        memoized(firsts, `${own} ${trials.map(({ offers }) => offers[index])}`, () => index),
      );
      const shared = new Set(classes.filter((own, index) => own !== index));
      const isUndecided = open.some((latch) => shared.has(classes[picks[latch] >> 1]));
      if (isUndecided && classes.some((own, index) => own !== before[index])) quiet = -1;
      const candidates = [...firsts.values()].flatMap((index) => [2 * index, 2 * index + 1]);
      for (const latch of open.filter((each) => misses(trials, each, picks[each]) > 0)) {
        const isKin = (pick: number): boolean =>
          before[pick >> 1] === before[picks[latch] >> 1] && !((pick ^ picks[latch]) & 1);
        picks[latch] = cheapest(candidates, (pick) => 2 * misses(trials, latch, pick) + Number(!isKin(pick)));
        if (misses(trials, latch, picks[latch]) > 0) missedIn.set(latch, round);
      }
      this.classes = classes;
    }
    return open.filter((latch) => (missedIn.get(latch) ?? -Infinity) >= round - QUIET_ROUNDS);
  }

  /** Synthesis removes a register that keeps a constant once it has it. Returns the latches that are none such. */
  fixAt(value: number, latches: readonly number[]): number[] {
    const stuck = new Set(latches);
    const trying = (): number[] => this.picks.map((pick, latch) => (stuck.has(latch) ? value : pick));
    for (let quiet = 0; quiet < QUIET_ROUNDS && stuck.size > 0; quiet++) {
      const trials = this.trials(trying());
      for (const latch of stuck) if (misses(trials, latch, value) > 0 && stuck.delete(latch)) quiet = -1;
    }
    this.picks = trying();
    return latches.filter((latch) => !stuck.has(latch));
  }

  private trials(picks: readonly number[]): Trial[] {
    const { classes, random } = this;
    const [stepLeader, stepFollower] = this.steppers;
    // Long runs of equal bits get past carries and wide comparisons.
    const sources = [
      random,
      () => random() | random() | random() | random(),
      () => random() & random() & random(),
      random,
    ];
    return range(WORDS).map((word) => {
      const values = classes.map((_, index) => (index === 0 ? 0 : sources[word % sources.length]()));
      const inputs = new Map<Track, number>();
      const input = (track: Track): number => memoized(inputs, track, random);
      const state = (latch: number): number => values[classes[picks[latch] >> 1]] ^ -(picks[latch] & 1);
      const [low, high] = [0, -1].map((choices) => stepFollower(state, input, choices));
      return { offers: stepLeader((index) => values[classes[index]], input, 0), low, high };
    });
  }
}

/** Finds a partner for each latch of the follower that `known` leaves out. */
export function simulatedPartners(leader: Part, follower: Part, known: Correspondence): Correspondence {
  const open = latchesOf(follower).flatMap(({ current }, index) => (known.has(current >> 1) ? [] : index));
  if (open.length === 0) return known;
  const refinement = new Refinement(leader, follower, known);
  refinement.fixAt(1, refinement.fixAt(0, refinement.refine(open)));
  const { wanted, offered, picks } = refinement;
  return new Map(
    wanted.map(({ current }, latch) => [current >> 1, offered[picks[latch] >> 1].current ^ (picks[latch] & 1)]),
  );
}

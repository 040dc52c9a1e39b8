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
  const gates = Int32Array.from(influence(system, part.observed.literals).nodes.filter((node) => graph.isGate(node))).sort();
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

/** Finds a partner for each latch of the follower that `known` leaves out. */
export function simulatedPartners(leader: Part, follower: Part, known: Correspondence): Correspondence {
  // The constant takes part as a latch of the leader that stays in a class of its own.
  const offered = [{ current: ZERO, next: ZERO }, ...latchesOf(leader)];
  const wanted = latchesOf(follower);
  const open = [...wanted.keys()].filter((index) => !known.has(wanted[index].current >> 1));
  if (open.length === 0) return known;
  const { budget } = systemOf(leader.observed).graph;
  const indices = new Map(offered.map(({ current }, index) => [current, index]));
  /** Twice the index of each latch's partner, plus one for its inverse. */
  const picks = wanted.map(
    ({ current }) => 2 * (indices.get(known.get(current >> 1)!) ?? Math.min(1, offered.length - 1)),
  );
  let classes = offered.map((_, index) => Math.min(index, 1));
  const [stepLeader, stepFollower] = [stepper(leader, offered), stepper(follower, wanted)];
  const random = seededRandom(1);
  // Long runs of equal bits get past carries and wide comparisons.
  const biased = (word: number): number =>
    word % 4 === 1
      ? random() | random() | random() | random()
      : word % 4 === 2
        ? random() & random() & random()
        : random();

  for (let [round, quiet] = [0, 0]; quiet < QUIET_ROUNDS && round < MOST_ROUNDS; round++, quiet++) {
    const trials = range(WORDS).map((word) => {
      const values = offered.map((_, index) => (index === 0 ? 0 : biased(word)));
      const inputs = new Map<Track, number>();
      const input = (track: Track): number => memoized(inputs, track, random);
      const state = (index: number): number => values[classes[picks[index] >> 1]] ^ -(picks[index] & 1);
      const [low, high] = [0, -1].map((choices) => stepFollower(state, input, choices));
      return { offers: stepLeader((index) => values[classes[index]], input, 0), low, high };
    });
    const firsts = new Map<string, number>();
    const before = classes;
    classes = before.map((own, index) =>
      memoized(firsts, `${own} ${trials.map(({ offers }) => offers[index])}`, () => index),
    );
    const shared = new Set(classes.filter((own, index) => own !== index));
    const isUndecided = open.some((index) => picks[index] > 1 && shared.has(classes[picks[index] >> 1]));
    if (isUndecided && classes.some((own, index) => own !== before[index])) quiet = -1;
    const candidates = [...firsts.values()].flatMap((index) => [2 * index, 2 * index + 1]);
    for (const index of open) {
      // Where the follower has a choice, any value will do.
      const misses = (pick: number): number =>
        trials.reduce(
          (sum, { offers, low, high }) =>
            sum + ones((offers[pick >> 1] ^ -(pick & 1) ^ low[index]) & ~(low[index] ^ high[index])),
          0,
        );
      const present = picks[index];
      if (misses(present) === 0) continue;
      const isKin = (pick: number): boolean => before[pick >> 1] === before[present >> 1] && !((pick ^ present) & 1);
      picks[index] = cheapest(candidates, (pick) => 2 * misses(pick) + Number(!isKin(pick)));
      budget.spend(candidates.length * WORDS);
    }
  }
  return new Map(
    wanted.map(({ current }, index) => [current >> 1, offered[picks[index] >> 1].current ^ (picks[index] & 1)]),
  );
}

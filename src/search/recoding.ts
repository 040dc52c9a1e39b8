// State machines whose states synthesis has given other codes. The translation is read off a simulation: from a pair of
// codes that belong together, both machines go to such a pair again.

import { cheapest, memoized, range } from '../base/collections.js';
import type { Start } from '../sat/follow.js';
import type { Part } from './composition.js';
import { simplified, type Correspondence } from './correspondence.js';
import { latchesOf, Lockstep, WORDS } from './lockstep.js';

/** A vector of latches that both have under one name but with different widths, by their nodes. */
export interface Recoding {
  readonly leader: readonly number[];
  readonly follower: readonly number[];
}

/** Where some latches of the leader have the values in `when`, some of the follower are to have those in `then`. */
export interface Translation {
  readonly when: Start;
  readonly then: Start;
}

const WIDEST = 24;
/** A register with more codes holds data, and differs in width because a bit of it is constant or unused. */
const MOST_STATES = 32;
const ROUNDS = 80;
/** Votes fade at first, as these rounds start from codes that mean nothing. */
const EARLY_ROUNDS = 8;
const VOTES_KEPT = 0.3;

/** The narrowest first. Not those whose latches `namesakes` pairs all the same. */
export function recodings(leader: Part, follower: Part, namesakes: Correspondence): Recoding[] {
  const [own, other] = [leader, follower].map((part) => {
    const vectors = new Map<string, number[]>();
    for (const { current } of latchesOf(part)) {
      const name = simplified(part.observed.steps.nameOf(current >> 1) ?? '').replace(/_\d+$/, '');
      if (/[A-Za-z]/.test(name)) memoized(vectors, name, () => []).push(current >> 1);
    }
    return vectors;
  });
  const claimed = new Set(Array.from(namesakes.values(), (latch) => latch >> 1));
  return [...other]
    .map(([name, nodes]) => ({ leader: own.get(name) ?? [], follower: nodes }))
    .filter((each) => each.leader.length > 1 && each.leader.length !== each.follower.length)
    .filter((each) => Math.max(each.leader.length, each.follower.length) <= WIDEST)
    .filter(
      (each) => !each.leader.every((node) => claimed.has(node)) || !each.follower.every((node) => namesakes.has(node)),
    )
    .sort((one, another) => one.follower.length - another.follower.length);
}

/** One recoded vector, by the indices of its latches, with the votes for each pair of codes. */
class Ballot {
  private readonly votes = new Map<number, Map<number, number>>();

  constructor(
    readonly own: readonly number[],
    readonly other: readonly number[],
  ) {}

  /** The pairs of codes that lead, the strongest first. */
  winners(): { code: number; translated: number }[] {
    const all = Array.from(this.votes, ([code, rivals]) => {
      const [translated, count] = cheapest(rivals, ([, each]) => -each);
      return { code, translated, count };
    });
    return all.filter(({ count }) => count >= 1).sort((one, another) => another.count - one.count);
  }

  vote(code: number, translated: number): void {
    const rivals = memoized(this.votes, code, () => new Map());
    rivals.set(translated, (rivals.get(translated) ?? 0) + 1);
  }

  fade(): void {
    for (const rivals of this.votes.values()) for (const [code, count] of rivals) rivals.set(code, count * VOTES_KEPT);
  }
}

function codeIn(words: Int32Array, latches: readonly number[], pattern: number): number {
  return latches.reduce((code, latch, bit) => code | (((words[latch] >> pattern) & 1) << bit), 0);
}

function setCode(words: Int32Array, latches: readonly number[], pattern: number, code: number): void {
  latches.forEach((latch, bit) => (words[latch] = (words[latch] & ~(1 << pattern)) | (((code >> bit) & 1) << pattern)));
}

export function translations(
  leader: Part,
  follower: Part,
  partners: Correspondence,
  recoded: readonly Recoding[],
): Translation[] {
  if (recoded.length === 0) return [];
  const lockstep = new Lockstep(leader, follower);
  const { offered, wanted, random } = lockstep;
  const picks = wanted.map(({ current }) => lockstep.pickOf(partners.get(current >> 1)!));
  const indices = (latches: typeof wanted, nodes: readonly number[]): number[] =>
    nodes.map((node) => latches.findIndex(({ current }) => current >> 1 === node));
  const ballots = recoded.map((each) => new Ballot(indices(offered, each.leader), indices(wanted, each.follower)));
  for (const round of range(ROUNDS)) {
    // At first only the commonest code is believed, which is that of the reset state.
    const known = ballots.map((ballot) => ballot.winners().slice(0, round));
    if (round < EARLY_ROUNDS) for (const ballot of ballots) ballot.fade();
    for (const word of range(WORDS)) {
      const leading = lockstep.randomState(word);
      const following = lockstep.partnersState(leading, picks);
      ballots.forEach(({ own, other }, index) => {
        for (let pattern = 0; pattern < 32 && known[index].length > 0; pattern++) {
          const { code, translated } = known[index][(random() >>> 1) % known[index].length];
          setCode(leading, own, pattern, code);
          setCode(following, other, pattern, translated);
        }
      });
      const { offers, low, high } = lockstep.step(leading, following);
      for (const ballot of ballots) {
        for (const pattern of range(32)) {
          const [code, translated] = [codeIn(offers, ballot.own, pattern), codeIn(low, ballot.other, pattern)];
          const hasMoved = code !== codeIn(leading, ballot.own, pattern);
          if (hasMoved && translated === codeIn(high, ballot.other, pattern)) ballot.vote(code, translated);
        }
      }
    }
  }
  const bitsOf = (nodes: readonly number[], code: number): Start =>
    new Map(nodes.map((node, bit) => [node, (code >> bit) & 1]));
  return ballots.flatMap((ballot, index) => {
    const winners = ballot.winners();
    if (winners.length > MOST_STATES) return [];
    const own = winners.map(({ code, translated }) => ({
      when: bitsOf(recoded[index].leader, code),
      then: bitsOf(recoded[index].follower, translated),
    }));
    // A register may start with a code that stands for no state. The follower's unused codes are where it has most freedom.
    const unused = range(winners.length + 1).find((code) => winners.every(({ translated }) => translated !== code))!;
    const otherwise = { when: new Map(), then: bitsOf(recoded[index].follower, unused) };
    return winners.length > 0 && unused < 2 ** ballot.other.length ? [otherwise, ...own] : own;
  });
}

// Two designs are equivalent if their registers can be paired so that equal states start equal, stay equal and show equal
// outputs (van Eijk, DATE 1998). The pairing is only a guess, by name or by simulation; the proof checks it.

import { HIGH, LOW, X, type Net } from '../hardware/gates.js';
import { Chains } from './chains.js';
import { isSame, minus, NOUGHT, plus, type Linear } from './linear.js';
import { signaturesOf } from './simulation.js';
import { widthOf, type Vector, type Vectors } from './vectors.js';

export interface RegisterBank {
  /** In a generate loop, one bit of the same variable in all its turns. */
  readonly name: string;
  readonly stored: Vector;
  readonly next: Vector;
  /** `X` where it may start at any value. */
  readonly start: () => Vector;
  /** No asynchronous reset stands between `stored` and the variable. */
  readonly isShown: boolean;
}

type Both<Item> = readonly [Item, Item];

/** The follower holds what the leader does from an offset on, or its inverse. */
export interface Correspondence {
  readonly leader: RegisterBank;
  readonly follower: RegisterBank;
  readonly offset: Linear;
  readonly isInverted: boolean;
}

export function pairedByName([own, other]: Both<readonly RegisterBank[]>): Correspondence[] {
  const left = new Set(own);
  return other.flatMap((follower) => {
    const isAlike = ({ name, stored }: RegisterBank): boolean =>
      name === follower.name && isSame(widthOf(stored), widthOf(follower.stored));
    const leader = [...left].find(isAlike);
    return leader && left.delete(leader) ? [{ leader, follower, offset: NOUGHT, isInverted: false }] : [];
  });
}

function overlap(one: Correspondence, other: Correspondence, { widths }: Vectors): boolean {
  const isBelow = (low: Correspondence, high: Correspondence): boolean =>
    widths.isSurelyAtMost(plus(low.offset, widthOf(low.follower.stored)), high.offset);
  return one.leader === other.leader && !isBelow(one, other) && !isBelow(other, one);
}

/** A narrower bank may be either end of a wider one. The designs must share their inputs already. */
export function pairedByBehaviour(
  sides: Both<readonly RegisterBank[]>,
  vectors: Vectors,
  reset?: Net,
): Correspondence[] {
  const signatures = signaturesOf(sides.flat(), vectors, reset);
  const pairs: Correspondence[] = [];
  const leaders: RegisterBank[] = [];
  for (const follower of sides
    .flat()
    .sort((one, other) => signatures.get(other)!.length - signatures.get(one)!.length)) {
    const own = signatures.get(follower)!;
    const width = widthOf(follower.stored);
    const candidates = leaders.flatMap((leader) => {
      const spare = minus(widthOf(leader.stored), width);
      if (!vectors.widths.isSurelyAtMost(NOUGHT, spare)) return [];
      const bits = signatures.get(leader)!;
      const ends = [
        { offset: NOUGHT, at: 0 },
        { offset: spare, at: bits.length - own.length },
      ];
      return [false, true].flatMap((isInverted) =>
        ends
          .filter(({ at }) =>
            own.every(({ plain }, bit) => plain === bits[at + bit][isInverted ? 'inverted' : 'plain']),
          )
          .map(({ offset }) => ({ leader, follower, offset, isInverted })),
      );
    });
    const isFresh = (candidate: Correspondence): boolean =>
      sides[0].includes(candidate.leader) !== sides[0].includes(follower) &&
      !pairs.some((pair) => overlap(pair, candidate, vectors));
    // Banks that never moved look alike whatever they do.
    const chosen = candidates.find(isFresh) ?? (own.some(({ hasMoved }) => hasMoved) ? candidates[0] : undefined);
    if (chosen) pairs.push(chosen);
    else leaders.push(follower);
  }
  return pairs;
}

/** What the follower is taken to hold, given one of the leader's vectors. */
export function followed({ follower, offset, isInverted }: Correspondence, vector: Vector, vectors: Vectors): Vector {
  const part = vectors.slice(vector, offset, widthOf(follower.stored));
  return vectors.bitwise([part], ([bit]) => (bit === X ? X : bit ^ Number(isInverted)));
}

export interface Starting {
  readonly startsAtZero: boolean;
  /** The second design's banks. */
  readonly specification: readonly RegisterBank[];
  /** Whether each start of the second design needs a partner too. */
  readonly both: boolean;
}

/** 1 where some start has no partner. A bit that may start at any value can be paired with one bit of the other design only. */
export function startsDiffer(
  pairs: readonly Correspondence[],
  { startsAtZero, specification, both }: Starting,
  vectors: Vectors,
): Net {
  const { gates } = vectors;
  const startOf = (bank: RegisterBank): Vector =>
    vectors.bitwise([bank.start()], ([bit]) => (bit === X && startsAtZero ? LOW : bit));
  const differences = pairs.map((pair) => {
    const [leadsSecond, followsSecond] = [pair.leader, pair.follower].map((bank) => specification.includes(bank));
    const isSole =
      leadsSecond !== followsSecond && !pairs.some((other) => other !== pair && overlap(pair, other, vectors));
    return vectors.bitwise(
      [followed(pair, startOf(pair.leader), vectors), startOf(pair.follower)],
      ([leading, following]) => {
        if (leading !== X && following !== X) return gates.xor(leading, following);
        const isFree = leading === following || (!both && (leadsSecond ? leading : following) === X);
        return isSole && isFree ? LOW : HIGH;
      },
    );
  });
  const chains = new Chains(vectors);
  return gates.any(differences.map((vector) => chains.reduced('or', vector)));
}

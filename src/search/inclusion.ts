// A shortest word that the required parts have and that an excluded part with hidden choices lacks.
//
// What the part can follow by some fixed strategies is no such word. So the first word that defeats them all is a
// shortest one, unless the part can follow it in another way; that way then becomes a strategy too. This is
// counterexample-guided expansion of the inner quantifier (Janota and Marques-Silva, SAT 2011).

import { cheapest } from '../base/collections.js';
import { Graph, ONE, type Literal } from '../gates/graph.js';
import { startThatFollows, type Start } from '../sat/follow.js';
import type { Case } from './cases.js';
import { hiddenChoices, type Composition, type Part } from './composition.js';
import { namesakes, simulatedPartners } from './correspondence.js';
import { imitating, matching, type Imitation } from './imitation.js';
import { latchesOf } from './lockstep.js';
import { recodings, translations } from './recoding.js';
import { Speculation, type GoalFinder } from './speculation.js';
import { systemOf } from './system.js';
import type { Witness } from './witness.js';

/** What the search for a model lends to this one. */
export interface Reacher extends GoalFinder {
  /**
   * A shortest run to one of the goals, given that none of up to `clear` steps reaches one. If a limit ends that, a longer
   * one is kept if it `isModel`.
   */
  reach(
    composition: Composition,
    goals: readonly Literal[],
    clear: number,
    isModel: (witness: Witness) => boolean,
  ): Witness | undefined;
  /** A short run to one of the goals, if so much work finds one. A limit is met as in `reach`. */
  hunt(
    composition: Composition,
    goals: readonly Literal[],
    clear: number,
    work: number,
    isModel?: (witness: Witness) => boolean,
  ): Witness | undefined;
}

export type InclusionOutcome =
  /** There is a shortest word or none. If it `coversAllRuns`, there is none, and every run of the part imitates one. */
  | { readonly isSettled: true; readonly witness?: Witness; readonly coversAllRuns?: boolean }
  /** There is no word shorter than `least`. */
  | { readonly isSettled: false; readonly least: number };

const MOST_FIXED_STARTS = 8;
/** Beyond this, to list the start states is hopeless, and each one more doubles the work. */
export const MANY_CHOICES = 200;
const MOST_CORRECTIONS = 3;
const WORK_FOR_A_GLANCE = 60_000_000;
const WORK_FROM_ZERO = 1_000_000_000;
const WORK_FOR_A_CERTAIN_WORD = 2_000_000_000;

function isSame(one: Start, other: Start): boolean {
  return [...one].every(([latch, value]) => other.get(latch) === value);
}

export class InclusionSearch {
  private readonly follower: Part;
  private readonly imitation: Imitation;
  private speculation?: Speculation;
  /** Names may mislead, so simulation alone gets a turn. */
  private trustsNames = true;
  private readonly strategies: (Imitation | Start)[] = [];
  /** The shortest word that defeats the strategies, once it is known to be one that the part can follow. */
  private defeat?: Witness;

  constructor({ required, excluded }: Case) {
    const [follower] = excluded;
    const leader = cheapest(required, (part) => -part.tracks.length);
    this.follower = follower;
    const named = namesakes(leader, follower);
    const partners = simulatedPartners(leader, follower, named);
    const recoded = recodings(leader, follower, named);
    this.imitation = { leader, partners, translations: translations(leader, follower, partners, recoded) };
    if (this.imitation.translations.length > 0)
      this.speculation = new Speculation(follower, this.imitation, recoded, named);
  }

  /** May be called again with a reacher that looks further, and keeps what it has learnt. */
  run(reacher: Reacher): InclusionOutcome {
    if (this.speculation?.proves(reacher)) return { isSettled: true };
    this.speculation = undefined;
    for (;;) {
      const composition = reacher.compose();
      const choosers = [this.imitation, ...this.strategies].map((strategy) =>
        'leader' in strategy
          ? imitating(composition, this.follower, strategy)
          : (node: number) => strategy.get(node) ?? 0,
      );
      const ways = choosers.map((choose) => composition.departures(this.follower, choose));
      const goals = ways.length === 1 ? ways[0].goals : [composition.hasLeftAll(ways)];
      const witness = reacher.reach(composition, goals, this.clear, (each) => !this.startThatFollows(each));
      if (!witness) {
        const choices = hiddenChoices(this.follower).map(choosers[0]);
        return {
          isSettled: true,
          coversAllRuns: ways.length === 1 && composition.areChoicesOf(this.imitation.leader, choices),
        };
      }
      const start = this.startThatFollows(witness);
      if (!start) return { isSettled: true, witness };
      this.defeat = witness;
      if (!this.learnStrategy(start)) return { isSettled: false, least: witness.word.length };
    }
  }

  /** A short word that the part lacks, though perhaps no shortest one, after the strategies have been defeated. */
  anyWord(reacher: Reacher): Witness | undefined {
    return (
      this.certainWord(reacher, WORK_FOR_A_GLANCE) ??
      this.wordFromZero(reacher) ??
      this.certainWord(reacher, WORK_FOR_A_CERTAIN_WORD)
    );
  }

  /**
   * Where all latches start alike, a mix-up among them shows only once the run itself has set them. The part can seldom
   * explain that by another start, and unlike three-valued logic, this is not blinded by reading what was never written.
   */
  private wordFromZero(reacher: Reacher): Witness | undefined {
    const { follower, imitation } = this;
    if (latchesOf(imitation.leader).every(({ start }) => start !== undefined)) return undefined;
    const composition = reacher.compose();
    composition.startAtZero(imitation.leader);
    const { goals } = composition.departures(follower, imitating(composition, follower, imitation));
    const isModel = (each: Witness): boolean => !this.startThatFollows(each);
    const witness = reacher.hunt(composition, goals, 0, WORK_FROM_ZERO, isModel);
    return witness && isModel(witness) ? witness : undefined;
  }

  /** A short word at whose end the part differs whatever it chooses, as far as three-valued logic can tell. */
  private certainWord(reacher: Reacher, work: number): Witness | undefined {
    if (systemOf(this.follower.observed).constraint !== ONE) return undefined;
    const composition = reacher.compose();
    composition.departures(this.follower, imitating(composition, this.follower, this.imitation));
    return reacher.hunt(composition, composition.certainDepartures(this.follower), this.clear, work);
  }

  /**
   * Adds the imitation with the few start values changed that let the part follow the last word. A fixed start follows
   * hardly any other word where outputs show the start values, but this may follow all that fail for the same reason.
   */
  learnCorrection(): boolean {
    const { imitation, strategies } = this;
    const known = strategies.flatMap((each) => ('leader' in each ? (each.corrections ?? []) : []));
    if (known.length >= MOST_CORRECTIONS) return false;
    const corrections = this.correctionsTo(imitation);
    if (corrections.size === 0 || known.some((other) => isSame(corrections, other))) return false;
    strategies.push({ ...imitation, corrections });
    return true;
  }

  /** No run of up to so many steps defeats the strategies. A word has a letter before those of its steps. */
  private get clear(): number {
    return this.defeat ? this.defeat.word.length - 2 : 0;
  }

  /** The start values that must differ from an imitation's for the part to follow the last word. */
  private correctionsTo(imitation: Imitation): Start {
    const { observed } = imitation.leader;
    const [ones] = this.defeat!.runs!.get(observed.steps)!;
    const isOne = new Set(ones);
    const startOf = (latch: Literal): Literal => Number(isOne.has(latch >> 1)) ^ (latch & 1);
    const constants = new Graph(systemOf(observed).graph.budget);
    const imitated = new Map(
      latchesOf(this.follower)
        .filter(({ start }) => start === undefined)
        .map(({ current }) => [current >> 1, matching(constants, imitation, current >> 1, startOf)]),
    );
    const start = this.startThatFollows(this.defeat!, imitated)!;
    return new Map([...start].filter(([latch, value]) => imitated.get(latch) === 1 - value));
  }

  private startThatFollows({ word }: Witness, preferred?: Start): Start | undefined {
    const { observed, tracks } = this.follower;
    return startThatFollows(
      systemOf(observed),
      observed.literals,
      word.length - 1,
      (index, step) => word[step + 1].get(tracks[index]) ?? 0,
      preferred,
    );
  }

  private learnStrategy(start: Start): boolean {
    const { follower, imitation, strategies } = this;
    const partners = this.trustsNames ? simulatedPartners(imitation.leader, follower, new Map()) : imitation.partners;
    this.trustsNames = false;
    const isLarge = hiddenChoices(follower).length > MANY_CHOICES;
    const isOfNoUse =
      isLarge ||
      strategies.length >= MOST_FIXED_STARTS ||
      strategies.some((known) => !('leader' in known) && isSame(known, start));
    const nameless = { ...imitation, partners, translations: [] };
    // Each strategy is one more copy of the part, so a large one must at least start as this word needs.
    if (!isSame(partners, imitation.partners) && !(isLarge && this.correctionsTo(nameless).size > 0))
      strategies.push(nameless);
    else if (isOfNoUse) return false;
    else strategies.push(start);
    return true;
  }
}

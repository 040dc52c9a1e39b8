// A shortest word that the required parts have and that an excluded part with hidden choices lacks.
//
// What the part can follow by some fixed strategies is no such word. So the first word that defeats them all is a
// shortest one, unless the part can follow it in another way; that way then becomes a strategy too. This is
// counterexample-guided expansion of the inner quantifier (Janota and Marques-Silva, SAT 2011).

import { cheapest } from '../base/collections.js';
import { ONE, type Literal } from '../gates/graph.js';
import { startThatFollows, type Start } from '../sat/follow.js';
import type { Case } from './cases.js';
import { hiddenChoices, type Composition, type Part } from './composition.js';
import { namesakes, simulatedPartners } from './correspondence.js';
import { imitating, type Imitation } from './imitation.js';
import { recodings, translations } from './recoding.js';
import { Speculation, type GoalFinder } from './speculation.js';
import { systemOf } from './system.js';
import type { Witness } from './witness.js';

/** What the search for a model lends to this one. */
export interface Reacher extends GoalFinder {
  /** A shortest run to one of the goals. If a limit ends that, a longer one is kept if it `isModel`. */
  reach(
    composition: Composition,
    goals: readonly Literal[],
    isModel?: (witness: Witness) => boolean,
  ): Witness | undefined;
}

/** The search is over, with a shortest word or none; or it is not, and there is no word shorter than `least`. */
export type InclusionOutcome =
  { readonly isSettled: true; readonly witness?: Witness } | { readonly isSettled: false; readonly least: number };

const MOST_FIXED_STARTS = 8;
/** Beyond this, to list the start states is hopeless, and each one more doubles the work. */
const MANY_CHOICES = 200;

export class InclusionSearch {
  private readonly follower: Part;
  private readonly imitation: Imitation;
  private speculation?: Speculation;
  /** Names may mislead, so simulation alone gets a turn. */
  private trustsNames = true;
  private readonly strategies: (Imitation | Start)[] = [];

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
      const ways = [this.imitation, ...this.strategies].map((strategy) =>
        composition.departures(
          this.follower,
          'leader' in strategy ? imitating(composition, this.follower, strategy) : (node) => strategy.get(node) ?? 0,
        ),
      );
      const goals = ways.length === 1 ? ways[0].goals : [composition.hasLeftAll(ways)];
      const witness = reacher.reach(composition, goals, (each) => !this.startThatFollows(each));
      const start = witness && this.startThatFollows(witness);
      if (!start) return { isSettled: true, witness };
      if (!this.learnStrategy(start)) return { isSettled: false, least: witness!.word.length };
    }
  }

  /** A shortest word at whose end the part differs whatever it chooses, as far as three-valued logic can tell. */
  certainWord(reacher: Reacher): Witness | undefined {
    if (systemOf(this.follower.observed).constraint !== ONE) return undefined;
    const composition = reacher.compose();
    composition.departures(this.follower, imitating(composition, this.follower, this.imitation));
    return reacher.reach(composition, composition.certainDepartures(this.follower));
  }

  private startThatFollows({ word }: Witness): Start | undefined {
    const { observed, tracks } = this.follower;
    return startThatFollows(
      systemOf(observed),
      observed.literals,
      word.length - 1,
      (index, step) => word[step + 1].get(tracks[index]) ?? 0,
    );
  }

  private learnStrategy(start: Start): boolean {
    const { follower, imitation, strategies } = this;
    const isSame = (one: Start, other: Start): boolean =>
      [...one].every(([latch, value]) => other.get(latch) === value);
    const partners = this.trustsNames ? simulatedPartners(imitation.leader, follower, new Map()) : imitation.partners;
    this.trustsNames = false;
    const isOfNoUse =
      hiddenChoices(follower).length > MANY_CHOICES ||
      strategies.length >= MOST_FIXED_STARTS ||
      strategies.some((known) => !('leader' in known) && isSame(known, start));
    if (!isSame(partners, imitation.partners)) strategies.push({ ...imitation, partners, translations: [] });
    else if (isOfNoUse) return false;
    else strategies.push(start);
    return true;
  }
}

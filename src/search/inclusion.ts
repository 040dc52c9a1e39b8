// A shortest word that the required parts have and that an excluded part with hidden choices lacks.
//
// What the part can follow by some fixed strategies is no such word. So the first word that defeats them all is a
// shortest one, unless the part can follow it in another way; that way then becomes a strategy too. This is
// counterexample-guided expansion of the inner quantifier (Janota and Marques-Silva, SAT 2011).

import { cheapest } from '../base/collections.js';
import { ONE, type Literal } from '../gates/graph.js';
import { valuesAlong } from '../gates/system.js';
import { startThatFollows, type Start } from '../sat/follow.js';
import type { Case } from './cases.js';
import { hiddenChoices, type Composition, type Part } from './composition.js';
import { namesakes, simulatedPartners } from './correspondence.js';
import { imitating, mistranslation, type Imitation } from './imitation.js';
import { recodings, translations } from './recoding.js';
import { systemOf } from './system.js';
import type { Witness } from './witness.js';

/** What the search for a model lends to this one. */
export interface Reacher {
  compose(): Composition;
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
  /** For each recoded register of the leader, the codes that it seems never to leave. That is proved with the rest. */
  private codes: readonly Start[][];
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
    this.codes = recoded
      .map((each) => this.imitation.translations.map(({ when }) => when).filter((when) => when.has(each.leader[0])))
      .filter((codes) => codes.length > 0);
  }

  /** May be called again with a reacher that looks further, and keeps what it has learnt. */
  run(reacher: Reacher): InclusionOutcome {
    for (;;) {
      const composition = reacher.compose();
      const escapes = this.codes.map((codes) => composition.confine(this.imitation.leader, codes));
      const ways = [this.imitation, ...this.strategies].map((strategy) =>
        composition.departures(
          this.follower,
          'leader' in strategy ? imitating(composition, this.follower, strategy) : (node) => strategy.get(node) ?? 0,
        ),
      );
      const goals = ways.length === 1 ? ways[0].goals : [composition.hasLeftAll(ways)];
      // This goal adds no run, but it keeps the translation's gates in the machine, where induction needs them.
      const { graph } = composition;
      const hints =
        this.codes.length > 0
          ? [graph.and(mistranslation(composition, this.follower, this.imitation), graph.any(goals))]
          : [];
      const witness = reacher.reach(
        composition,
        [...goals, ...escapes, ...hints],
        (each) => !this.startThatFollows(each),
      );
      const start = witness && this.startThatFollows(witness);
      if (!start) return { isSettled: true, witness };
      if (this.escapesIn(witness!)) this.codes = [];
      else if (!this.learnStrategy(start)) return { isSettled: false, least: witness!.word.length };
    }
  }

  /** A shortest word at whose end the part differs whatever it chooses, as far as three-valued logic can tell. */
  certainWord(reacher: Reacher): Witness | undefined {
    if (systemOf(this.follower.observed).constraint !== ONE) return undefined;
    const composition = reacher.compose();
    composition.departures(this.follower, imitating(composition, this.follower, this.imitation));
    return reacher.reach(composition, composition.certainDepartures(this.follower));
  }

  /** Whether the leader's next step would take a recoded register from one of its codes to none. */
  private escapesIn({ runs }: Witness): boolean {
    const { observed } = this.imitation.leader;
    const run = runs!.get(observed.steps)!;
    return this.codes.some((codes) => {
      const latches = [...codes[0].keys()].map((node) => node * 2);
      const isCode = (values: Uint8Array): boolean =>
        codes.some((code) => String([...code.values()]) === String(values));
      const [last, next] = valuesAlong(systemOf(observed), [...run, []], latches).slice(-2);
      return isCode(last) && !isCode(next);
    });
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

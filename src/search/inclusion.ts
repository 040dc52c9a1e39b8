// A shortest word that the required parts have and that an excluded part with hidden choices lacks.
//
// What the part can follow by some fixed strategies is no such word. So the first word that defeats them all is a
// shortest one, unless the part can follow it in another way; that way then becomes a strategy too. This is
// counterexample-guided expansion of the inner quantifier (Janota and Marques-Silva, SAT 2011).

import { cheapest } from '../base/collections.js';
import { ONE, type Literal } from '../gates/graph.js';
import { Followers, type Start } from '../sat/follow.js';
import type { Case } from './cases.js';
import { hiddenChoices, type Composition, type Part } from './composition.js';
import { latchesOf, namesakes, recodings, simulatedPartners } from './correspondence.js';
import { imitating, type Exception, type Imitation } from './imitation.js';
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
const MOST_EXCEPTIONS = 48;

export class InclusionSearch {
  private readonly follower: Part;
  private imitation: Imitation;
  /** Names may mislead, so simulation alone gets a turn. */
  private trustsNames = true;
  private readonly strategies: (Imitation | Start)[] = [];

  constructor({ required, excluded }: Case) {
    const [follower] = excluded;
    const leader = cheapest(required, (part) => -part.tracks.length);
    this.follower = follower;
    this.imitation = {
      leader,
      partners: simulatedPartners(leader, follower, namesakes(leader, follower)),
      exceptions: [],
    };
  }

  /** May be called again with a reacher that looks further, and keeps what it has learnt. */
  run(reacher: Reacher): InclusionOutcome {
    for (;;) {
      const composition = reacher.compose();
      const ways = [this.imitation, ...this.strategies].map((strategy) =>
        composition.departures(
          this.follower,
          'leader' in strategy ? imitating(composition, this.follower, strategy) : (node) => strategy.get(node) ?? 0,
        ),
      );
      const goals = ways.length === 1 ? ways[0].goals : [composition.hasLeftAll(ways)];
      const witness = reacher.reach(composition, goals, (each) => !this.followers(each).start());
      const followers = witness && this.followers(witness);
      const start = followers?.start();
      if (!start) return { isSettled: true, witness };
      if (!this.learnException(witness!, followers!) && !this.learnStrategy(start))
        return { isSettled: false, least: witness!.word.length };
    }
  }

  /** A shortest word at whose end the part differs whatever it chooses, as far as three-valued logic can tell. */
  certainWord(reacher: Reacher): Witness | undefined {
    if (systemOf(this.follower.observed).constraint !== ONE) return undefined;
    const composition = reacher.compose();
    composition.departures(this.follower, imitating(composition, this.follower, this.imitation));
    return reacher.reach(composition, composition.certainDepartures(this.follower));
  }

  private followers({ word }: Witness): Followers {
    const { observed, tracks } = this.follower;
    return new Followers(
      systemOf(observed),
      observed.literals,
      word.length - 1,
      (index, step) => word[step + 1].get(tracks[index]) ?? 0,
    );
  }

  /** Learns how one code of a recoded register translates, if that is all that the imitation lacked. */
  private learnException({ runs, attempts }: Witness, followers: Followers): boolean {
    const { follower, imitation } = this;
    const { leader, exceptions } = imitation;
    const tried = attempts?.get(follower.observed.steps);
    if (!tried || exceptions.length >= MOST_EXCEPTIONS) return false;
    const [leading, following] = [new Set(runs!.get(leader.observed.steps)![0]), new Set(tried[0])];
    const valuesOf = (nodes: readonly number[], value: (node: number) => number | boolean): Start =>
      new Map(nodes.map((node) => [node, Number(value(node))]));
    const latches = latchesOf(follower).map(({ current }) => current >> 1);
    // The fault may lie with the choices that are made later.
    if (followers.start(valuesOf(latches, (node) => following.has(node)))) return false;
    for (const recoding of recodings(leader, follower)) {
      const when = valuesOf(recoding.leader, (node) => leading.has(node));
      const isAbout = (exception: Exception): boolean => String([...exception.when]) === String([...when]);
      const fixed = valuesOf(
        latches.filter((node) => !recoding.follower.includes(node)),
        (node) => following.has(node),
      );
      const failed = [
        valuesOf(recoding.follower, (node) => following.has(node)),
        ...exceptions.filter(isAbout).map(({ starts }) => starts),
      ];
      const start = followers.start(fixed, failed);
      if (!start) continue;
      const starts = valuesOf(recoding.follower, (node) => start.get(node)!);
      this.imitation = { ...imitation, exceptions: [...exceptions, { when, starts }] };
      return true;
    }
    return false;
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
    if (!isSame(partners, imitation.partners)) strategies.push({ ...imitation, partners, exceptions: [] });
    else if (isOfNoUse) return false;
    else strategies.push(start);
    return true;
  }
}

// Proves an imitation by taking its claims about the follower's latches for granted, and making each a goal. If no goal
// can be reached, the claims hold by induction. This is speculative reduction (Mony and others, DAC 2005).
//
// A recoded state machine needs it: the translation holds only by invariants of the leader, such as that two flags are
// never set together. One claim that sweeping cannot prove would take all the others with it, whereas here it is left
// to IC3, on one machine's latches.

import { valueOf, ZERO, type Literal } from '../gates/graph.js';
import type { Start } from '../sat/follow.js';
import type { Composition, Part } from './composition.js';
import type { Correspondence } from './correspondence.js';
import { imitating, matching, type Imitation } from './imitation.js';
import { latchesOf } from './lockstep.js';
import type { Recoding } from './recoding.js';

/** What the search for a model lends to this proof. */
export interface GoalFinder {
  compose(): Composition;
  /** The goals that some run reaches, at the first step at which it reaches any. */
  reached(composition: Composition, goals: readonly Literal[]): Literal[];
}

const MOST_ROUNDS = 8;

export class Speculation {
  /** For each recoded register of the leader, the codes that it seems never to leave. That is proved with the rest. */
  private readonly codes: readonly Start[][];
  /** The latches whose partner is only a guess. Synthesis may have removed them, and then they are stored after all. */
  private readonly isGuessed: (latch: number) => boolean;
  private readonly stored = new Set<number>();

  constructor(
    private readonly follower: Part,
    private readonly imitation: Imitation,
    recoded: readonly Recoding[],
    named: Correspondence,
  ) {
    this.codes = recoded
      .map(({ leader }) => imitation.translations.map(({ when }) => when).filter((when) => when.has(leader[0])))
      .filter((codes) => codes.length > 0);
    this.isGuessed = (latch) => !named.has(latch) && !imitation.translations.some(({ then }) => then.has(latch));
  }

  /** False says nothing about the designs. */
  proves(finder: GoalFinder): boolean {
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const composition = finder.compose();
      const { goals, lapses } = this.goalsIn(composition);
      const reached = new Set(finder.reached(composition, [...goals, ...lapses.values()]));
      if (reached.size === 0) return true;
      const lapsed = [...lapses.keys()].filter((latch) => reached.has(lapses.get(latch)!));
      if (goals.some((goal) => reached.has(goal)) || !lapsed.every(this.isGuessed)) return false;
      for (const latch of lapsed) this.stored.add(latch);
    }
    return false;
  }

  /** A lapse is a step after which a latch does not have the value that is claimed for it. */
  private goalsIn(composition: Composition): { goals: Literal[]; lapses: Map<number, Literal> } {
    const { follower, imitation } = this;
    const { graph, required } = composition;
    const escapes = this.codes.map((codes) => composition.confine(imitation.leader, codes));
    const leading = required.find(({ part }) => part === imitation.leader)!;
    const now = (latch: Literal): Literal => valueOf(leading.copies, latch);
    const then = (latch: Literal): Literal => (leading.nextValues.get(latch >> 1) ?? ZERO) ^ (latch & 1);
    const latches = latchesOf(follower).filter(({ current }) => !this.stored.has(current >> 1));
    const { goals, copies } = composition.departures(
      follower,
      imitating(composition, follower, imitation),
      new Map(latches.map(({ current }) => [current >> 1, matching(graph, imitation, current >> 1, now)])),
    );
    const lapses = latches.map(
      ({ current, next }) =>
        [current >> 1, graph.xor(valueOf(copies, next), matching(graph, imitation, current >> 1, then))] as const,
    );
    return { goals: [...escapes, ...goals], lapses: new Map(lapses) };
  }
}

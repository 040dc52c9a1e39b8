// One step of two machines on the same random inputs, from any states, on 32 patterns at once.

import { memoized } from '../base/collections.js';
import { seededRandom } from '../base/hash.js';
import { ZERO, type Literal } from '../gates/graph.js';
import { influence, type StateBit } from '../gates/system.js';
import type { Track } from '../logic/dag.js';
import { inputTracks, type Part } from './composition.js';
import { systemOf } from './system.js';

/** The next values of the leader's latches, and of the follower's with its choices all 0 and all 1. */
export interface Trial {
  readonly offers: Int32Array;
  readonly low: Int32Array;
  readonly high: Int32Array;
}

/** So many trials make a fair sample. */
export const WORDS = 8;

export function latchesOf({ observed }: Part): StateBit[] {
  return influence(systemOf(observed), observed.literals).latches;
}

class Stepper {
  private readonly operands: Int32Array;
  private readonly gates: Int32Array;
  private readonly tracks: ReadonlyMap<number, Track>;
  private readonly words: Int32Array;

  constructor(
    private readonly part: Part,
    private readonly latches: readonly StateBit[],
  ) {
    const system = systemOf(part.observed);
    const { graph } = system;
    this.operands = graph.operands;
    this.gates = Int32Array.from(
      influence(system, part.observed.literals).nodes.filter((node) => graph.isGate(node)),
    ).sort();
    this.tracks = inputTracks(part);
    this.words = graph.budget.integers(graph.size);
  }

  /** All hidden choices get the same word. */
  next(state: Int32Array, input: (track: Track) => number, choices: number): Int32Array {
    const { words, latches } = this;
    words.fill(choices, 1);
    for (const [node, track] of this.tracks) words[node] = input(track);
    latches.forEach(({ current }, index) => (words[current >> 1] = state[index]));
    this.settle();
    systemOf(this.part.observed).graph.budget.spend(this.gates.length >> 2);
    return state.map((_, index) => words[latches[index].next >> 1] ^ -(latches[index].next & 1));
  }

  private settle(): void {
    const { words, gates, operands } = this;
    for (let index = 0; index < gates.length; index++) {
      const left = operands[gates[index] * 2];
      const right = operands[gates[index] * 2 + 1];
      words[gates[index]] = (words[left >> 1] ^ -(left & 1)) & (words[right >> 1] ^ -(right & 1));
    }
  }
}

/** A _pick_ names a partner for a latch of the follower: twice its index in `offered`, plus one for the inverse. */
export class Lockstep {
  /** The leader's latches, after the constant, which takes part as one of them. */
  readonly offered: readonly StateBit[];
  readonly wanted: readonly StateBit[];
  readonly random = seededRandom(1);
  private readonly steppers: readonly Stepper[];
  private readonly indices: ReadonlyMap<Literal, number>;

  constructor(leader: Part, follower: Part) {
    this.offered = [{ current: ZERO, next: ZERO }, ...latchesOf(leader)];
    this.wanted = latchesOf(follower);
    this.steppers = [new Stepper(leader, this.offered), new Stepper(follower, this.wanted)];
    this.indices = new Map(this.offered.map(({ current }, index) => [current, index]));
  }

  pickOf(partner: Literal): number {
    return 2 * this.indices.get(partner & ~1)! + (partner & 1);
  }

  partnerOf(pick: number): Literal {
    return this.offered[pick >> 1].current ^ (pick & 1);
  }

  /** Some trials have long runs of equal bits, to get past carries and wide comparisons. */
  randomState(trial: number): Int32Array {
    const { random } = this;
    const rare = (): number => random() & random() & random();
    const sources = [random, () => ~(rare() & random()), rare, () => rare() & random() & random()];
    return new Int32Array(this.offered.length).map((_, index) => (index === 0 ? 0 : sources[trial % sources.length]()));
  }

  partnersState(leading: Int32Array, picks: readonly number[]): Int32Array {
    return Int32Array.from(picks).map((pick) => leading[pick >> 1] ^ -(pick & 1));
  }

  step(leading: Int32Array, following: Int32Array): Trial {
    const [leader, follower] = this.steppers;
    const inputs = new Map<Track, number>();
    const input = (track: Track): number => memoized(inputs, track, this.random);
    return {
      offers: leader.next(leading, input, 0),
      low: follower.next(following, input, 0),
      high: follower.next(following, input, -1),
    };
  }
}

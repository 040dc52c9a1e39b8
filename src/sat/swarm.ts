// Long random runs, in each of which many inputs keep one value. Uniform inputs reset a design, or restart its counters,
// long before a deep fault shows; a run that leaves such an input alone gets there. This is swarm testing (Groce, Zhang,
// Eide, Chen and Regehr, ISSTA 2012). Half of the runs take after the one that changed most latches, which breeds inputs
// that keep to a design's handshakes. A run that is found is then shortened, by leaving out steps and varying inputs.

import { cheapest, range } from '../base/collections.js';
import type { Blackboard, Coroutine } from '../gates/blackboard.js';
import type { Machine } from '../gates/machine.js';
import type { Run } from '../gates/system.js';
import { inputsOf, Patterns } from './patterns.js';

const ROUNDS = 4000;
const FEWEST_STEPS = 128;
const MOST_STEPS = 4096;
/** The inputs of a round are kept, to tell its run. */
const MOST_WORDS_KEPT = 8_000_000;
const OFFSETS = 1 << 14;
/** The patterns that inherit habits. They are spread evenly over the kinds that are drawn. */
const HEIRS = 0x69969669;

class Swarm {
  private readonly patterns: Patterns;
  /** For each input, its usual value in each pattern; the patterns in which it leaves that at times, often, and hardly ever. */
  private readonly usual: Int32Array;
  private readonly restless: Int32Array;
  private readonly wild: Int32Array;
  private readonly calm: Int32Array;
  /** The pattern whose habits the next round inherits, as a bit. */
  private fittest = 0;
  /** For each input, the patterns in which it follows a given run. */
  private readonly guided: Int32Array;
  /** Random words with half of their bits set, and an eighth. To read them at a random offset is cheaper than to draw anew. */
  private readonly even: Int32Array;
  private readonly rare: Int32Array;

  constructor(private readonly machine: Machine) {
    this.patterns = new Patterns(machine, 2);
    [this.usual, this.restless, this.wild, this.calm, this.guided] = range(5).map(
      () => new Int32Array(machine.inputs + 1),
    );
    const { random } = this.patterns;
    this.even = new Int32Array(machine.inputs + OFFSETS).map(random);
    this.rare = this.even.map(() => random() & random() & random());
  }

  /** A new run of at most so many steps. */
  *explore(steps: number): Generator<void, Run | undefined> {
    this.guided.fill(0);
    return yield* this.simulate(steps, []);
  }

  /** A run like the given one, and no longer. */
  *vary(run: Run): Generator<void, Run | undefined> {
    const { random } = this.patterns;
    const below = (bound: number): number => (random() >>> 1) % bound;
    const from = 1 + below(run.length - 1);
    const guide = run.toSpliced(from, below(1 + ((run.length - from) >> below(6))));
    this.guided.fill(-1);
    for (let bit = 1; bit < 32; bit++)
      for (let count = 1 + (this.machine.inputs >> (1 + (bit >> 2))); count > 0; count--)
        this.guided[below(this.guided.length)] &= ~(1 << bit);
    return yield* this.simulate(guide.length, guide);
  }

  /** Neighbouring inputs are often one bus, so they tend to be drawn alike. */
  private drawHabits(): void {
    const { usual, restless, wild, calm, fittest } = this;
    const { random } = this.patterns;
    for (let input = 1; input < usual.length; input++) {
      const fresh = input === 1 ? -1 : (random() & random() & random()) | 0x55555555;
      const inherited = fittest === 0 ? 0 : HEIRS & ~(random() & random() & random() & random());
      const draw = (habits: Int32Array, word: number): void => {
        const own = (habits[input - 1] & ~fresh) | (word & fresh);
        habits[input] = habits[input] & fittest ? own | inherited : own & ~inherited;
      };
      draw(usual, random() & (random() | 0xffff) & (random() | 0xffffff));
      draw(restless, random() | (random() & 0x0f0f0f0f));
      draw(wild, random() | (random() & 0x33333333));
      draw(calm, random());
    }
  }

  private drawInputs(ones: readonly number[]): void {
    const { usual, restless, wild, calm, guided, even, rare } = this;
    const { words, random } = this.patterns;
    const [evenAt, rareAt, calmAt] = range(3).map(() => random() & (OFFSETS - 1));
    for (let input = 1; input < usual.length; input++) {
      const seldom = rare[rareAt + input] & (~calm[input] | rare[calmAt + input]);
      const flips = restless[input] & even[evenAt + input] & (wild[input] | seldom);
      words[input] = (usual[input] ^ flips) & ~guided[input];
    }
    for (const input of ones) words[input] |= guided[input];
  }

  /** Marks for each latch the patterns in which it is about to change. */
  private noteChanges(changed: Int32Array): void {
    const { patterns } = this;
    this.machine.latches.forEach(
      ({ current, next }, index) => (changed[index] |= patterns.word(current) ^ patterns.word(next)),
    );
  }

  private *simulate(steps: number, guide: Run): Generator<void, Run | undefined> {
    const { patterns } = this;
    const { inputs } = this.machine;
    const history: Int32Array[] = [];
    const changed = new Int32Array(this.machine.latches.length);
    this.drawHabits();
    patterns.restart();
    for (let step = 0; step < steps; step++) {
      this.drawInputs(guide[step] ?? []);
      patterns.settle();
      history.push(patterns.words.slice(0, inputs + 1));
      const hits = patterns.hits();
      // The highest pattern has strayed furthest from the guide.
      if (hits !== 0) return history.map((kept) => inputsOf(kept, inputs, 1 << (31 - Math.clz32(hits))));
      // What the first step changes is mostly start values.
      if (step > 0) this.noteChanges(changed);
      patterns.tick();
      yield;
    }
    const scores = range(32).map((bit) => changed.reduce((count, word) => count + ((word >>> bit) & 1), 0));
    this.fittest = 1 << cheapest(range(32), (bit) => -scores[bit]);
    return undefined;
  }
}

export function* simulateSwarm(machine: Machine, blackboard: Blackboard): Coroutine {
  const swarm = new Swarm(machine);
  const most = Math.min(MOST_STEPS, MOST_WORDS_KEPT / (machine.inputs + 1));
  let latest: Run | undefined;
  for (let round = 1; round <= ROUNDS; round++) {
    if (blackboard.run && blackboard.run.length < (latest?.length ?? Infinity)) latest = blackboard.run;
    // Each length gets the same time: a round is twice as long, half as often.
    const steps = Math.min(latest?.length ?? FEWEST_STEPS * (round & -round), most);
    const run = yield* latest && latest.length > 1 && round % 4 > 0 ? swarm.vary(latest) : swarm.explore(steps);
    if (run) blackboard.note({ run: (latest = run) }, 'sat');
  }
}

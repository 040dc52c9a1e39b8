import { partition, range } from '../../base/collections.js';
import { Graph, valueOf, ZERO, type Literal } from '../../gates/graph.js';
import type { Run } from '../../gates/system.js';
import type { Classes } from './classes.js';
import { Clausal } from '../clausal.js';
import type { Patterns } from '../patterns.js';

const STEPS_AFTER_A_COUNTEREXAMPLE = 2;
const NEAR_VARIABLES = 24;

/** Consecutive steps of a machine in one graph, with a solver of their own. */
export class Unrolling {
  private readonly graph: Graph;
  private readonly clausal: Clausal;
  private readonly start: readonly Literal[];
  /** For each step, the literal of each of the machine's nodes. */
  private readonly frames: Int32Array[] = [];
  private isConstrained = false;

  constructor(
    private readonly patterns: Patterns,
    fromStart: boolean,
    private readonly conflicts: number,
  ) {
    const graph = (this.graph = new Graph(patterns.machine.graph.budget));
    this.clausal = new Clausal(graph);
    this.start = patterns.machine.latches.map(() => (fromStart ? ZERO : graph.input()));
  }

  /** A run that makes a target 1 in the last step. Nothing if there is none, or null if that is too hard to tell. */
  runTo(target: Literal, conflicts: number): Run | undefined | null {
    const { clausal, frames } = this;
    const literal = valueOf(frames.at(-1)!, target);
    const isReached = literal !== ZERO && clausal.solver.solve([clausal.literal(literal)], { conflicts });
    if (!isReached) return isReached === undefined ? null : undefined;
    const inputs = range(this.patterns.machine.inputs).map((input) => input + 1);
    return frames.map((frame) => inputs.filter((input) => clausal.value(frame[input] >> 1) > 0));
  }

  /** Adds a step in which the classes are taken to hold. */
  assume(classes: Classes): void {
    const { clausal } = this;
    const frame = this.newFrame();
    for (let node = 1; node < frame.length; node++) {
      const leader = classes.leaderOf(node);
      const own = (frame[node] = this.literalAt(frame, node));
      if (leader === undefined || (frame[node] = valueOf(frame, leader)) === own) continue;
      const [one, other] = [clausal.literal(own), clausal.literal(frame[node])];
      clausal.solver.add([one, other ^ 1]);
      clausal.solver.add([one ^ 1, other]);
      this.isConstrained = true;
    }
  }

  /** Adds a step, and splits the classes until they hold in it. */
  *check(classes: Classes): Generator<void> {
    const frame = this.newFrame();
    for (let node = 1; node < frame.length; node++) {
      frame[node] = this.literalAt(frame, node);
      for (
        let leader = classes.leaderOf(node);
        leader !== undefined && valueOf(frame, leader) !== frame[node];
        leader = classes.leaderOf(node)
      ) {
        const differs = this.canDiffer(frame[node], valueOf(frame, leader));
        if (differs === false) frame[node] = valueOf(frame, leader);
        else if (differs) this.refute(classes);
        if (differs !== false && classes.leaderOf(node) === leader) classes.release(node);
        yield;
      }
    }
  }

  private newFrame(): Int32Array {
    const { inputs, latches, graph } = this.patterns.machine;
    const previous = this.frames.at(-1);
    const frame = graph.budget.integers(graph.size);
    for (let input = 1; input <= inputs; input++) frame[input] = this.graph.input();
    latches.forEach(
      ({ current, next }, index) => (frame[current >> 1] = previous ? valueOf(previous, next) : this.start[index]),
    );
    this.frames.push(frame);
    return frame;
  }

  private literalAt(frame: Int32Array, node: number): Literal {
    const { graph } = this.patterns.machine;
    return graph.isGate(node)
      ? this.graph.and(valueOf(frame, graph.left(node)), valueOf(frame, graph.right(node)))
      : frame[node];
  }

  private canDiffer(own: Literal, leader: Literal): boolean | undefined {
    const { clausal, conflicts } = this;
    const { solver } = clausal;
    const [one, other] = [clausal.literal(own), clausal.literal(leader)];
    const cone = clausal.domain([one, other]);
    // Most proofs need only the few gates since the last merge.
    for (let index = 0; index < Math.min(NEAR_VARIABLES, cone.length); index++)
      solver.favour(cone[index], 2 - index / NEAR_VARIABLES);
    for (let flip = 0; flip < 2; flip++) {
      // An answer within the cone ignores some assumed equalities, so only its "no" is final.
      let differs = solver.solve([other ^ flip, one ^ flip ^ 1], { conflicts, domain: cone });
      if (differs && this.isConstrained) differs = solver.solve([other ^ flip, one ^ flip ^ 1], { conflicts });
      if (differs !== false) return differs;
      solver.add([other ^ flip ^ 1, one ^ flip]);
    }
    return false;
  }

  /**
   * Splits the classes by the solver's counterexample. A latch that this sets free is then inverted and the same is tried
   * again, which frees all the bits of a counter in one go and not one a round.
   */
  private refute(classes: Classes): void {
    const { latches } = this.patterns.machine;
    const inverted = new Set<number>();
    const isFollower = (index: number): boolean => classes.leaderOf(latches[index].current >> 1) !== undefined;
    for (let followers = [...latches.keys()].filter(isFollower); ;) {
      this.replay(classes, inverted);
      const [still, freed] = partition(followers, isFollower);
      if (freed.length === 0 || !this.isConstrained) return;
      for (const index of freed) inverted.add(index);
      followers = still;
    }
  }

  /**
   * Simulates the counterexample, its neighbours, and what may follow them. In an induction a neighbour may also start
   * elsewhere, if the classes hold in its first steps.
   */
  private replay(classes: Classes, inverted: ReadonlySet<number>): void {
    const { patterns, clausal, frames } = this;
    const { words, random, machine } = patterns;
    const { inputs, latches } = machine;
    const pick = (count: number): number => (random() >>> 1) % count;
    const wordOf = (literal: Literal): number =>
      literal === ZERO ? 0 : clausal.value(literal >> 1) === 0 ? random() : -Number(clausal.value(literal >> 1) > 0);
    const flips = new Int32Array(latches.length);
    for (const index of inverted) flips[index] = -1;
    for (let bit = 1; bit < 32 && this.isConstrained; bit++)
      for (let count = 0; count < 1 << (bit >> 2); count++) flips[pick(latches.length)] ^= 1 << bit;
    latches.forEach(({ current }, index) => {
      const leader = this.isConstrained ? classes.leaderOf(current >> 1) : undefined;
      words[current >> 1] = leader === undefined ? wordOf(this.start[index]) ^ flips[index] : patterns.word(leader);
    });
    let valid = -1;
    frames.forEach((frame, step) => {
      const isLast = step === frames.length - 1;
      if (step > 0) patterns.tick();
      for (let input = 1; input <= inputs; input++) words[input] = wordOf(frame[input]);
      for (let bit = 1; bit < 32 && isLast && inputs > 0; bit++) words[1 + pick(inputs)] ^= 1 << bit;
      patterns.settle();
      if (this.isConstrained && !isLast) valid &= classes.holding();
    });
    if (valid === 0) return;
    patterns.keepOnly(valid);
    classes.refine();
    for (let splits = -1; latches.length > 0 && splits !== classes.splits;) {
      splits = classes.splits;
      wander(patterns, classes, STEPS_AFTER_A_COUNTEREXAMPLE);
    }
  }
}

export function wander(patterns: Patterns, classes: Classes, steps: number): void {
  for (let step = 0; step < steps; step++) {
    patterns.tick();
    patterns.randomInputs();
    patterns.settle();
    classes.refine();
  }
}

// Finds nodes that are always equal, and merges them. Simulation proposes classes, and the solver checks them in
// topological order, so that each proof builds on the merges below it. With latches, the classes are proved by
// induction (van Eijk): they hold in the first steps, and in any step after so many in which they hold.

import { range } from '../base/collections.js';
import type { Blackboard, Coroutine } from '../gates/blackboard.js';
import { Graph, valueOf, ZERO, type Literal } from '../gates/graph.js';
import { rebuilt, type Machine } from '../gates/machine.js';
import type { Run } from '../gates/system.js';
import { Classes } from './classes.js';
import { Clausal } from './clausal.js';
import { Patterns } from './patterns.js';

const STEPS_AFTER_A_COUNTEREXAMPLE = 4;
const NEAR_VARIABLES = 24;
const CONFLICTS_AT_A_TIME = 300;
const MOST_NODES_UNROLLED = 20_000_000;

/** Consecutive steps of a machine in one graph, with a solver of their own. */
class Steps {
  private readonly graph: Graph;
  private readonly clausal: Clausal;
  private readonly start: readonly Literal[];
  /** For each step, the literal of each of the machine's nodes. */
  private readonly frames: Int32Array[] = [];
  private isConstrained = false;

  constructor(
    private readonly patterns: Patterns,
    private readonly classes: Classes,
    fromStart: boolean,
    private readonly conflicts: number,
  ) {
    const graph = (this.graph = new Graph(patterns.machine.graph.budget));
    this.clausal = new Clausal(graph);
    this.start = patterns.machine.latches.map(() => (fromStart ? ZERO : graph.input()));
  }

  /** Adds a step of which the classes say nothing. */
  skip(): void {
    const frame = this.newFrame();
    for (let node = 1; node < frame.length; node++) frame[node] = this.literalAt(frame, node);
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
  assume(): void {
    const { clausal } = this;
    const frame = this.newFrame();
    for (let node = 1; node < frame.length; node++) {
      const leader = this.classes.leaderOf(node);
      const own = (frame[node] = this.literalAt(frame, node));
      if (leader === undefined || (frame[node] = valueOf(frame, leader)) === own) continue;
      const [one, other] = [clausal.literal(own), clausal.literal(frame[node])];
      clausal.solver.add([one, other ^ 1]);
      clausal.solver.add([one ^ 1, other]);
      this.isConstrained = true;
    }
  }

  /** Adds a step, and splits the classes until they hold in it. */
  *check(): Generator<void> {
    const { classes } = this;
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
        else if (differs) this.replay();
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
      solver.activity.bump(cone[index], 2 - index / NEAR_VARIABLES);
    for (let flip = 0; flip < 2; flip++) {
      // An answer within the cone ignores some assumed equalities, so only its "no" is final.
      let differs = solver.solve([other ^ flip, one ^ flip ^ 1], { conflicts, domain: cone });
      if (differs && this.isConstrained) differs = solver.solve([other ^ flip, one ^ flip ^ 1], { conflicts });
      if (differs !== false) return differs;
      solver.add([other ^ flip ^ 1, one ^ flip]);
    }
    return false;
  }

  /** Simulates the solver's counterexample, its neighbours, and what may follow them, and splits the classes. */
  private replay(): void {
    const { patterns, clausal, frames } = this;
    const { words, random, machine } = patterns;
    const wordOf = (literal: Literal): number =>
      literal === ZERO ? 0 : clausal.value(literal >> 1) === 0 ? random() : -Number(clausal.value(literal >> 1) > 0);
    machine.latches.forEach(({ current }, index) => (words[current >> 1] = wordOf(this.start[index])));
    frames.forEach((frame, step) => {
      if (step > 0) patterns.tick();
      for (let input = 1; input <= machine.inputs; input++) words[input] = wordOf(frame[input]);
      for (let bit = 1; bit < 32 && step === frames.length - 1 && machine.inputs > 0; bit++)
        words[1 + ((random() >>> 1) % machine.inputs)] ^= 1 << bit;
      patterns.settle();
    });
    this.classes.refine();
    if (machine.latches.length > 0) wander(patterns, this.classes, STEPS_AFTER_A_COUNTEREXAMPLE);
  }
}

function wander(patterns: Patterns, classes: Classes, steps: number): void {
  for (let step = 0; step < steps; step++) {
    patterns.tick();
    patterns.randomInputs();
    patterns.settle();
    classes.refine();
  }
}

/** Classes of the nodes that random runs do not tell apart, once their first `skipped` steps are over. */
function* simulated(machine: Machine, skipped: number): Generator<void, { patterns: Patterns; classes: Classes }> {
  const patterns = new Patterns(machine);
  const begin = (): void => {
    patterns.restart();
    for (let step = 0; step <= skipped; step++) {
      if (step > 0) patterns.tick();
      patterns.randomInputs();
      patterns.settle();
    }
  };
  if (skipped > 0) begin();
  else patterns.settle();
  const classes = new Classes(patterns);
  for (const steps of machine.latches.length === 0 ? [48] : [16, 16, 96]) {
    begin();
    classes.refine();
    wander(patterns, classes, steps);
    yield;
  }
  return { patterns, classes };
}

/**
 * The equalities that `depth` steps of induction prove, at up to `conflicts` each, for all steps after the first
 * `skipped`. The last round changes nothing, and is thus a check of the whole invariant by a fresh solver.
 */
function* provedClasses(machine: Machine, depth: number, conflicts: number, skipped: number): Generator<void, Classes> {
  const { patterns, classes } = yield* simulated(machine, skipped);
  const base = new Steps(patterns, classes, true, conflicts);
  for (let step = 0; step < skipped; step++) base.skip();
  for (let step = 0; step < (machine.latches.length === 0 ? 1 : depth); step++) yield* base.check();
  for (let splits = -1; machine.latches.length > 0 && splits !== classes.splits;) {
    splits = classes.splits;
    const induction = new Steps(patterns, classes, false, conflicts);
    for (let step = 0; step < depth; step++) induction.assume();
    yield* induction.check();
  }
  return classes;
}

/** The machine with the nodes merged that are equal in every step. */
export function* sweep(machine: Machine, depth: number, conflicts: number): Generator<void, Machine> {
  const { leaders } = yield* provedClasses(machine, depth, conflicts, 0);
  return rebuilt(rebuilt(machine, leaders));
}

/**
 * Two designs that start differently may fall into step after a reset. Equalities that hold only from then on cannot be
 * merged, but they prove targets once the first steps are cleared (Case, Mony, Baumgartner and Kanzelman, FMCAD 2009).
 */
export function* sweepLate(machine: Machine, blackboard: Blackboard, skipped: number, conflicts: number): Coroutine {
  const classes = yield* provedClasses(machine, 1, conflicts, skipped);
  const proved = [...machine.targets.keys()].filter(
    (index) => valueOf(classes.leaders, machine.targets[index]) === ZERO,
  );
  while (proved.length > 0 && blackboard.clear < skipped && !blackboard.run) yield;
  if (blackboard.clear >= skipped) blackboard.note({ proved }, 'sat');
}

/**
 * Bounded model checking that sweeps each step as it adds it. Two designs that differ only deep down then share all
 * their logic up to there, where a plain unrolling would leave the solver to find each equality again.
 */
export function* checkBoundedBySweeping(machine: Machine, blackboard: Blackboard): Coroutine {
  const { patterns, classes } = yield* simulated(machine, 0);
  const steps = new Steps(patterns, classes, true, CONFLICTS_AT_A_TIME);
  for (let step = 0; step * machine.graph.size < MOST_NODES_UNROLLED; step++) {
    yield* steps.check();
    for (const target of blackboard.clear > step ? [] : machine.targets) {
      let run: Run | undefined | null;
      while ((run = steps.runTo(target, CONFLICTS_AT_A_TIME)) === null && blackboard.clear <= step) yield;
      if (run) return blackboard.note({ run }, 'sat');
    }
    blackboard.note({ clear: step + 1 }, 'sat');
    yield;
  }
}

// Property-directed reachability (Bradley's IC3, as Eén, Mishchenko and Brayton lay it out).

import { InternalError } from '../base/errors.js';
import type { Literal } from '../gates/graph.js';
import type { Blackboard, Coroutine } from '../gates/blackboard.js';
import { withOneTarget, type Machine } from '../gates/machine.js';
import { Frames, holdsAtStart, subsumes } from './frames.js';
import { Lifter, type StateCube } from './lift.js';

/** States from which `inputs`, and then those of the obligations after it, lead to the target. */
interface Obligation {
  readonly cube: StateCube;
  readonly inputs: readonly number[];
  readonly after?: Obligation;
}

const FAILED_DROPS_BEFORE_GIVING_UP = 12;

/** Checks with a fresh solver that the states outside the cubes are an inductive invariant that excludes the target. */
function* certify(machine: Machine, invariant: readonly StateCube[]): Coroutine {
  const frames = new Frames(machine);
  frames.extend();
  for (const cube of invariant) frames.block(cube, 1);
  let isBroken = invariant.some(holdsAtStart) || (yield* frames.allows(1, machine.targets));
  for (const cube of invariant)
    isBroken ||= yield* frames.allows(
      1,
      cube.map((literal) => frames.next(literal)),
    );
  if (isBroken) throw new InternalError('an invariant failed its check');
}

class Induction {
  private readonly frames: Frames;
  private readonly lifter: Lifter;
  /** How much each latch has figured in blocked cubes lately. */
  private readonly popularity: Float64Array;
  private weight = 1;

  constructor(
    private readonly machine: Machine,
    private readonly blackboard: Blackboard,
  ) {
    this.frames = new Frames(machine);
    this.lifter = new Lifter(machine);
    this.popularity = new Float64Array(machine.graph.size);
  }

  *search(): Coroutine {
    const { frames, blackboard, machine } = this;
    for (;;) {
      while (yield* frames.allows(frames.last, machine.targets)) {
        if (!(yield* this.discharge(this.obligation(machine.targets)))) continue;
        if (blackboard.run!.length <= frames.last + 1) return;
      }
      blackboard.note({ clear: frames.last + 1 }, 'sat');
      frames.extend();
      const stable = yield* this.propagate();
      if (stable === undefined) continue;
      yield* certify(machine, frames.blocked.slice(stable).flat());
      return blackboard.note({ safe: true }, 'sat');
    }
  }

  private obligation(goals: readonly Literal[], after?: Obligation): Obligation {
    return { ...this.lifter.lift(goals, (node) => this.frames.clausal.value(node) > 0, this.popularity), after };
  }

  /** Blocks the obligation in the last frame, or returns true if it has found a run instead. */
  private *discharge(first: Obligation): Generator<void, boolean> {
    const { frames, blackboard } = this;
    const queues: Obligation[][] = frames.blocked.map(() => []);
    queues[frames.last].push(first);
    for (let frame = frames.last; frame <= frames.last;) {
      const obligation = queues[frame].at(-1);
      if (!obligation) {
        frame++;
        continue;
      }
      const { cube } = obligation;
      if (holdsAtStart(cube)) {
        const run = [];
        for (let step: Obligation | undefined = obligation; step; step = step.after) run.push(step.inputs);
        blackboard.note({ run }, 'sat');
        return true;
      }
      yield;
      let until = frames.blockedUntil(cube, frame);
      if (until === undefined) {
        const core = yield* this.unreachablePart(cube, frame);
        if (!core) {
          queues[--frame].push(
            this.obligation(
              cube.map((literal) => frames.next(literal)),
              obligation,
            ),
          );
          continue;
        }
        until = yield* this.learn(yield* this.generalize(core, frame), frame);
      }
      queues[frame].pop();
      // Trying again later finds deep runs early, but not shortest ones.
      if (until < frames.last && !blackboard.run) queues[until + 1].push(obligation);
    }
    return false;
  }

  /** If no step from the frame before enters the cube: the part of it that this rests on. */
  private *unreachablePart(
    cube: StateCube,
    frame: number,
    assumeOutside = true,
  ): Generator<void, StateCube | undefined> {
    const { frames, popularity } = this;
    const goals = cube
      .toSorted((one, other) => popularity[other >> 1] - popularity[one >> 1])
      .map((literal) => frames.next(literal));
    if (yield* frames.allows(frame - 1, goals, assumeOutside ? cube : undefined)) return undefined;
    const isUsed = (literal: Literal): boolean =>
      frames.clausal.solver.core.has(frames.clausal.literal(frames.next(literal)));
    const core = cube.filter(isUsed);
    const leavesStart = holdsAtStart(core) ? cube.find((literal) => !(literal & 1)) : undefined;
    return leavesStart === undefined ? core : cube.filter((literal) => literal === leavesStart || isUsed(literal));
  }

  private *generalize(cube: StateCube, frame: number): Generator<void, StateCube> {
    const { popularity } = this;
    // A cube that is blocked one frame earlier is the likeliest to be blocked in the next one too.
    const parent = this.frames.blocked[frame - 1].find((other) => subsumes(other, cube));
    const pushed = parent && parent.length < cube.length && (yield* this.unreachablePart(parent, frame));
    if (pushed) return pushed;
    let failures = 0;
    for (const literal of cube.toSorted((one, other) => popularity[one >> 1] - popularity[other >> 1])) {
      const smaller = cube.filter((other) => other !== literal);
      if (smaller.length === cube.length || holdsAtStart(smaller)) continue;
      const core = yield* this.unreachablePart(smaller, frame);
      if (core) [cube, failures] = [core, 0];
      else if (++failures === FAILED_DROPS_BEFORE_GIVING_UP) break;
    }
    return cube;
  }

  /** Blocks the cube in as late a frame as it can be, and returns that. */
  private *learn(cube: StateCube, frame: number): Generator<void, number> {
    const { frames, popularity } = this;
    for (; frame < frames.last; frame++) {
      const core = yield* this.unreachablePart(cube, frame + 1);
      if (!core) break;
      cube = core;
    }
    frames.block(cube, frame);
    for (const literal of cube) popularity[literal >> 1] += this.weight;
    if ((this.weight *= 1.01) > 1e9) {
      popularity.forEach((value, node) => (popularity[node] = value / this.weight));
      this.weight = 1;
    }
    return frame;
  }

  /** Moves cubes to later frames, and returns a frame that is then the same as the next. */
  private *propagate(): Generator<void, number | undefined> {
    const { frames } = this;
    for (let frame = 1; frame < frames.last; frame++) {
      for (const cube of frames.blocked[frame].toSorted((one, other) => one.length - other.length)) {
        const core = frames.blocked[frame].includes(cube) && (yield* this.unreachablePart(cube, frame + 1, false));
        if (core) frames.block(core, frame + 1);
        yield;
      }
      if (frames.blocked[frame].length === 0) return frame;
    }
    return undefined;
  }
}

export function proveInductively(machine: Machine, blackboard: Blackboard): Coroutine {
  return new Induction(withOneTarget(machine), blackboard).search();
}

// Property-directed reachability (Bradley's IC3, as Eén, Mishchenko and Brayton lay it out).

import type { Blackboard, Coroutine } from '../../gates/blackboard.js';
import { violationLatches } from '../../gates/constraints.js';
import { ZERO, type Literal } from '../../gates/graph.js';
import { rebuilt, type Machine } from '../../gates/machine.js';
import { certify } from './certify.js';
import { Frames, holdsAtStart } from './frames.js';
import { ALWAYS, StepSolver, type StateCube } from './step-solver.js';

/** States from which `inputs`, and then those of the obligations after it, lead to the target. */
interface Obligation {
  readonly cube: StateCube;
  readonly inputs: readonly number[];
  readonly after?: Obligation;
}

const FAILED_DROPS_BEFORE_GIVING_UP = 12;
const GROWTH_OF_WEIGHT = 1.01;

class Induction {
  private readonly machine: Machine;
  private readonly solver: StepSolver;
  private readonly frames: Frames;
  /** The literals that say that no constraint was broken before this step, and that none is in it. */
  private readonly unbroken: readonly Literal[];
  private readonly constraints: readonly Literal[];
  /** For each literal over a latch, what must be true now for it to be true next. */
  private readonly nexts: Int32Array;
  /** How much each latch has figured in blocked cubes lately. */
  private readonly popularity: Float64Array;
  private weight = 1;

  constructor(
    original: Machine,
    private readonly blackboard: Blackboard,
  ) {
    const copy = original.targets.length === 1 ? original : rebuilt(original);
    const { graph, inputs, latches, targets } = copy;
    const violations = violationLatches(copy);
    this.machine =
      copy === original ? copy : { ...copy, targets: [graph.any(targets.filter((each) => each !== ZERO))] };
    this.unbroken = violations.map(({ current }) => current ^ 1);
    this.constraints = violations.map(({ next }) => next ^ 1);
    this.solver = new StepSolver(this.machine, [...this.unbroken, ...this.constraints]);
    this.frames = new Frames(this.solver, graph.budget);
    this.popularity = new Float64Array(inputs + latches.length + 1);
    this.nexts = new Int32Array(this.popularity.length * 2);
    for (const { current, next } of latches) {
      this.nexts[current] = next;
      this.nexts[current ^ 1] = next ^ 1;
    }
  }

  *search(): Coroutine {
    const { frames, blackboard, machine, solver } = this;
    for (;;) {
      while (solver.ask(frames.last, machine.targets) ?? (yield* this.answer())) {
        if (!(yield* this.discharge(this.obligation(machine.targets)))) continue;
        if (blackboard.run!.length <= frames.last + 1) return;
      }
      const isSafe = solver.reach === ALWAYS;
      blackboard.note({ clear: frames.last + 1 }, 'sat');
      frames.extend();
      const stable = isSafe ? frames.last : yield* this.propagate();
      if (stable === undefined) continue;
      const invariant = [...frames.lemmas.slice(stable).flat(), ...frames.lasting];
      yield* certify(
        machine,
        invariant.map(({ cube }) => [...cube, ...this.unbroken]),
      );
      return blackboard.note({ safe: true }, 'sat');
    }
  }

  /** Goes on with a hard question. */
  private *answer(): Generator<void, boolean> {
    for (;;) {
      yield;
      const answer = this.solver.resume();
      if (answer !== undefined) return answer;
    }
  }

  private obligation(goals: readonly Literal[], after?: Obligation): Obligation {
    const { values } = this.solver;
    const inputs: number[] = [];
    for (let input = 1; input <= this.machine.inputs; input++) if (values[input * 2] > 0) inputs.push(input);
    return { cube: this.lifted(goals), inputs, after };
  }

  /** After a "yes": states in which the same inputs meet the goals and the constraints. */
  private lifted(goals: readonly Literal[]): StateCube {
    return this.solver.lift(goals.concat(this.constraints)).filter((literal) => !this.unbroken.includes(literal));
  }

  private entering(cube: StateCube): Literal[] {
    return cube.map((literal) => this.nexts[literal]);
  }

  /** Blocks the obligation in the last frame, or returns true if it has found a run instead. */
  private *discharge(first: Obligation): Generator<void, boolean> {
    const { frames, blackboard } = this;
    const queues: Obligation[][] = frames.lemmas.map(() => []);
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
        if (this.isEntered(cube, frame) ?? (yield* this.answer())) {
          queues[--frame].push(this.obligation(this.entering(cube), obligation));
          continue;
        }
        until = yield* this.learn(this.core(cube), frame, true);
      }
      queues[frame].pop();
      // Trying again later finds deep runs early, but not shortest ones.
      if (until < frames.last && !blackboard.run) queues[until + 1].push(obligation);
    }
    return false;
  }

  /** Asks whether a step from the frame before enters the cube. */
  private isEntered(cube: StateCube, frame: number, fromOutside = true): boolean | undefined {
    const { nexts, popularity } = this;
    const goals = cube.slice();
    // By insertion, as cubes are short.
    for (let index = 1; index < goals.length; index++) {
      const literal = goals[index];
      let at = index;
      for (; at > 0 && popularity[goals[at - 1] >> 1] < popularity[literal >> 1]; at--) goals[at] = goals[at - 1];
      goals[at] = literal;
    }
    for (let index = 0; index < goals.length; index++) goals[index] = nexts[goals[index]];
    return this.solver.ask(frame - 1, goals, fromOutside ? cube : undefined);
  }

  /** After a "no": the part of the cube that this rests on. */
  private core(cube: StateCube): StateCube {
    const { solver, nexts } = this;
    const core = cube.filter((literal) => solver.needs(nexts[literal]));
    if (!holdsAtStart(core)) return core;
    const leavesStart = cube.find((literal) => !(literal & 1));
    return cube.filter((literal) => literal === leavesStart || core.includes(literal));
  }

  /** After a "no": the last frame in which the cube is then blocked. */
  private get reach(): number {
    const { reach } = this.solver;
    return reach === ALWAYS ? reach : Math.min(reach + 1, this.frames.last);
  }

  /** After a "no": drops what literals it can, blocks the rest in as late a frame as it can be, and returns that. */
  private *learn(cube: StateCube, frame: number, takesHelp: boolean): Generator<void, number> {
    const { frames, popularity } = this;
    let until = this.reach;
    // A cube that is blocked one frame earlier is the likeliest to be blocked in the next one too.
    const parent = frames.covering(cube, frame - 1)?.cube ?? cube;
    if (parent.length < cube.length && !(this.isEntered(parent, frame) ?? (yield* this.answer()))) {
      cube = this.core(parent);
      until = this.reach;
    } else {
      const needed: Literal[] = [];
      let failures = 0;
      for (const literal of cube.toSorted((one, other) => popularity[one >> 1] - popularity[other >> 1])) {
        if (!cube.includes(literal)) continue;
        const rest = cube.filter((other) => other !== literal);
        const smaller = yield* this.unreachablePart(rest, frame, needed, takesHelp);
        if (smaller) {
          cube = smaller;
          until = this.reach;
          failures = 0;
        } else if (++failures === FAILED_DROPS_BEFORE_GIVING_UP) break;
        else needed.push(literal);
      }
    }
    while (until < frames.last && !(this.isEntered(cube, until + 1) ?? (yield* this.answer()))) {
      cube = this.core(cube);
      until = this.reach;
    }
    frames.block(cube, until);
    this.favour(cube);
    return until;
  }

  /**
   * A part of the cube that no step from outside it enters, with the `needed` literals. A state that does enter is
   * often unreachable itself, and is then blocked first (Hassan, Bradley and Somenzi, "Better generalization in IC3",
   * FMCAD 2013). Otherwise any such part must hold that state too, so the literals that it breaks can go.
   */
  private *unreachablePart(
    cube: StateCube,
    frame: number,
    needed: readonly Literal[],
    takesHelp: boolean,
  ): Generator<void, StateCube | undefined> {
    for (let isHelped = false; !holdsAtStart(cube);) {
      if (!(this.isEntered(cube, frame) ?? (yield* this.answer()))) return this.core(cube);
      const { values } = this.solver;
      const joined = cube.filter((literal) => values[literal] > 0);
      if (takesHelp && !isHelped && frame > 1) {
        const before = this.lifted(this.entering(cube));
        if (!holdsAtStart(before) && !(this.isEntered(before, frame - 1) ?? (yield* this.answer()))) {
          yield* this.learn(this.core(before), frame - 1, false);
          isHelped = true;
          continue;
        }
      }
      if (needed.some((literal) => cube.includes(literal) && !joined.includes(literal))) break;
      cube = joined;
      isHelped = false;
    }
    return undefined;
  }

  private favour(cube: StateCube): void {
    const { popularity, solver, machine } = this;
    for (const literal of cube) solver.setCost(literal >> 1, 1 / (1 + (popularity[literal >> 1] += this.weight)));
    if ((this.weight *= GROWTH_OF_WEIGHT) < 1e9) return;
    for (let latch = machine.inputs + 1; latch < popularity.length; latch++)
      solver.setCost(latch, 1 / (1 + (popularity[latch] /= this.weight)));
    this.weight = 1;
  }

  /** Moves cubes to later frames, and returns a frame that is then the same as the next. */
  private *propagate(): Generator<void, number | undefined> {
    const { frames } = this;
    for (let frame = 1; frame < frames.last; frame++) {
      for (const lemma of frames.lemmas[frame].toSorted((one, other) => one.cube.length - other.cube.length)) {
        if (lemma.frame !== frame || frames.isObstructed(lemma)) continue;
        if (this.isEntered(lemma.cube, frame + 1, false) ?? (yield* this.answer()))
          frames.obstruct(lemma, this.nexts.length);
        else {
          const core = this.core(lemma.cube);
          frames.block(core, this.reach, core.length === lemma.cube.length ? lemma : undefined);
        }
        yield;
      }
      if (frames.lemmas[frame].length === 0) return frame;
    }
    return undefined;
  }
}

export function proveInductively(machine: Machine, blackboard: Blackboard): Coroutine {
  return new Induction(machine, blackboard).search();
}

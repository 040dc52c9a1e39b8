// The frames of property-directed reachability. Frame `k` holds every state that at most `k` steps reach, and is given
// by the cubes that are blocked at `k` or later. One solver has them all, each frame behind a switch.

import type { Literal } from '../gates/graph.js';
import { fanoutsOf, type Machine } from '../gates/machine.js';
import { Clausal } from './clausal.js';
import type { StateCube } from './lift.js';

/** Every latch starts at 0. */
export function holdsAtStart(cube: StateCube): boolean {
  return cube.every((literal) => literal & 1);
}

export function subsumes(small: StateCube, large: StateCube): boolean {
  let at = 0;
  for (let index = 0; index < small.length; index++) {
    while (at < large.length && large[at] < small[index]) at++;
    if (large[at] !== small[index]) return false;
  }
  return true;
}

export class Frames {
  /** The cubes whose last frame is `k`. */
  readonly blocked: StateCube[][] = [];
  readonly clausal: Clausal;
  private readonly switches: number[] = [];
  /** The variables of the latches that some blocked cube mentions. */
  private readonly mentioned: number[] = [];
  private readonly isMentioned: Uint8Array;

  constructor(private readonly machine: Machine) {
    this.clausal = new Clausal(machine.graph, Array.from(fanoutsOf(machine)));
    this.isMentioned = new Uint8Array(machine.graph.size);
    this.extend();
    for (const { current } of machine.latches)
      this.clausal.solver.add([this.switches[0] ^ 1, this.clausal.literal(current) ^ 1]);
  }

  get last(): number {
    return this.blocked.length - 1;
  }

  extend(): void {
    const { solver } = this.clausal;
    this.blocked.push([]);
    this.switches.push(solver.newLiteral());
  }

  /** What must be true now for a literal over a latch to be true next. */
  next(literal: Literal): Literal {
    return this.machine.latches[(literal >> 1) - this.machine.inputs - 1].next ^ (literal & 1);
  }

  block(cube: StateCube, frame: number): void {
    const { clausal, blocked } = this;
    for (let earlier = 1; earlier <= frame; earlier++) {
      this.machine.graph.budget.spend(1 + (blocked[earlier].length >> 1));
      if (blocked[earlier].some((other) => subsumes(cube, other)))
        blocked[earlier] = blocked[earlier].filter((other) => !subsumes(cube, other));
    }
    blocked[frame].push(cube);
    for (const literal of cube) {
      if (!this.isMentioned[literal >> 1]) this.mentioned.push(clausal.literal(literal) >> 1);
      this.isMentioned[literal >> 1] = 1;
    }
    clausal.solver.add([this.switches[frame] ^ 1, ...cube.map((literal) => clausal.literal(literal) ^ 1)]);
  }

  /** The last frame in which the cube is known to be blocked, if that is `from` or later. */
  blockedUntil(cube: StateCube, from: number): number | undefined {
    for (let frame = this.last; frame >= from; frame--) {
      this.machine.graph.budget.spend(1 + (this.blocked[frame].length >> 1));
      if (this.blocked[frame].some((other) => subsumes(other, cube))) return frame;
    }
    return undefined;
  }

  /** Whether the goals can be true in a state of the frame, perhaps one `outside` a cube. */
  *allows(frame: number, goals: readonly Literal[], outside?: StateCube): Generator<void, boolean> {
    const { clausal } = this;
    const { solver } = clausal;
    const wanted = goals.map((goal) => clausal.literal(goal));
    const excluded = outside?.map((literal) => clausal.literal(literal) ^ 1) ?? [];
    const assumptions = frame === 0 ? [this.switches[0]] : this.switches.slice(frame);
    if (this.spent >= 0) solver.add([this.spent ^ 1]);
    this.spent = outside ? solver.newLiteral() : -1;
    if (outside) {
      solver.add([this.spent ^ 1, ...excluded]);
      assumptions.push(this.spent);
    }
    const domain = clausal.domain([...wanted, ...excluded], this.mentioned);
    for (;;) {
      const answer = solver.solve([...assumptions, ...wanted], { domain, conflicts: 300 });
      if (answer !== undefined) return answer;
      yield;
    }
  }

  /** The switch of the last question's own clause, to be turned off for good before the next. */
  private spent = -1;
}

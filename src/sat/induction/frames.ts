// The frames of property-directed reachability. Frame `k` holds every state that at most `k` steps reach, and is given
// by the cubes that are blocked at `k` or later.

import type { Budget } from '../../base/budget.js';
import { ALWAYS, NEVER, type StateCube, type StepSolver } from './step-solver.js';

export interface Lemma {
  readonly cube: StateCube;
  /** A bit for each literal, which rules out most subsumptions at once. */
  readonly signature: number;
  readonly handle: number;
  /** The last in which the cube is blocked; `NEVER` once a smaller cube has taken its place. */
  frame: number;
  /** A state of that frame with a step into the cube. While it is one, the lemma cannot move on. */
  obstacle?: { readonly values: Int8Array; checked: number };
}

/** Every latch starts at 0. */
export function holdsAtStart(cube: StateCube): boolean {
  return cube.every((literal) => literal & 1);
}

function signatureOf(cube: StateCube): number {
  let signature = 0;
  for (let index = 0; index < cube.length; index++) signature |= 1 << (cube[index] % 29);
  return signature;
}

function subsumes(small: StateCube, large: StateCube): boolean {
  let at = 0;
  for (let index = 0; index < small.length; index++) {
    while (at < large.length && large[at] < small[index]) at++;
    if (at === large.length || large[at] !== small[index]) return false;
  }
  return true;
}

export class Frames {
  /** The lemmas whose last frame is `k`. */
  readonly lemmas: Lemma[][] = [[]];
  /** Those that hold in all frames. */
  readonly lasting: Lemma[] = [];
  /** Every lemma, each time that it came to a frame. */
  private readonly history: Lemma[] = [];

  constructor(
    private readonly solver: StepSolver,
    private readonly budget: Budget,
  ) {}

  get last(): number {
    return this.lemmas.length - 1;
  }

  extend(): void {
    this.lemmas.push([]);
  }

  /** `frame` is at most the last, or `ALWAYS`. `known` may be a lemma with this very cube. */
  block(cube: StateCube, frame: number, known?: Lemma): void {
    const { lemmas, solver } = this;
    const signature = signatureOf(cube);
    for (let earlier = known?.frame ?? 1; earlier <= Math.min(frame, this.last); earlier++) {
      const list = lemmas[earlier];
      let kept = 0;
      for (let index = 0; index < list.length; index++) {
        const other = list[index];
        if ((signature & ~other.signature) !== 0 || !subsumes(cube, other.cube)) list[kept++] = other;
        else solver.moveLemma(other.handle, (other.frame = other === known ? frame : NEVER));
      }
      this.budget.spend(1 + (kept >> 3));
      if (kept < list.length) list.length = kept;
    }
    const lemma = known ?? { cube, signature, handle: solver.addLemma(cube, frame), frame, obstacle: undefined };
    lemma.obstacle = undefined;
    (frame === ALWAYS ? this.lasting : lemmas[frame]).push(lemma);
    this.history.push(lemma);
  }

  /** A lemma of the frame whose cube holds all the states of this one. */
  covering(cube: StateCube, frame: number): Lemma | undefined {
    const list = frame === ALWAYS ? this.lasting : this.lemmas[frame];
    const absent = ~signatureOf(cube);
    this.budget.spend(1 + (list.length >> 3));
    for (let index = 0; index < list.length; index++)
      if ((list[index].signature & absent) === 0 && subsumes(list[index].cube, cube)) return list[index];
    return undefined;
  }

  /** The last frame in which the cube is known to be blocked, if that is `from` or later. */
  blockedUntil(cube: StateCube, from: number): number | undefined {
    if (this.covering(cube, ALWAYS)) return ALWAYS;
    for (let frame = this.last; frame >= from; frame--) if (this.covering(cube, frame)) return frame;
    return undefined;
  }

  /** Notes the solver's values for the literals below `end` as the reason why a lemma stays where it is. */
  obstruct(lemma: Lemma, end: number): void {
    lemma.obstacle = { values: this.solver.values.slice(0, end), checked: this.history.length };
  }

  /** Whether the obstacle is certainly still in the lemma's frame, which saves asking. */
  isObstructed(lemma: Lemma): boolean {
    const { history } = this;
    const { obstacle, frame } = lemma;
    if (!obstacle) return false;
    const { values } = obstacle;
    this.budget.spend((history.length - obstacle.checked) >> 2);
    for (; obstacle.checked < history.length; obstacle.checked++) {
      const { cube, frame: until } = history[obstacle.checked];
      if (until < frame) continue;
      let at = 0;
      while (at < cube.length && values[cube[at]] >= 0) at++;
      if (at === cube.length) return false;
    }
    return true;
  }
}

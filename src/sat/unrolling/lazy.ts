// A timeline in which a gate gets clauses only at the steps where a question needs it, and none if
// what is known of its leaves makes it a constant or a copy of one of them.

import { range } from '../../base/collections.js';
import { violationLatches } from '../../gates/constraints.js';
import { ONE, ZERO, type Literal } from '../../gates/graph.js';
import type { Machine } from '../../gates/machine.js';
import type { Run } from '../../gates/system.js';
import { definitionsOf, type Definitions } from '../definitions.js';
import { SatSolver } from '../solver.js';
import type { Timeline } from './timeline.js';

const UNKNOWN = -1;
const MOST_VARIABLES = 2_000_000;
const MOST_NODES = 40_000_000;

/** Only the runs that keep the machine's constraints in every step count. */
export class LazyTimeline implements Timeline {
  readonly solver: SatSolver;
  private readonly definitions: Definitions;
  private readonly violations: Machine['latches'];
  /** For each step, the solver's literal for each node. Its `ZERO` and `ONE` are the graph's. */
  private readonly steps: Int32Array[] = [];
  private readonly clause: number[] = [];

  /** The first step is from the start state, or else from any. */
  constructor(
    private readonly machine: Machine,
    private readonly isFromStart: boolean,
  ) {
    this.definitions = definitionsOf(machine);
    this.violations = violationLatches(machine);
    this.solver = new SatSolver(machine.graph.budget);
    this.solver.add([this.solver.newLiteral() ^ 1]);
  }

  get hasRoom(): boolean {
    return this.solver.variables < MOST_VARIABLES && this.steps.length * this.machine.graph.size < MOST_NODES;
  }

  extend(): void {
    const { graph, inputs, latches } = this.machine;
    const literals = graph.budget.integers(graph.size).fill(UNKNOWN, 1);
    if (this.steps.push(literals) === 1 && this.isFromStart)
      literals.fill(ZERO, inputs + 1, inputs + 1 + latches.length);
    for (const { current } of this.violations) literals[current >> 1] = ZERO;
    for (const { next } of this.violations) this.solver.add([this.literal(next) ^ 1]);
    graph.budget.spend(graph.size >> 3);
  }

  literal(root: Literal): number {
    const { steps, solver } = this;
    const { inputs, latches } = this.machine;
    const { places, items } = this.definitions;
    const pending = [steps.length - 1, root >> 1];
    while (pending.length > 0) {
      const { length } = pending;
      const step = pending[length - 2];
      const node = pending[length - 1];
      const literals = steps[step];
      const place = places[node];
      if (literals[node] !== UNKNOWN) {
        // Another reader has asked for it since.
      } else if (place !== 0) {
        for (let at = place + items[place]; at > place; at--)
          if (literals[items[at]] === UNKNOWN) pending.push(step, items[at]);
        if (pending.length === length) literals[node] = this.define(place, literals);
      } else if (node <= inputs || step === 0) literals[node] = solver.newLiteral();
      else {
        const { next } = latches[node - inputs - 1];
        const earlier = steps[step - 1][next >> 1];
        if (earlier === UNKNOWN) pending.push(step - 1, next >> 1);
        else literals[node] = earlier ^ (next & 1);
      }
      if (pending.length > length) continue;
      pending.pop();
      pending.pop();
    }
    return steps.at(-1)![root >> 1] ^ (root & 1);
  }

  run(): Run {
    const inputs = range(this.machine.inputs).map((input) => input + 1);
    return this.steps.map((literals) =>
      inputs.filter((input) => literals[input] !== UNKNOWN && this.solver.value(literals[input]) > 0),
    );
  }

  private define(place: number, literals: Int32Array): number {
    const { solver, clause } = this;
    const { items } = this.definitions;
    const first = place + items[place] + 2;
    const count = items[first - 1];
    // Literals each of which, if false, makes the gate true; and false. Two that are opposite make it a copy.
    let forTrue = UNKNOWN;
    let forFalse = UNKNOWN;
    for (let left = count, at = first; left > 0; left--, at += items[at] + 1) {
      const size = this.instantiate(at, literals);
      if (size === 0) return ONE ^ (items[at + 1] & 1);
      if (size !== 1) continue;
      if (items[at + 1] & 1) forFalse = clause[0];
      else forTrue = clause[0];
    }
    if (forTrue !== UNKNOWN && forTrue === (forFalse ^ 1)) return forFalse;
    const own = solver.newLiteral();
    for (let left = count, at = first; left > 0; left--, at += items[at] + 1) {
      const size = this.instantiate(at, literals);
      if (size < 0) continue;
      clause[size] = own ^ (items[at + 1] & 1);
      solver.add(clause.slice(0, size + 1));
    }
    this.machine.graph.budget.spend(3 * count);
    return own;
  }

  /** Puts the open literals of a clause, less the gate's own, into `clause` and counts them; -1 if one is true. */
  private instantiate(start: number, literals: Int32Array): number {
    const { items } = this.definitions;
    let size = 0;
    for (let at = start + items[start]; at > start + 1; at--) {
      const literal = literals[items[at] >> 1] ^ (items[at] & 1);
      if (literal === ONE) return -1;
      if (literal !== ZERO) this.clause[size++] = literal;
    }
    return size;
  }
}

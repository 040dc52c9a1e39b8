// A system's states as diagrams, with images forward and back. Every method may be interrupted by the budget and
// called again, and any of them may collect garbage: arguments are safe, but other diagrams must be held.

import { memoized } from '../base/collections.js';
import { rename, someAssignment } from '../bdd/inspect.js';
import { FALSE, TRUE, type Bdd } from '../bdd/manager.js';
import { ReorderingManager } from '../bdd/reordering.js';
import { valueOf, type Literal } from '../gates/graph.js';
import type { StateBit, System } from '../gates/system.js';
import { cluster, quantifications } from './clusters.js';
import { staticOrder } from './order.js';

/** One value for each variable. */
export type Minterm = Uint8Array;

export class StateSpace {
  readonly manager: ReorderingManager;
  readonly latches: readonly StateBit[];
  /** The variable of each input node of the graph. */
  readonly variables = new Map<number, number>();
  readonly current: number[] = [];
  readonly inputs: number[] = [];
  private readonly next: number[] = [];
  /** Exchanges each current-state variable with its next-state one. */
  private readonly partner: number[] = [0];
  /** For each node its diagram, from when it is built until its last reader is. */
  private readonly functions: Int32Array;
  private readonly isBuilt: Uint8Array;
  private readonly readers: Int32Array;
  private readonly parts: Bdd[];
  private isClustered = false;
  private readonly cubes = new Map<readonly number[], Bdd[]>();
  private readonly forward: number[];
  private readonly backward = new Map<string, number[]>();
  private readonly spares: number[][] = [];

  /** Only `observed` literals may be asked for later. */
  constructor(
    readonly system: System,
    observed: readonly Literal[],
  ) {
    const { graph } = system;
    const manager = (this.manager = new ReorderingManager(graph.budget));
    const { order, latches } = staticOrder(system, observed);
    const latchAt = new Map(latches.map((latch) => [latch.current >> 1, latch]));
    this.latches = order.flatMap((node) => latchAt.get(node) ?? []);
    for (const node of order) {
      const variable = manager.newVariable();
      this.variables.set(node, variable);
      this.partner[variable] = variable;
      (latchAt.has(node) ? this.current : this.inputs).push(variable);
      if (!latchAt.has(node)) continue;
      const next = manager.newVariable();
      manager.tied.add(next);
      this.next.push(next);
      [this.partner[variable], this.partner[next]] = [next, variable];
    }
    this.forward = [...this.current, ...this.inputs];

    this.functions = manager.hold(new Int32Array(graph.size));
    this.isBuilt = new Uint8Array(graph.size);
    this.readers = new Int32Array(graph.size);
    const roots = [...observed, ...this.conditions(), ...latches.map(({ next }) => next)];
    for (const root of roots) this.readers[root >> 1]++;
    for (const node of graph.cone(roots))
      for (const operand of [graph.left(node), graph.right(node)]) this.readers[operand >> 1]++;
    this.parts = manager.hold([]);
  }

  /** The diagram of an observed literal, over states and inputs. It stays held. */
  diagram(literal: Literal): Bdd {
    const { manager, functions, readers } = this;
    const { graph } = this.system;
    for (const node of this.isBuilt[literal >> 1] ? [] : graph.cone([literal], this.isBuilt.slice())) {
      const operands = graph.isGate(node) ? [graph.left(node), graph.right(node)] : [];
      functions[node] = graph.isGate(node)
        ? manager.guarded(() => manager.and(valueOf(functions, operands[0]), valueOf(functions, operands[1])))
        : manager.variable(this.variables.get(node)!);
      this.isBuilt[node] = 1;
      for (const operand of operands) if (--readers[operand >> 1] === 0) functions[operand >> 1] = FALSE;
    }
    return valueOf(functions, literal);
  }

  start(): Bdd {
    return this.where((index) => this.latches[index].start, this.current);
  }

  /** The part of a set of states and inputs that meets the constraint. */
  allowed(set: Bdd): Bdd {
    const { manager } = this;
    return this.holding(set, () => this.conditions().map((literal) => this.diagram(literal))).reduce(
      (all, condition) => manager.guarded(() => manager.and(all, condition), all),
      set,
    );
  }

  /** The states that follow a set of states, or of states and inputs. */
  image(set: Bdd): Bdd {
    const moved = this.through(set, this.forward);
    return this.manager.guarded(() => rename(this.manager, moved, this.partner), moved);
  }

  /** The states, with those of the inputs that are `kept`, that lead into a set of states. */
  preimage(states: Bdd, kept: readonly number[] = []): Bdd {
    const hidden = memoized(this.backward, kept.join(), () => [
      ...this.next,
      ...this.inputs.filter((input) => !kept.includes(input)),
    ]);
    return this.through(
      this.manager.guarded(() => rename(this.manager, states, this.partner), states),
      hidden,
    );
  }

  /** Two variables that the system does not read. Images exchange them, as they do those of a latch. */
  sparePair(index: number): readonly number[] {
    const { manager, spares, partner } = this;
    while (spares.length <= index) {
      const [first, second] = [manager.newVariable(), manager.newVariable()];
      manager.tied.add(second);
      [partner[first], partner[second]] = [second, first];
      spares.push([first, second]);
    }
    return spares[index];
  }

  withoutInputs(set: Bdd): Bdd {
    return this.manager.guarded(() => this.manager.exists(set, this.manager.cube(this.inputs)), set);
  }

  /** A state and inputs in `set` that lead to the state of `later`. */
  stepInto(set: Bdd, later: Minterm): Minterm {
    const target = this.where((index) => later[this.current[index]], this.next);
    return someAssignment(this.manager, this.through(this.manager.and(set, target), this.next));
  }

  /** The state of an assignment. */
  point(values: Minterm): Bdd {
    return this.where((index) => values[this.current[index]], this.current);
  }

  /** The input nodes that an assignment makes 1, as a step of a run. */
  ones(values: Minterm): number[] {
    const ones: number[] = [];
    for (const [node, variable] of this.variables) if (values[variable]) ones.push(node);
    return ones;
  }

  private conditions(): Literal[] {
    return this.system.graph.conjuncts(this.system.constraint);
  }

  private where(value: (index: number) => number | undefined, variables: readonly number[]): Bdd {
    const { manager } = this;
    return variables.reduceRight(
      (cube, variable, index) =>
        value(index) === undefined ? cube : manager.and(cube, manager.variable(variable) ^ value(index)! ^ 1),
      TRUE,
    );
  }

  private holding<Result>(set: Bdd, action: () => Result): Result {
    const held = this.manager.hold([set]);
    try {
      return action();
    } finally {
      this.manager.release(held);
    }
  }

  private through(set: Bdd, hidden: readonly number[]): Bdd {
    const { manager, parts } = this;
    if (!this.isClustered) this.holding(set, () => this.buildRelation());
    const cubes = memoized(this.cubes, hidden, () => manager.hold(quantifications(manager, parts, hidden)));
    return parts.reduce(
      (product, part, index) => manager.guarded(() => manager.andExists(product, part, cubes[index]), product),
      set,
    );
  }

  private buildRelation(): void {
    const { manager, parts, latches } = this;
    if (parts.length === 0) {
      const functions = latches.map(({ next }) => this.diagram(next));
      const conditions = this.conditions().map((literal) => this.diagram(literal));
      parts.push(
        ...conditions,
        ...functions.map((value, index) => manager.iff(manager.variable(this.next[index]), value)),
      );
    }
    cluster(manager, parts, (variable) => manager.tied.has(variable));
    this.isClustered = true;
  }
}

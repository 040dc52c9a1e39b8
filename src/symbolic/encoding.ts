import { conjoinAndHide } from '../bdd/conjoin.js';
import { forcedValues, rename } from '../bdd/inspect.js';
import { BddManager, FALSE, TRUE, type Bdd } from '../bdd/manager.js';
import { toDiagrams } from '../gates/diagrams.js';
import type { Literal } from '../gates/graph.js';
import { influence, type StateBit, type System } from '../gates/system.js';

/** A variable for each input and latch that matters to some literals, and one for each such latch's next value. */
export class Encoding {
  readonly latches: readonly StateBit[];
  /** The variable of each input node of the graph. */
  readonly variables = new Map<number, number>();
  /** The variable for each latch's next value, just below the one for its current value. */
  readonly nextVariables: number[] = [];
  private readonly toCurrent: number[] = [];
  private readonly cone: readonly number[];

  /** Variables that the caller has `placed` keep their levels; the rest follow in the order of a depth-first walk. */
  constructor(
    readonly system: System,
    private readonly observed: readonly Literal[],
    readonly manager: BddManager = new BddManager(system.graph.budget),
    placed: ReadonlyMap<number, number> = new Map(),
  ) {
    const { nodes, latches } = influence(system, observed);
    this.cone = nodes;
    this.latches = latches;
    const latchNodes = new Set(latches.map((latch) => latch.current >> 1));
    for (const node of nodes) {
      if (system.graph.isGate(node)) continue;
      const variable = placed.get(node) ?? manager.newVariable();
      this.variables.set(node, variable);
      if (!latchNodes.has(node)) continue;
      const next = manager.newVariable();
      this.nextVariables.push(next);
      this.toCurrent[next] = variable;
    }
  }

  isNext(variable: number): boolean {
    return this.toCurrent[variable] !== undefined;
  }

  currentVariable(latch: StateBit): number {
    return this.variables.get(latch.current >> 1)!;
  }

  /** The states in which each latch has the value that `value` gives it, if it gives one. */
  states(value: (latch: StateBit, index: number) => number | undefined): Bdd {
    return this.latches.reduceRight((states, latch, index) => {
      const wanted = value(latch, index);
      if (wanted === undefined) return states;
      return this.manager.and(states, this.manager.variable(this.currentVariable(latch)) ^ wanted ^ 1);
    }, TRUE);
  }

  /** A set over next-state variables, as one over current-state variables. */
  advance(nextStates: Bdd): Bdd {
    return rename(this.manager, nextStates, this.toCurrent);
  }

  /**
   * The conjuncts that describe one step from `states`, in which each observed literal equals its `outputs` entry.
   * Latches on which the states agree enter as constants, so a single state costs little however large the design.
   */
  step(
    states: Bdd,
    outputs: readonly Bdd[],
    nextValues = this.nextVariables.map((next) => this.manager.variable(next)),
  ): Bdd[] {
    const { manager, system, latches } = this;
    const forced = forcedValues(manager, states);
    const roots = [...this.observed, ...latches.map((latch) => latch.next), system.constraint];
    const input = (node: number): Bdd => {
      const variable = this.variables.get(node)!;
      return forced.has(variable) ? Number(forced.get(variable)) : manager.variable(variable);
    };
    const functions = toDiagrams(system.graph, roots, manager, input, this.cone);
    const equations = [...outputs, ...nextValues].map((value, index) => manager.iff(value, functions[index]));
    return [states, functions.at(-1)!, ...equations.reverse()];
  }

  /** The states that follow `states` by a step in which the observed literals are `outputs`. */
  successors(states: Bdd, outputs: readonly Bdd[]): Bdd {
    if (states === FALSE) return FALSE;
    return this.advance(conjoinAndHide(this.manager, this.step(states, outputs), (variable) => !this.isNext(variable)));
  }
}

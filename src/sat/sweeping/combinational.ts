// Sweeping without latches. The machine is copied gate by gate, and each gate is compared with the earliest that
// simulation cannot tell from it (Mishchenko, Chatterjee, Brayton and Eén, ICCAD 2006). Thanks to the merges below,
// the two mostly differ in a few gates, so the solver gets a window, which grows only while it shows a difference.

import { Graph, valueOf, type Literal } from '../../gates/graph.js';
import { fanoutsOf, rebuilt, type Machine } from '../../gates/machine.js';
import type { Patterns } from '../patterns.js';
import type { Classes } from './classes.js';
import { Encoding } from './encoding.js';
import { Window } from './window.js';

/** Simulation goes on while it splits classes, which it does for far less than the solver. */
const MOST_ROUNDS = 500;
const MOST_IDLE_ROUNDS = 8;
const QUESTIONS_FOR_ONE_SOLVER = 1000;
const CONFLICTS_AT_A_TIME = 300;
/** Failures come in series, so each halves the conflicts for the next pair, down to this part. Proofs earn them back. */
const LEAST_SHARE = 1 / 16;
const EARNED_BY_A_PROOF = 10;
const MOST_GATES_TO_OPEN = 10_000;
/** A constant shares nothing, so all of the other cone would count. */
const MOST_GATES_AGAINST_A_CONSTANT = 8;
const LEAST_MARGIN = 20;
const GROWTH = 4;
const NEAR_VARIABLES = 24;

class Sweeper {
  private readonly graph: Graph;
  /** For each node of the machine, its literal in the copy. */
  private readonly copies: Int32Array;
  private readonly fanouts: Int32Array;
  private readonly encoding: Encoding;
  private readonly window: Window;
  private questions = 0;
  /** The conflicts for one window. */
  private allowed: number;

  constructor(
    private readonly patterns: Patterns,
    private readonly classes: Classes,
    private readonly conflicts: number,
  ) {
    const { budget, size } = patterns.machine.graph;
    this.graph = new Graph(budget);
    this.copies = budget.integers(size);
    this.fanouts = budget.integers(size);
    this.allowed = conflicts;
    this.encoding = new Encoding(this.graph, this.fanouts);
    this.window = new Window(this.encoding, size);
  }

  *run(): Generator<void, Machine> {
    const { graph, copies, fanouts, classes } = this;
    const { machine } = this.patterns;
    const old = machine.graph;
    const oldFanouts = fanoutsOf(machine);
    for (let input = 1; input <= machine.inputs; input++) copies[input] = graph.input();
    for (let node = machine.inputs + 1; node < old.size; node++) {
      copies[node] = graph.and(valueOf(copies, old.left(node)), valueOf(copies, old.right(node)));
      const leader = classes.leaderOf(node);
      if (leader !== undefined && valueOf(copies, leader) !== copies[node]) yield* this.merge(node);
      fanouts[copies[node] >> 1] += oldFanouts[node];
    }
    return rebuilt({ ...machine, graph, targets: machine.targets.map((target) => valueOf(copies, target)) });
  }

  /** Tries one leader after another, until one is equal or the node leads its class. */
  private *merge(node: number): Generator<void> {
    const { copies, classes } = this;
    for (
      let leader = classes.leaderOf(node);
      leader !== undefined && valueOf(copies, leader) !== copies[node];
      leader = classes.leaderOf(node)
    ) {
      const differs = yield* this.canDiffer(copies[node], valueOf(copies, leader));
      if (differs === false) copies[node] = valueOf(copies, leader);
      else if (differs) this.refute();
      else this.allowed = Math.max(this.allowed / 2, this.conflicts * LEAST_SHARE);
      if (differs !== false && classes.leaderOf(node) === leader) classes.release(node);
      yield;
    }
  }

  /** Nothing if that is too hard to tell. After `true`, the solver holds the inputs. */
  private *canDiffer(own: Literal, leader: Literal): Generator<void, boolean | undefined> {
    const { encoding, window } = this;
    if (++this.questions % QUESTIONS_FOR_ONE_SOLVER === 0) encoding.restart();
    const { solver } = encoding;
    const one = encoding.literal(own);
    const other = encoding.literal(leader);
    window.open(own >> 1, leader >> 1, leader > 1 ? MOST_GATES_TO_OPEN : MOST_GATES_AGAINST_A_CONSTANT);
    const firstConflict = solver.conflicts;
    for (let size = window.size * 2 + LEAST_MARGIN, flip = 0; ; size *= GROWTH) {
      const domain = window.widen(size);
      // Most proofs need only the few gates since the last merge.
      for (let index = 0; index < Math.min(NEAR_VARIABLES, domain.length); index++)
        solver.favour(domain[index], 2 - index / NEAR_VARIABLES);
      const lastConflict = solver.conflicts + this.allowed;
      let differs: boolean | undefined;
      while (!differs) {
        const conflicts = Math.min(CONFLICTS_AT_A_TIME, lastConflict - solver.conflicts);
        differs = solver.solve([other ^ flip, one ^ flip ^ 1], { conflicts, domain });
        if (differs === false) {
          solver.add([other ^ flip ^ 1, one ^ flip]);
          if (++flip < 2) continue;
          this.allowed = Math.min(this.conflicts, this.allowed + EARNED_BY_A_PROOF + solver.conflicts - firstConflict);
          return false;
        } else if (differs === undefined) {
          if (solver.conflicts >= lastConflict) return undefined;
          yield;
        }
      }
      if (window.isWhole) return true;
    }
  }

  /** Splits the classes by the solver's counterexample, and by 31 neighbours of it. */
  private refute(): void {
    const { encoding, patterns } = this;
    const { words, random, machine } = patterns;
    const fixed: number[] = [];
    for (let input = 1; input <= machine.inputs; input++) {
      const value = encoding.value(input);
      words[input] = value === 0 ? random() : -Number(value > 0);
      if (value !== 0) fixed.push(input);
    }
    for (let bit = 1; bit < 32 && fixed.length > 0; bit++) words[fixed[(random() >>> 1) % fixed.length]] ^= 1 << bit;
    patterns.settle();
    this.classes.refine();
  }
}

/** The machine of `patterns`, with the equalities among `classes` merged that up to `conflicts` each prove. */
export function* sweepCombinational(patterns: Patterns, classes: Classes, conflicts: number): Generator<void, Machine> {
  for (let round = 0, idle = 0; round < MOST_ROUNDS && idle < MOST_IDLE_ROUNDS; round++) {
    const { splits } = classes;
    patterns.stretchedInputs();
    patterns.settle();
    classes.refine();
    idle = classes.splits === splits ? idle + 1 : 0;
    yield;
  }
  return yield* new Sweeper(patterns, classes, conflicts).run();
}

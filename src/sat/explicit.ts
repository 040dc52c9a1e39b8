// Visits the reachable states one by one, breadth first, and tries every input in each. Where states and inputs are few
// but the logic is arithmetic, as in a carry chain, this is much cheaper than diagrams or clauses.

import { range } from '../base/collections.js';
import type { Blackboard, Coroutine } from '../gates/blackboard.js';
import type { Machine } from '../gates/machine.js';
import { Patterns } from './patterns.js';

/** That matter in one state. */
const MOST_INPUTS = 14;
const MOST_LATCHES = 160;
const MOST_GATES = 20_000;
/** For the first five inputs, their values in 32 patterns. */
const COLUMNS = [0xaaaaaaaa, 0xcccccccc, 0xf0f0f0f0, 0xff00ff00, 0xffff0000];
/** In evaluations of a gate. */
const MOST_WORK = 50_000_000;
/** Keeping a state costs about this much, which also bounds their memory. */
const WORK_FOR_A_STATE = 400;
const PATTERNS_AT_A_TIME = 256;
const UNKNOWN = 2;

interface Visit {
  readonly state: Uint8Array;
  readonly depth: number;
  /** How it was reached: from where, and the inputs that were 1. */
  readonly from?: { readonly visit: Visit; readonly ones: readonly number[] };
}

/** Three-valued simulation, with every input unknown. */
class Cofactors {
  private readonly values: Uint8Array;
  private readonly isNeeded: Uint8Array;

  constructor(private readonly machine: Machine) {
    this.values = new Uint8Array(machine.graph.size).fill(UNKNOWN, 1);
    this.isNeeded = new Uint8Array(machine.graph.size);
  }

  valueOf(literal: number): number {
    const value = this.values[literal >> 1];
    return value === UNKNOWN ? value : value ^ (literal & 1);
  }

  settle(state: Uint8Array): void {
    const { values } = this;
    const { graph, inputs } = this.machine;
    values.set(state, inputs + 1);
    for (let node = inputs + state.length + 1; node < values.length; node++) {
      const left = this.valueOf(graph.operands[node * 2]);
      const right = this.valueOf(graph.operands[node * 2 + 1]);
      values[node] = left === 0 || right === 0 ? 0 : Math.max(left, right);
    }
  }

  /** The inputs that the next state or a target may depend on. */
  inputsThatMatter(state: Uint8Array): number[] {
    const { values, isNeeded } = this;
    const { graph, inputs, latches, targets } = this.machine;
    this.settle(state);
    isNeeded.fill(0);
    for (const { next } of latches) isNeeded[next >> 1] = 1;
    for (const target of targets) isNeeded[target >> 1] = 1;
    for (let node = values.length - 1; node > inputs + state.length; node--)
      if (isNeeded[node] && values[node] === UNKNOWN)
        isNeeded[graph.operands[node * 2] >> 1] = isNeeded[graph.operands[node * 2 + 1] >> 1] = 1;
    return range(inputs + 1).filter((node) => node > 0 && isNeeded[node]);
  }

  /** The latches that stay 1 once they are, and then keep every target 0. One notes that a constraint was broken. */
  deadEnds(): number[] {
    const { latches, targets } = this.machine;
    return range(latches.length).filter((latch) => {
      this.settle(new Uint8Array(latches.length).fill(UNKNOWN).fill(1, latch, latch + 1));
      return this.valueOf(latches[latch].next) === 1 && targets.every((target) => this.valueOf(target) === 0);
    });
  }
}

export function* searchExplicitly(machine: Machine, blackboard: Blackboard): Coroutine {
  const { graph, inputs, latches } = machine;
  if (latches.length > MOST_LATCHES || graph.size > MOST_GATES) return;
  const [patterns, cofactors] = [new Patterns(machine), new Cofactors(machine)];
  const { words } = patterns;
  const visits: Visit[] = [{ state: new Uint8Array(latches.length), depth: 0 }];
  const seen = new Set([String.fromCharCode.apply(null, visits[0].state as never)]);
  const next = new Int32Array(latches.length);
  const state = new Uint8Array(latches.length);
  let work = 0;
  let deadEnds: number[] | undefined;
  for (const visit of visits) {
    if (visit.depth > blackboard.clear) blackboard.note({ clear: visit.depth }, 'sat');
    const free = cofactors.inputsThatMatter(visit.state);
    work += graph.size * (2 + 2 ** free.length / 32);
    if (work + visits.length * WORK_FOR_A_STATE > MOST_WORK || free.length > MOST_INPUTS) return;
    deadEnds ??= cofactors.deadEnds();
    const onesIn = (pattern: number): number[] => free.filter((_, rank) => (pattern >> rank) & 1);
    for (let latch = 0; latch < next.length; latch++) words[inputs + 1 + latch] = -visit.state[latch];
    for (let first = 0; first < 2 ** free.length; first += 32) {
      if (first % PATTERNS_AT_A_TIME === PATTERNS_AT_A_TIME - 32) yield;
      for (let rank = 0; rank < free.length; rank++)
        words[free[rank]] = rank < COLUMNS.length ? COLUMNS[rank] : -((first >> rank) & 1);
      patterns.settle();
      const hits = patterns.hits();
      if (hits !== 0) {
        const run: (readonly number[])[] = [onesIn(first + 31 - Math.clz32(hits & -hits))];
        for (let { from } = visit; from; { from } = from.visit) run.push(from.ones);
        return blackboard.note({ run: run.reverse() }, 'sat');
      }
      for (let latch = 0; latch < next.length; latch++) next[latch] = patterns.word(latches[latch].next);
      // Patterns that lead to the same state are taken together.
      for (let left = deadEnds.reduce((alive, latch) => alive & ~next[latch], -1); left !== 0;) {
        const pattern = 31 - Math.clz32(left & -left);
        let same = left;
        for (let latch = 0; latch < next.length; latch++)
          same &= next[latch] ^ ((state[latch] = (next[latch] >>> pattern) & 1) - 1);
        left &= ~same;
        if (seen.size < seen.add(String.fromCharCode.apply(null, state as never)).size)
          visits.push({ state: state.slice(), depth: visit.depth + 1, from: { visit, ones: onesIn(first + pattern) } });
      }
    }
    yield;
  }
  blackboard.note({ safe: true }, 'sat');
}

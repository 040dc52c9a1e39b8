// A protocol among a fixed number of processes, as an ordinary model. Its quantifiers are spelt out, so it shares
// nothing with the formulas for all sizes, whose counterexamples it replays.

import type { Budget } from '../../base/budget.js';
import { distinct, memoized, range } from '../../base/collections.js';
import { Model, type Entry, type Signal } from '../../circuit/model.js';
import {
  compares,
  spellDatum,
  type Datum,
  type ProcessName,
  type ProcessTerm,
  type Protocol,
  type ProtocolFormula,
  type ProtocolTerm,
  type ProtocolTransition,
  type Store,
  type StoreRead,
  type StoreUpdate,
} from '../../circuit/protocol.js';
import { or } from '../../logic/build.js';
import type { Ranges } from './ranges.js';
import { oneOf, ProtocolWiring, type Truth } from './wiring.js';

/** The value of the input `transition` in a state where none is enabled. */
const STUTTER = '_';

/** The process that each name stands for. */
type Placement = ReadonlyMap<ProcessName, number>;

/** A transition with its parameters. */
interface Firing {
  readonly transition: ProtocolTransition;
  readonly placement: Placement;
}

/** A variable, or one entry of an array. */
export interface ProtocolCell {
  readonly store: Store;
  readonly processes: readonly number[];
  readonly signal: Signal;
}

function indexed(name: string, processes: Iterable<number>): string {
  return name + Array.from(processes, (process) => `[${process}]`).join('');
}

function placed(outer: Placement, names: readonly ProcessName[], processes: readonly number[]): Placement {
  return new Map([...outer, ...names.map((name, index) => [name, processes[index]] as const)]);
}

function processOf(term: ProcessTerm, placement: Placement): number {
  return term.kind === 'name' ? placement.get(term)! : term.index;
}

function conjunctsOf(formula: ProtocolFormula): readonly ProtocolFormula[] {
  return formula.kind === 'and' ? formula.operands.flatMap(conjunctsOf) : [formula];
}

export class ProtocolMember {
  readonly model: Model;
  readonly cells: readonly ProtocolCell[];
  /** Is 1 where no transition is enabled. */
  readonly deadlock: Signal;
  /** Is 1 where an `unsafe` clause applies. */
  readonly unsafe: Signal;
  private readonly wiring: ProtocolWiring;
  /** For a cell that `:= ?` assigns, the signal that picks its value. */
  private readonly choices = new Map<Signal, Signal>();

  /** Every store must have finitely many values. */
  constructor(
    private readonly protocol: Protocol,
    private readonly ranges: Ranges,
    private readonly size: number,
    private readonly budget: Budget,
  ) {
    const model = (this.model = new Model(protocol.name, protocol.place));
    const wiring = (this.wiring = new ProtocolWiring(model));
    model.processes = size;
    const firings = protocol.transitions.flatMap((transition) =>
      this.distinctTuples(transition.parameters.length, []).map((processes) => ({
        transition,
        placement: placed(new Map(), transition.parameters, processes),
      })),
    );
    const names = [
      ...firings.map(({ transition, placement }) => indexed(transition.name, placement.values())),
      STUTTER,
    ];
    const input = model.signal('transition', { size: names.length, names });
    this.cells = protocol.stores.flatMap((store) => this.cellsOf(store));
    const enabled = firings.map(({ transition, placement }) => this.truth(transition.guard, placement));
    this.deadlock = wiring.named('deadlock', wiring.not(wiring.or(enabled)));
    const isAllowed = wiring.or(
      [...enabled, this.deadlock].map((guard, value) => wiring.and([wiring.is(input, [value]), guard])),
    );
    // The table has no row for a transition that is not enabled, and so refuses it.
    wiring.table([wiring.named('$enabled', isAllowed)], { rows: [[oneOf([1]), oneOf([1])]] });
    for (const cell of this.cells)
      model.latches.push({ ...cell.store.place, input: this.next(cell, input, firings), output: cell.signal });
    this.restrictStart();
    model.inputs.push(input);
    model.outputs.push(...this.cells.map(({ signal }) => signal), this.deadlock);
    this.unsafe = wiring.named('unsafe', this.truth(or(protocol.unsafe), new Map()));
    if (protocol.unsafe.length > 0) model.specification = { ...model.specification, bad: [this.unsafe] };
  }

  codeOf(store: Store, value: Datum): number {
    return this.ranges.valuesOf(store, this.size).indexOf(value);
  }

  private tuples(length: number): number[][] {
    if (length === 0) return [[]];
    return this.tuples(length - 1).flatMap((head) => {
      this.budget.spend(10 * this.size);
      return range(this.size).map((index) => [...head, index + 1]);
    });
  }

  private distinctTuples(length: number, besides: readonly number[]): number[][] {
    if (length + besides.length > this.size) return [];
    return this.tuples(length).filter((tuple) => new Set([...tuple, ...besides]).size === length + besides.length);
  }

  private cellsOf(store: Store): ProtocolCell[] {
    const names = this.ranges.valuesOf(store, this.size).map(spellDatum);
    const domain = { size: names.length, names };
    return this.tuples(store.dimensions).map((processes) => ({
      store,
      processes,
      signal: this.model.signal(indexed(store.name, processes), domain),
    }));
  }

  private signalOf({ store, indices }: StoreRead, placement: Placement): Signal {
    return this.model.signals.get(
      indexed(
        store.name,
        indices.map((index) => processOf(index, placement)),
      ),
    )!;
  }

  private truth(formula: ProtocolFormula, placement: Placement): Truth {
    const { wiring } = this;
    this.budget.spend(30);
    switch (formula.kind) {
      case 'compare': {
        const others = [...this.alternatives(formula.right, placement)];
        return wiring.or(
          [...this.alternatives(formula.left, placement)].flatMap(([one, condition]) =>
            others
              .filter(([other]) => compares(formula.operator, one, other))
              .map(([, own]) => wiring.and([condition(), own()])),
          ),
        );
      }
      case 'not':
        return wiring.not(this.truth(formula.operand, placement));
      case 'iff': {
        const sides = [formula.left, formula.right].map((side) => this.truth(side, placement));
        return wiring.or([wiring.and(sides), wiring.not(wiring.or(sides))]);
      }
      case 'exists': {
        const besides = distinct(formula.besides.map((name) => processOf(name, placement)));
        const tuples = this.distinctTuples(formula.names.length, besides);
        return wiring.or(tuples.map((tuple) => this.truth(formula.body, placed(placement, formula.names, tuple))));
      }
      default:
        return wiring[formula.kind](formula.operands.map((operand) => this.truth(operand, placement)));
    }
  }

  /** Each value that a term can have, and what makes the gate that tells whether it has it. */
  private alternatives(term: ProtocolTerm, placement: Placement): Map<Datum, () => Truth> {
    const { wiring } = this;
    if (term.kind === 'read') {
      const signal = this.signalOf(term, placement);
      const values = this.ranges.valuesOf(term.store, this.size);
      return new Map(values.map((value, code) => [value, () => wiring.is(signal, [code])]));
    }
    if (term.kind !== 'sum')
      return new Map([[term.kind === 'literal' ? term.value : processOf(term, placement), () => true]]);
    let sums = new Map<Datum, Truth[]>([[0n, [true]]]);
    for (const { factor, term: summand } of term.summands) {
      const earlier = sums;
      sums = new Map();
      for (const [value, own] of this.alternatives(summand, placement))
        for (const [sum, ways] of earlier)
          memoized(sums, BigInt(sum) + factor * BigInt(value), () => []).push(wiring.and([wiring.or(ways), own()]));
    }
    return new Map(Array.from(sums, ([sum, ways]) => [sum, () => wiring.or(ways)]));
  }

  /** A signal in the cell's domain that has the value of a term, or any value. */
  private valueFor({ store, signal }: ProtocolCell, term: ProtocolTerm | undefined, placement: Placement): Signal {
    const { wiring, model } = this;
    const domain = model.domains[signal];
    if (!term)
      return memoized(this.choices, signal, () => wiring.table([], { rows: [[oneOf(range(domain.size))]] }, domain));
    if (term.kind === 'read' && (term.store === store || store.sort.kind !== 'number'))
      return this.signalOf(term, placement);
    const constant = (value: Datum): Signal => wiring.constant(domain, this.codeOf(store, value));
    const [[first], ...others] = this.alternatives(term, placement);
    return others.reduce((rest, [value, has]) => wiring.choose(has(), constant(value), rest), constant(first));
  }

  private updated(cell: ProtocolCell, { indices, branches }: StoreUpdate, outer: Placement): Signal {
    const placement = placed(outer, indices, cell.processes);
    const from = (rank: number): Signal => {
      if (rank === branches.length) return cell.signal;
      const applies = this.truth(branches[rank].condition, placement);
      if (applies === false) return from(rank + 1);
      const value = this.valueFor(cell, branches[rank].value, placement);
      return applies === true ? value : this.wiring.choose(applies, value, from(rank + 1));
    };
    return from(0);
  }

  /** A table in which the transition selects the cell's next value. */
  private next(cell: ProtocolCell, input: Signal, firings: readonly Firing[]): Signal {
    const selectors = new Map<Signal, number[]>();
    firings.forEach(({ transition, placement }, code) => {
      const update = transition.updates.find(({ store }) => store === cell.store);
      const value = update ? this.updated(cell, update, placement) : cell.signal;
      if (value !== cell.signal) memoized(selectors, value, () => []).push(code);
    });
    const domain = this.model.domains[cell.signal];
    const values = [cell.signal, ...selectors.keys()];
    const anything = values.map((): Entry => [[0, domain.size - 1]]);
    const rows = Array.from(selectors.values(), (codes, index) => [oneOf(codes), ...anything, { equals: index + 2 }]);
    return this.wiring.table([input, ...values], { rows, fallback: [{ equals: 1 }] }, domain);
  }

  /** A conjunct of `init` that gives a cell its value is a plain reset. The others decide whether one more latch can start. */
  private restrictStart(): void {
    const { model, wiring } = this;
    const { names, body } = this.protocol.start;
    const starts = new Map<Signal, number>();
    const others: Truth[] = [];
    const isPlainReset = (conjunct: ProtocolFormula, placement: Placement): boolean => {
      if (conjunct.kind !== 'compare' || conjunct.operator !== '=') return false;
      const { left, right } = conjunct;
      if (left.kind !== 'read' || right.kind !== 'literal') return false;
      const code = this.codeOf(left.store, right.value);
      return code >= 0 && memoized(starts, this.signalOf(left, placement), () => code) === code;
    };
    for (const tuple of this.tuples(names.length)) {
      const placement = placed(new Map(), names, tuple);
      for (const conjunct of conjunctsOf(body))
        if (!isPlainReset(conjunct, placement)) others.push(this.truth(conjunct, placement));
    }
    // What `init` leaves out starts anywhere, whatever is assumed of latches without a reset.
    for (const { store, signal } of this.cells) {
      const values = starts.has(signal) ? [starts.get(signal)!] : range(model.domains[signal].size);
      model.resets.push({ ...store.place, inputs: [], outputs: [signal], relation: { rows: [[oneOf(values)]] } });
    }
    const isStart = wiring.and(others);
    if (isStart === true) return;
    const output = model.signal('init');
    model.latches.push({ ...model.place, input: output, output, isAuxiliary: true });
    const relation = { rows: [[oneOf([1]), oneOf([1])]] };
    model.resets.push({ ...model.place, inputs: [wiring.named('$init', isStart)], outputs: [output], relation });
  }
}

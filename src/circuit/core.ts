// Core-BLIF, the paper's Figure 1: only bits. Two kinds of cell go beyond its literals, because spelling them out as
// rows would be exponential: a choice among cubes, and a copy of input bits.

import { range } from '../base/collections.js';
import type { Domain, Entry, Model, Signal, Table, Values } from './model.js';
import { undrivenSignals, unknownStarts } from './netlist.js';
import { isValues } from './values.js';

/** An index into a core model's bits. */
export type Bit = number & { readonly brand?: 'Bit' };

/** Covers the next `width` columns. A string is a cube: one `0`, `1` or `-` a column. */
export type Cell =
  | string
  | { readonly width: number; readonly anyOf: readonly string[] }
  | { readonly width: number; readonly copyOf: readonly Bit[] };

export type Row = readonly Cell[];

export interface Gate {
  readonly inputs: readonly Bit[];
  readonly outputs: readonly Bit[];
  readonly fallback?: Row;
  readonly rows: readonly (readonly [Row, Row])[];
}

/** The one output has `value` just where some cube holds. Most gates are such, and are never needed as rows. */
export class CoverGate implements Gate {
  constructor(
    readonly inputs: readonly Bit[],
    readonly outputs: readonly Bit[],
    readonly cubes: readonly string[],
    readonly value: number,
  ) {}

  get rows(): Gate['rows'] {
    return this.cubes.map((cube) => [[cube], BIT_ROWS[this.value]]);
  }

  get fallback(): Row {
    return BIT_ROWS[1 - this.value];
  }
}

export type Component =
  | { readonly kind: 'comb' | 'reset'; readonly gate: Gate }
  | { readonly kind: 'latch'; readonly input: Bit; readonly output: Bit };

export interface Subcircuit {
  readonly model: Model;
  /** For each port bit of the model, the bit that it is connected to. */
  readonly actuals: ReadonlyMap<Bit, Bit>;
}

const BIT_ROWS: readonly Row[] = [['0'], ['1']];

export function widthOf({ size }: Domain): number {
  return Math.max(1, 32 - Math.clz32(size - 1));
}

/** Cubes for a set of values, most significant bit first. */
function cellOf(values: Values, width: number): Cell {
  const cubes: string[] = [];
  for (const [first, last] of values) {
    for (let from = first; from <= last;) {
      let free = 0;
      while (from % 2 ** (free + 1) === 0 && from + 2 ** (free + 1) <= last + 1) free++;
      cubes.push(
        from
          .toString(2)
          .padStart(width, '0')
          .slice(0, width - free) + '-'.repeat(free),
      );
      from += 2 ** free;
    }
  }
  return cubes.length === 1 ? cubes[0] : { width, anyOf: cubes };
}

export class CoreModel {
  readonly bitNames: string[] = [];
  private readonly firstBits: Bit[] = [];

  /** `models` must hold those that the model's instances name. */
  constructor(
    readonly model: Model,
    private readonly models: readonly Model[] = [],
  ) {
    model.names.forEach((name, signal) => {
      const width = widthOf(model.domains[signal]);
      this.firstBits.push(this.bitNames.length);
      for (let bit = width - 1; bit >= 0; bit--) this.bitNames.push(width === 1 ? name : `${name}.bit${bit}`);
    });
    this.firstBits.push(this.bitNames.length);
  }

  /** The bits of each signal in turn, most significant first. */
  bitsOf(signals: readonly Signal[]): readonly Bit[] {
    const { firstBits } = this;
    if (this.bitNames.length === this.model.names.length) return signals as readonly number[];
    return signals.flatMap((signal) =>
      range(firstBits[signal + 1] - firstBits[signal]).map((bit) => firstBits[signal] + bit),
    );
  }

  /** The codes of some values of a signal. */
  cell(signal: Signal, values: Values): Cell {
    return cellOf(values, widthOf(this.model.domains[signal]));
  }

  /** Latches first, then gates in the model's order. Made on demand, as a netlist may have millions. */
  *components(): Generator<Component> {
    const { model } = this;
    for (const latch of model.latches) {
      const inputs = this.bitsOf([latch.input]);
      yield* this.bitsOf([latch.output]).map((output, bit) => ({ kind: 'latch' as const, input: inputs[bit], output }));
    }
    yield* this.usedCodesOnly('comb', [...new Set(model.inputs), ...undrivenSignals(model, this.models)]);
    for (const table of model.tables) yield { kind: 'comb', gate: this.gate(table) };
    yield* this.usedCodesOnly('reset', unknownStarts(model));
    for (const table of model.resets) yield { kind: 'reset', gate: this.gate(table) };
  }

  subcircuits(coreOf: (model: Model) => CoreModel): Subcircuit[] {
    return this.model.instances.map(({ model: name, connections }) => {
      const model = this.models.find((each) => each.name === name)!;
      const formals = coreOf(model).bitsOf(connections.map(({ formal }) => model.signals.get(formal)!));
      const actuals = this.bitsOf(connections.map(({ actual }) => actual));
      return { model, actuals: new Map(formals.map((formal, index) => [formal, actuals[index]])) };
    });
  }

  private *usedCodesOnly(kind: 'comb' | 'reset', signals: readonly Signal[]): Generator<Component> {
    for (const signal of signals) {
      const domain = this.model.domains[signal];
      if (domain.size === 2 ** widthOf(domain)) continue;
      const rows = [[[], [this.cell(signal, [[0, domain.size - 1]])]] as const];
      yield { kind, gate: { inputs: [], outputs: this.bitsOf([signal]), rows } };
    }
  }

  private gate(table: Table): Gate {
    const { relation } = table;
    const inputs = this.bitsOf(table.inputs);
    const outputs = this.bitsOf(table.outputs);
    if ('cubes' in relation) return new CoverGate(inputs, outputs, relation.cubes, relation.value);
    const row = (entries: readonly Entry[], signals: readonly Signal[]): Row =>
      entries.map((entry, column) => this.entry(entry, signals[column], table, signals === table.inputs));
    const split = table.inputs.length;
    const rows = relation.rows.map(
      (entries) => [row(entries.slice(0, split), table.inputs), row(entries.slice(split), table.outputs)] as const,
    );
    return { inputs, outputs, rows, fallback: relation.fallback && row(relation.fallback, table.outputs) };
  }

  /** An input's unused codes never occur. Reading them as its last value keeps a total table total on all codes. */
  private entry(entry: Entry, signal: Signal, table: Table, isInput: boolean): Cell {
    const domain = this.model.domains[signal];
    const width = widthOf(domain);
    if (!isValues(entry)) return { width, copyOf: this.bitsOf([table.inputs[entry.equals]]) };
    return cellOf(
      entry.map(([from, to]) => [from, isInput && to === domain.size - 1 ? 2 ** width - 1 : to]),
      width,
    );
  }
}

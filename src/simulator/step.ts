// The ways in which a flat model can settle in one step, found by backtracking over its tables.

import type { Budget } from '../base/budget.js';
import type { Model, Signal, Table, Values } from '../circuit/model.js';
import { driversOf, walkCones } from '../circuit/order.js';
import { allowedOutputs, coverValue } from '../circuit/relation.js';
import { includes } from '../circuit/values.js';

/** Marks a signal whose value is not given. */
export const UNSET = -1;

/** Gives values to the outputs of a table, or to a signal that is free. */
export interface Move {
  readonly table?: Table;
  readonly outputs: readonly Signal[];
  /** Outputs that an earlier move has set already, to cut a loop through a reset table. */
  readonly settled?: readonly Signal[];
}

/** The moves of the first step or of a later one. Cones of `observed` signals come first, to meet conflicts early. */
export function planStep(model: Model, observed: readonly Signal[], first: boolean): Move[] {
  const drivers = driversOf(model, first ? [...model.tables, ...model.resets] : model.tables);
  const carried = new Set(first ? [] : model.latches.map(({ output }) => output));
  const cut = new Set<Signal>();
  const moves: Move[] = [];
  const visit = (signal: Signal, table?: Table): void => {
    if (table)
      moves.push({
        table,
        outputs: table.outputs,
        settled: cut.size > 0 ? table.outputs.filter((output) => cut.has(output)) : undefined,
      });
    else if (!carried.has(signal)) moves.push({ outputs: [signal] });
  };
  walkCones([...observed, ...model.names.keys()], drivers, visit, ([signal]) => cut.add(signal));
  return moves;
}

function* tuples(columns: readonly Values[], prefix: readonly number[] = []): Generator<readonly number[]> {
  if (prefix.length === columns.length) return yield prefix;
  for (const [from, to] of columns[prefix.length]) {
    for (let value = from; value <= to; value++) yield* tuples(columns, [...prefix, value]);
  }
}

/** Each tuple that some row allows, once, starting with `preferred` if that is one. */
function* choices(rows: readonly Values[][], preferred: readonly number[]): Generator<readonly number[]> {
  const seen = new Set<string>();
  if (rows.some((row) => row.every((values, column) => includes(values, preferred[column])))) {
    yield preferred;
    seen.add(preferred.join());
  }
  for (const row of rows) for (const tuple of tuples(row)) if (seen.size < seen.add(tuple.join()).size) yield tuple;
}

export class Step {
  /** The table that last refused its inputs. */
  blocker?: Table;
  private readonly open: { index: number; rest: Iterator<readonly number[]> }[] = [];
  private started = false;

  /** `values` holds the latches' values, unless this is the first step, and receives the rest. */
  constructor(
    private readonly model: Model,
    private readonly moves: readonly Move[],
    readonly values: Int32Array,
    private readonly required: (signal: Signal) => number,
    private readonly preferred: (signal: Signal) => number,
    private readonly budget: Budget,
  ) {}

  /** Fills `values` with the next way to settle, if there is one. */
  next(): boolean {
    let index = this.started ? this.backtrack() : 0;
    this.started = true;
    while (index >= 0 && index < this.moves.length) {
      this.budget.spend(1);
      index = this.make(index) ? index + 1 : this.backtrack();
    }
    return index >= 0;
  }

  private make(index: number): boolean {
    const { values, required } = this;
    const { table, outputs, settled } = this.moves[index];
    const demanded = (signal: Signal): number => (settled?.includes(signal) ? values[signal] : required(signal));
    if (table ? 'cubes' in table.relation : required(outputs[0]) !== UNSET) {
      const wanted = demanded(outputs[0]);
      const relation = table?.relation;
      values[outputs[0]] =
        relation && 'cubes' in relation ? coverValue(relation.cubes, relation.value, table, values) : wanted;
      if (wanted === UNSET || wanted === values[outputs[0]]) return true;
      values[outputs[0]] = wanted;
      return false;
    }
    const free: Values[][] = [[[[0, this.model.domains[outputs[0]].size - 1]]]];
    const allowed = table
      ? allowedOutputs(
          table,
          table.inputs.map((input) => values[input]),
        )
      : free;
    if (allowed.length === 0) this.blocker = table;
    const wanted = outputs.map(demanded);
    const rows = allowed
      .filter((row) => row.every((set, column) => wanted[column] === UNSET || includes(set, wanted[column])))
      .map((row) =>
        row.map((set, column): Values => (wanted[column] === UNSET ? set : [[wanted[column], wanted[column]]])),
      );
    this.budget.spend(8 + (table && 'rows' in table.relation ? table.relation.rows.length : 0));
    if (rows.length === 0) return false;
    if (rows.length === 1 && rows[0].every((set) => set.length === 1 && set[0][0] === set[0][1])) {
      outputs.forEach((output, column) => (values[output] = rows[0][column][0][0]));
      return true;
    }
    this.open.push({ index, rest: choices(rows, outputs.map(this.preferred)) });
    return this.backtrack() >= 0;
  }

  /** Takes the next choice of the latest move that has one left, and returns the index of the move after it. */
  private backtrack(): number {
    for (let last = this.open.at(-1); last; last = this.open.at(-1)) {
      const choice = last.rest.next();
      this.budget.spend(8);
      if (!choice.done) {
        this.moves[last.index].outputs.forEach((output, column) => (this.values[output] = choice.value[column]));
        return last.index + 1;
      }
      this.open.pop();
    }
    return -1;
  }
}

// A protocol as a system of any size. Process `#k` is position `k - 1`, an array is a set for each bit of its values,
// and a variable of type `proc` is a set of at most one position.

import { memoized, range } from '../../base/collections.js';
import {
  compares,
  spellDatum,
  type Datum,
  type Exclusion,
  type ProcessName,
  type ProcessTerm,
  type Protocol,
  type ProtocolFormula,
  type ProtocolTerm,
  type ProtocolTransition,
  type Store,
  type StoreRead,
  type StoreUpdate,
  type TermComparison,
} from '../../circuit/protocol.js';
import {
  and,
  atMost,
  equal,
  everywhere,
  exists,
  forall,
  iff,
  implies,
  less,
  member,
  not,
  number,
  or,
  TRUE,
  variable,
} from '../../logic/build.js';
import type { Formula, Position, Variable } from '../../logic/syntax.js';
import type { Field, NamedFormula, RegularSystem, StateVariable, SystemState } from '../../logic/system.js';
import { NO_PROCESS, type Ranges } from './ranges.js';

type Moment = keyof StateVariable;

/** Each value that a term can have, and when it has it. */
type Alternatives = readonly (readonly [Datum, Formula])[];

function same(left: Variable, right: Variable): Formula {
  return left.order === 0 ? iff(left, right) : { kind: 'sameSet', left, right };
}

export class ProtocolMeaning {
  readonly system: RegularSystem;
  private readonly size = variable('size', 1);
  private readonly fields = new Map<Store, Field>();
  private readonly positions = new Map<ProcessName, Variable>();

  /** The ranges must have found no obstacle. */
  constructor(
    protocol: Protocol,
    private readonly ranges: Ranges,
  ) {
    const { name, least, most, stores, start, transitions } = protocol;
    for (const store of stores) this.fields.set(store, this.fieldOf(store));
    const starts = this.bound(start.names, (positions) =>
      forall(positions, implies(and(positions.map((each) => less(each, this.size))), this.formula(start.body))),
    );
    this.system = {
      name,
      fields: [...this.fields.values()],
      sizes: { variable: this.size, least, most, step: 1, margin: 0 },
      frame: and(stores.map((store) => this.isValid(store))),
      start: starts,
      transitions: transitions.map((each) => ({ text: each.name, formula: this.step(each) })),
      exclusionText: (processes, conditions) => `invariant (${processes.join(' ')}) { ${conditions.join(' && ')} }`,
    };
  }

  avoiding({ text, states }: Exclusion): NamedFormula {
    return { text, formula: not(this.formula(states)) };
  }

  /** The value of a variable, or of an array at a process. */
  valueIn(state: SystemState, store: Store, process: number): Datum {
    const bits = this.fields.get(store)!.bits.map(({ now }) => state.get(now)!);
    if (store.sort.kind === 'process') return (bits[0] as number[]).map((position) => position + 1)[0] ?? NO_PROCESS;
    const isSet = (bit: (typeof bits)[number]): boolean =>
      Array.isArray(bit) ? bit.includes(process - 1) : bit === true;
    return this.ranges.valuesOf(store, 0)[bits.reduce((code: number, bit) => 2 * code + Number(isSet(bit)), 0)];
  }

  private fieldOf(store: Store): Field {
    const { name, sort, dimensions } = store;
    const bit = (own: string, order: 0 | 2): StateVariable => ({
      now: variable(own, order),
      next: variable(`${own}'`, order),
    });
    if (sort.kind === 'process') return { name, bits: [bit(name, 2)], isPointer: true };
    const values = this.ranges.valuesOf(store, 0).map(spellDatum);
    const width = Math.max(1, Math.ceil(Math.log2(values.length)));
    const names = range(width).map((rank) => (width === 1 ? name : `${name}_${width - 1 - rank}`));
    return { name, values, bits: names.map((own) => bit(own, dimensions === 0 ? 0 : 2)) };
  }

  /** No unused code, and nothing beyond the size. */
  private isValid(store: Store): Formula {
    const { bits, isPointer } = this.fields.get(store)!;
    const values = this.ranges.valuesOf(store, 0);
    const isUsed = (at?: Position): Formula =>
      values.length === 2 ** bits.length ? TRUE : or(values.map((_, code) => this.hasCode(store, code, at, 'now')));
    if (bits[0].now.order === 0) return isUsed();
    const isInside = everywhere((at) => implies(or(bits.map(({ now }) => member(at, now))), less(at, this.size)), 'p');
    if (!isPointer) return and([isInside, everywhere(isUsed, 'p')]);
    const target = variable('q', 1);
    const isAtTarget = everywhere((at) => implies(member(at, bits[0].now), equal(at, target)), 'p');
    const isSomewhere = values.includes(NO_PROCESS) ? TRUE : member(target, bits[0].now);
    return and([isInside, exists([target], and([isSomewhere, isAtTarget]))]);
  }

  /** Gives each name a position of its own for the length of `body`, as a macro's argument may be met several times. */
  private bound(names: readonly ProcessName[], body: (positions: Variable[]) => Formula): Formula {
    const positions = names.map(({ name }) => variable(name, 1));
    const outer = names.map((name) => this.positions.get(name));
    names.forEach((name, index) => this.positions.set(name, positions[index]));
    const formula = body(positions);
    outer.forEach((position, index) => position && this.positions.set(names[index], position));
    return formula;
  }

  private someDistinct(names: readonly ProcessName[], besides: readonly ProcessName[], body: () => Formula): Formula {
    const others = besides.map((name) => this.position(name));
    return this.bound(names, (positions) => {
      const placed = positions.flatMap((position, index) => [
        less(position, this.size),
        ...[...others, ...positions.slice(0, index)].map((other) => not(equal(position, other))),
      ]);
      return exists(positions, and([...placed, body()]));
    });
  }

  private position(term: ProcessTerm): Position {
    return term.kind === 'name' ? this.positions.get(term)! : number(term.index - 1);
  }

  private formula(formula: ProtocolFormula): Formula {
    switch (formula.kind) {
      case 'compare':
        return formula.sort.kind === 'process' ? this.processComparison(formula) : this.valueComparison(formula);
      case 'not':
        return not(this.formula(formula.operand));
      case 'iff':
        return iff(this.formula(formula.left), this.formula(formula.right));
      case 'exists':
        return this.someDistinct(formula.names, formula.besides, () => this.formula(formula.body));
      default:
        return { kind: formula.kind, operands: formula.operands.map((operand) => this.formula(operand)) };
    }
  }

  private pointer({ store }: StoreRead, moment: Moment): Variable {
    return this.fields.get(store)!.bits[0][moment];
  }

  /** Here and below, the left side may be read after the step. */
  private processComparison({ operator, left, right }: TermComparison, moment: Moment = 'now'): Formula {
    if (operator === '=' && left.kind === 'read' && right.kind === 'read')
      return same(this.pointer(left, moment), this.pointer(right, 'now'));
    if (operator === '=' && moment === 'now' && (left.kind === 'read' || right.kind === 'read')) {
      const [read, process] = left.kind === 'read' ? [left, right] : [right, left];
      return member(this.position(process as ProcessTerm), this.pointer(read as StoreRead, 'now'));
    }
    const at = (term: ProtocolTerm, own: Moment, body: (position: Position) => Formula): Formula => {
      if (term.kind !== 'read') return body(this.position(term as ProcessTerm));
      const position = variable('p', 1);
      return exists([position], and([member(position, this.pointer(term, own)), body(position)]));
    };
    const relation = { '=': equal, '<': less, '<=': atMost }[operator];
    return at(left, moment, (one) => at(right, 'now', (other) => relation(one, other)));
  }

  private valueComparison({ operator, left, right }: TermComparison, moment: Moment = 'now'): Formula {
    if (
      operator === '=' &&
      left.kind === 'read' &&
      right.kind === 'read' &&
      this.areCodedAlike(left.store, right.store)
    ) {
      const others = this.bitsOf(right.store, this.indexOf(right), 'now');
      return and(this.bitsOf(left.store, this.indexOf(left), moment).map((bit, rank) => iff(bit, others[rank])));
    }
    const others = this.alternatives(right, 'now');
    return or(
      this.alternatives(left, moment).flatMap(([one, condition]) =>
        others.filter(([other]) => compares(operator, one, other)).map(([, own]) => and([condition, own])),
      ),
    );
  }

  private areCodedAlike(one: Store, other: Store): boolean {
    return String(this.fields.get(one)!.values) === String(this.fields.get(other)!.values);
  }

  private alternatives(term: ProtocolTerm, moment: Moment): Alternatives {
    if (term.kind === 'literal') return [[term.value, TRUE]];
    if (term.kind === 'read')
      return this.ranges
        .valuesOf(term.store, 0)
        .map((value, code) => [value, this.hasCode(term.store, code, this.indexOf(term), moment)]);
    let sums: Alternatives = [[0n, TRUE]];
    for (const { factor, term: summand } of (term as ProtocolTerm & { kind: 'sum' }).summands) {
      const ways = new Map<Datum, Formula[]>();
      for (const [value, own] of this.alternatives(summand, moment))
        for (const [sum, condition] of sums)
          memoized(ways, BigInt(sum) + factor * BigInt(value), () => []).push(and([condition, own]));
      sums = Array.from(ways, ([sum, conditions]) => [sum, or(conditions)]);
    }
    return sums;
  }

  private indexOf({ indices }: StoreRead): Position | undefined {
    return indices.length > 0 ? this.position(indices[0]) : undefined;
  }

  private bitsOf(store: Store, at: Position | undefined, moment: Moment): Formula[] {
    return this.fields.get(store)!.bits.map((bit) => (at ? member(at, bit[moment]) : bit[moment]));
  }

  private hasCode(store: Store, code: number, at: Position | undefined, moment: Moment): Formula {
    const bits = this.bitsOf(store, at, moment);
    return and(bits.map((bit, rank) => ((code >> (bits.length - 1 - rank)) & 1 ? bit : not(bit))));
  }

  private step({ parameters, guard, updates }: ProtocolTransition): Formula {
    const unchanged = [...this.fields]
      .filter(([store]) => !updates.some((update) => update.store === store))
      .flatMap(([, { bits }]) => bits.map(({ now, next }) => same(now, next)));
    const change = this.someDistinct(parameters, [], () =>
      and([this.formula(guard), ...updates.map((each) => this.update(each))]),
    );
    return and([change, ...unchanged]);
  }

  /** What it leaves open, the frame after the step rules out. */
  private update({ store, indices, branches }: StoreUpdate): Formula {
    const left: StoreRead = { kind: 'read', store, indices };
    const becomes = (right: ProtocolTerm): Formula => {
      const equation = { kind: 'compare', operator: '=', sort: store.sort, left, right } as const;
      return store.sort.kind === 'process'
        ? this.processComparison(equation, 'next')
        : this.valueComparison(equation, 'next');
    };
    return this.bound(indices, (positions) => {
      const next = branches.reduceRight((otherwise: Formula, { condition, value }) => {
        const applies = this.formula(condition);
        return or([and([applies, value ? becomes(value) : TRUE]), and([not(applies), otherwise])]);
      }, becomes(left));
      return forall(positions, implies(and(positions.map((each) => less(each, this.size))), next));
    });
  }
}

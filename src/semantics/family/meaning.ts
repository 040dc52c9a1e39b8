// One step of a family, as a formula in which a position is a bit's index. Tables mean what they always do; only the
// atoms change, from "the signal is 1 at step t" to "the bus has a 1 at index i + k".

import { distinct, memoized, range } from '../../base/collections.js';
import { widthOf } from '../../circuit/core.js';
import type { Block, Family, Wire } from '../../circuit/family.js';
import { Model } from '../../circuit/model.js';
import { isTotal } from '../../circuit/relation.js';
import { and, everywhere, exists, iff, implies, member, not, or, variable } from '../../logic/build.js';
import { withAtoms } from '../../logic/words/spell-out.js';
import { signalsOf, type Formula, type Predicate, type Variable } from '../../logic/syntax.js';
import { Meaning } from '../meaning.js';
import { integerOf, isTurn, positionOf, type Integer } from './indices.js';
import { Layout } from './layout.js';

/** A wire's value in the step; or, for a latch, what it holds before the step and after it. */
export type Role = 'wire' | 'state' | 'next';

export interface View {
  readonly name: string;
  readonly role: Role;
}

const SUFFIXES = { wire: '', state: '_held', next: "'" };

export class FamilyMeaning {
  readonly layout: Layout;
  /** The names of the wires that latches drive. */
  readonly latched: readonly string[];
  private readonly variables = new Map<string, Variable[]>();
  private readonly conjuncts: Record<'always' | 'atStart', Formula[]> = { always: [], atStart: [] };

  constructor(
    readonly family: Family,
    readonly width: Variable,
    startsAtZero: boolean,
  ) {
    const layout = (this.layout = new Layout(family, width));
    this.latched = distinct(layout.latches.map(({ name }) => name)).sort();
    // An input that nothing reads must still keep to its codes.
    for (const { name, loop, index } of layout.inputs) {
      const model = new Model(name, family.place);
      model.signal(name, family.types.get(name)!.domain);
      this.add({ loop, model, wires: [{ name, index }] });
    }
    for (const block of family.blocks) this.add(block);
    for (const name of startsAtZero ? this.latched : []) {
      this.conjuncts.atStart.push(
        this.onlyWhere({ name, role: 'state' }, (position) => layout.covers(layout.resets, name, position)),
      );
    }
  }

  get isTotal(): boolean {
    return this.family.blocks.every(({ model }) =>
      [...model.tables, ...model.resets].every((table) => isTotal(table, model)),
    );
  }

  /** One variable a bit of the code: a set for a bus, and a Boolean for a scalar. */
  bits({ name, role }: View): Variable[] {
    const { isBus, domain } = this.family.types.get(name)!;
    const count = widthOf(domain);
    return memoized(this.variables, `${role} ${name}`, () =>
      range(count).map((bit) =>
        variable(`${name}${count > 1 ? `.bit${count - 1 - bit}` : ''}${SUFFIXES[role]}`, isBus ? 2 : 0),
      ),
    );
  }

  /** The states before and after a step. */
  latchViews(): View[] {
    return this.latched.flatMap((name) => (['state', 'next'] as const).map((role) => ({ name, role })));
  }

  /** `name(width, Visible) = ex Locals: components`, of the first step or of any. */
  predicate(visible: readonly View[], first: boolean): Predicate {
    const parameters = visible.flatMap((view) => this.bits(view));
    const locals = [...this.variables.values()].flat().filter((each) => !parameters.includes(each));
    const body = exists(locals, and([...this.conjuncts.always, ...(first ? this.conjuncts.atStart : [])]));
    return {
      name: this.family.name + (first && this.latched.length > 0 ? '_at_start' : ''),
      parameters: [this.width, ...parameters],
      body,
      closed: true,
    };
  }

  /** The width is one of the family's, and the visible buses keep to their extents. */
  frame(visible: readonly View[]): Formula {
    return and([this.layout.hasWidth(), this.extents(visible)]);
  }

  /** No visible bus has a 1 where it has no bit. */
  extents(visible: readonly View[]): Formula {
    const { layout } = this;
    const buses = visible.filter(({ name }) => this.family.types.get(name)!.isBus);
    const present = ({ name, role }: View, position: Variable): Formula =>
      layout.covers(role === 'wire' ? layout.drivers : layout.latches, name, position);
    return and(buses.map((view) => this.onlyWhere(view, (position) => present(view, position))));
  }

  private onlyWhere(view: View, allowed: (position: Variable) => Formula): Formula {
    return everywhere(
      (position) =>
        implies(
          not(allowed(position)),
          not(
            or(
              this.bits(view).map((bit) =>
                bit.order === 0 ? and([bit, this.isZero(position)]) : member(position, bit),
              ),
            ),
          ),
        ),
      'i',
    );
  }

  private isZero(position: Variable): Formula {
    return { kind: 'equal', left: position, right: { kind: 'number', value: 0 } };
  }

  private add({ loop, model, wires }: Block): void {
    // With every signal an input, each is kept to its codes.
    const meaning = new Meaning(model.with({ inputs: [...model.names.keys()] }), this.width);
    const origins = new Map<Variable, { wire: Wire; bit: number }>();
    wires.forEach((wire, signal) =>
      meaning.variablesOf([signal]).forEach((each, bit) => origins.set(each, { wire, bit })),
    );
    for (const { when, condition, outputs } of meaning.clauses) {
      const at = (turn: Integer): Formula => {
        const atom = (signal: Variable, role: Role): Formula => {
          const { wire, bit } = origins.get(signal)!;
          const own = this.bits({ name: wire.name, role })[bit];
          return wire.index ? member(positionOf(integerOf(wire.index, this.width, turn)), own) : own;
        };
        const holds = withAtoms(condition, (signal, next) => atom(signal, next ? 'next' : 'wire'));
        return when === 'beforeEnd' ? and([holds, iff(atom(outputs![0], 'wire'), atom(outputs![0], 'state'))]) : holds;
      };
      // The bound position is the lowest index that the clause mentions, which is not negative in a sound family.
      const offsets = signalsOf(condition)
        .map((signal) => origins.get(signal)!.wire.index)
        .flatMap((index) => (index?.base === 'loop' ? [index.offset] : []));
      const offset =
        offsets.length > 0 ? -Math.min(...offsets) : Math.min(0, loop?.from.offset ?? 0, loop?.to.offset ?? 0);
      const repeated =
        loop && everywhere((base) => implies(isTurn(loop, { base, offset }, this.width), at({ base, offset })), 'i');
      this.conjuncts[when === 'atStart' ? when : 'always'].push(repeated ?? at({ offset: 0 }));
    }
  }
}

// The values that each variable of a protocol can take, and what keeps a protocol outside WS1S.

import { distinct, memoized, range } from '../../base/collections.js';
import type { Datum, Protocol, ProtocolFormula, ProtocolTerm, Store, TermComparison } from '../../circuit/protocol.js';

/** How many values an abstract type has in a member. */
export const ABSTRACT_VALUES = 3;
export const NO_PROCESS = 'none';
const MOST_NUMBERS = 64;

export interface Obstacle {
  readonly store: Store;
  /** Follows the store's name in a sentence. */
  readonly reason: string;
  /** What is left: members that are exact, members with only some of the values, or none. */
  readonly members: 'exact' | 'partial' | 'none';
}

interface SignedComparison extends TermComparison {
  readonly isPositive: boolean;
}

/** Under `<=>`, a comparison occurs with both signs. */
function comparisonsIn(formula: ProtocolFormula, isPositive = true): SignedComparison[] {
  switch (formula.kind) {
    case 'compare':
      return [{ ...formula, isPositive }];
    case 'not':
      return comparisonsIn(formula.operand, !isPositive);
    case 'iff':
      return [formula.left, formula.right]
        .flatMap((side) => comparisonsIn(side))
        .flatMap((each) => [each, { ...each, isPositive: !each.isPositive }]);
    case 'exists':
      return comparisonsIn(formula.body, isPositive);
    default:
      return formula.operands.flatMap((operand) => comparisonsIn(operand, isPositive));
  }
}

function storesOf(terms: readonly (ProtocolTerm | undefined)[]): Store[] {
  return terms.flatMap((term) => (term?.kind === 'read' ? [term.store] : []));
}

/** The store that a comparison in `init` may keep away from every process, as `Home <> z` does. */
function storeSetApart({ operator, isPositive, left, right }: SignedComparison): Store[] {
  const allowsEquality = (operator === '<') !== isPositive;
  const [read, name] = left.kind === 'read' ? [left, right] : [right, left];
  if (allowsEquality || read.kind !== 'read' || name.kind !== 'name') return [];
  return read.indices.includes(name) ? [] : [read.store];
}

/** The stores that `init` may keep away from each process by its number, as `Home <> #1 && Home <> #2` does among two. */
function storesApartByNumber(comparisons: readonly SignedComparison[], most: number): Store[] {
  const avoided = new Map<Store, Set<number>>();
  for (const { operator, isPositive, left, right } of comparisons) {
    const [read, process] = left.kind === 'read' ? [left, right] : [right, left];
    if (operator === '=' && !isPositive && read.kind === 'read' && process.kind === 'process')
      memoized(avoided, read.store, () => new Set()).add(process.index);
  }
  return [...avoided].filter(([, processes]) => processes.size === most).map(([store]) => store);
}

export class Ranges {
  readonly obstacles: Obstacle[] = [];
  /** For a store of processes, how many further values it has. */
  private readonly outsiders = new Map<Store, number>();
  /** Absent for a store that may take too many to list. */
  private readonly numbers = new Map<Store, readonly bigint[]>();

  constructor(private readonly protocol: Protocol) {
    this.findOutsiders();
    this.findNumbers();
    for (const store of protocol.stores) {
      const { sort, dimensions } = store;
      const note = (reason: string, members: Obstacle['members']): void =>
        void this.obstacles.push({ store, reason, members });
      if (sort.kind === 'number' && !this.numbers.has(store))
        note('is a number that does not take just a few constants', 'none');
      else if (sort.kind === 'abstract') note(`has the abstract type \`${sort.name}\``, 'partial');
      else if (dimensions > 1) note(`has ${dimensions} dimensions`, 'exact');
      else if (dimensions > 0 && sort.kind === 'process') note('is an array of processes', 'exact');
    }
  }

  /** The values of a store in the member of one size. Only those of processes depend on the size. */
  valuesOf(store: Store, size: number): readonly Datum[] {
    const { kind, name, values } = store.sort;
    if (kind === 'enumeration') return values;
    if (kind === 'number') return this.numbers.get(store)!;
    if (kind === 'abstract') return range(ABSTRACT_VALUES).map((index) => `${name}${index + 1}`);
    const outsiders = range(this.outsiders.get(store) ?? 0).map((index) => NO_PROCESS + (index > 0 ? index + 1 : ''));
    return [...range(size).map((index) => index + 1), ...outsiders];
  }

  /** What is set apart gives a further value to every store that it is compared with or assigned to, and so on. */
  private findOutsiders(): void {
    const { start, transitions, unsafe, lemmas, most } = this.protocol;
    const amongProcesses = (formula: ProtocolFormula): SignedComparison[] =>
      comparisonsIn(formula).filter(({ sort }) => sort.kind === 'process');
    const atStart = amongProcesses(start.body);
    const apart = distinct([...atStart.flatMap(storeSetApart), ...storesApartByNumber(atStart, most)]);
    if (apart.length === 0) return;
    const updates = transitions.flatMap((transition) => transition.updates);
    const comparisons = [
      start.body,
      ...unsafe,
      ...transitions.map(({ guard }) => guard),
      ...updates.flatMap(({ branches }) => branches.map(({ condition }) => condition)),
    ].flatMap(amongProcesses);
    const links = [
      ...comparisons.map(({ left, right }) => storesOf([left, right])),
      ...updates.map(({ store, branches }) => [store, ...storesOf(branches.map(({ value }) => value))]),
    ];
    const ordered = [...comparisons, ...lemmas.flatMap(({ states }) => amongProcesses(states))]
      .filter(({ operator }) => operator !== '=')
      .flatMap(({ left, right }) => storesOf([left, right]));
    for (const first of apart) {
      if (this.outsiders.has(first)) continue;
      const linked = new Set([first]);
      for (const store of linked)
        for (const link of links) if (link.includes(store)) link.forEach((each) => linked.add(each));
      const own = apart.filter((store) => linked.has(store));
      for (const store of linked) this.outsiders.set(store, own.length);
      if (own.length > 1)
        this.obstacles.push({
          store: own[1],
          reason: `is set apart from every process, and so is \`${first.name}\``,
          members: 'partial',
        });
      const store = ordered.find((each) => linked.has(each));
      if (store)
        this.obstacles.push({ store, reason: 'may be no process, and yet is compared by order', members: 'none' });
    }
  }

  /** Starts from the values that `init` allows, and adds those of each assignment, whatever its guard. */
  private findNumbers(): void {
    const { numbers } = this;
    const { stores, start, transitions } = this.protocol;
    const numeric = stores.filter(({ sort }) => sort.kind === 'number');
    // One store may start as another does, so each round can settle one more.
    for (let round = 0; round < numeric.length; round++) {
      for (const store of numeric) {
        const values = this.startValues(store, start.body);
        if (values) numbers.set(store, values);
      }
    }
    const updates = transitions.flatMap((transition) => transition.updates);
    for (let hasGrown = true; hasGrown;) {
      hasGrown = false;
      for (const { store, branches } of updates) {
        const old = numbers.get(store);
        if (!old) continue;
        const values = united([old, ...branches.map(({ value }) => value && this.numbersOf(value))]);
        hasGrown ||= values?.length !== old.length;
        if (values) numbers.set(store, values);
        else numbers.delete(store);
      }
    }
  }

  /** Some numbers among which each entry of a store must be, if the formula holds for all values of its names. */
  private startValues(store: Store, formula: ProtocolFormula): readonly bigint[] | undefined {
    if (formula.kind === 'and') return formula.operands.map((each) => this.startValues(store, each)).find(Boolean);
    if (formula.kind === 'or' && formula.operands.length > 0) {
      // The names that one alternative uses as indices say nothing of the entries at other names.
      const entries = comparisonsIn(formula)
        .flatMap(({ left, right }) => [left, right])
        .flatMap((term) => (term.kind === 'read' && term.store === store ? [term.indices] : []));
      const isOneEntry = entries.every((indices) => indices.every((index, rank) => index === entries[0][rank]));
      return isOneEntry ? united(formula.operands.map((each) => this.startValues(store, each))) : undefined;
    }
    if (formula.kind !== 'compare' || formula.operator !== '=') return undefined;
    const isAnyEntry = (term: ProtocolTerm): boolean =>
      term.kind === 'read' &&
      term.store === store &&
      distinct(term.indices.filter(({ kind }) => kind === 'name')).length === store.dimensions;
    if (isAnyEntry(formula.left)) return this.numbersOf(formula.right);
    return isAnyEntry(formula.right) ? this.numbersOf(formula.left) : undefined;
  }

  private numbersOf(term: ProtocolTerm): readonly bigint[] | undefined {
    if (term.kind === 'literal') return [term.value as bigint];
    if (term.kind !== 'sum') return term.kind === 'read' ? this.numbers.get(term.store) : undefined;
    let sums: readonly bigint[] | undefined = [0n];
    for (const { factor, term: summand } of term.summands) {
      const values = this.numbersOf(summand);
      sums = sums && united(sums.map((sum) => values?.map((value) => sum + factor * value)));
    }
    return sums;
  }
}

/** In ascending order, unless one list is missing or they are too many. */
function united(lists: readonly (readonly bigint[] | undefined)[]): bigint[] | undefined {
  if (lists.includes(undefined)) return undefined;
  const values = distinct(lists.flatMap((list) => list!));
  return values.length > MOST_NUMBERS ? undefined : values.sort((one, other) => (one < other ? -1 : 1));
}

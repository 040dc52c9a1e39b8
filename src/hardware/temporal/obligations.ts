// What a property demands of one step, and what it leaves for the next: the derivatives of Brzozowski (Journal of the
// ACM 11, 1964). All that is left must hold, so overlapping attempts can share one copy of each obligation.

import { memoized } from '../../base/collections.js';
import { HIGH, LOW, type Gates, type Net } from '../gates.js';
import type { Derivative, Sequence } from './sequences.js';

export type Obligation =
  /** One of the options must match. Unless it is strong, it is enough that one always still can. */
  | { readonly kind: 'match'; readonly options: readonly Sequence[]; readonly isStrong: boolean }
  | { readonly kind: 'never'; readonly sequence: Sequence }
  /** The consequent starts in the last step of each match. */
  | { readonly kind: 'implies'; readonly sequence: Sequence; readonly consequent: Obligation }
  | { readonly kind: 'and'; readonly operands: readonly Obligation[] };

/** What becomes of an obligation in the steps in which `guard` holds. It is `engaged` once past all its antecedents. */
export interface Consequence {
  readonly guard: Net;
  readonly result: Obligation | 'fails' | 'engaged';
}

export function keyOf(obligation: Obligation): string {
  switch (obligation.kind) {
    case 'match':
      return `${obligation.isStrong ? 'strong' : 'weak'}(${obligation.options
        .map(({ key }) => key)
        .sort()
        .join()})`;
    case 'never':
      return `never(${obligation.sequence.key})`;
    case 'implies':
      return `implies(${obligation.sequence.key},${keyOf(obligation.consequent)})`;
    case 'and':
      return `and(${obligation.operands.map(keyOf).join()})`;
  }
}

const ENGAGED: Consequence = { guard: HIGH, result: 'engaged' };

export class Derivatives {
  private readonly knownMoves = new Map<string, Derivative[]>();
  private readonly viable = new Map<string, boolean>();

  /** The conditions are never `x`. */
  constructor(
    private readonly gates: Gates,
    private readonly conditions: readonly Net[],
  ) {}

  of(obligation: Obligation): Consequence[] {
    if (obligation.kind === 'and') return obligation.operands.flatMap((operand) => this.of(operand));
    if (obligation.kind === 'match') {
      const moves = obligation.options.flatMap((option) => this.movesOf(option));
      const useful = moves.filter(({ rest }) => rest.matchesEmpty || this.canGoOn(rest));
      return [ENGAGED, ...this.cases(useful, HIGH, obligation.isStrong)];
    }
    const { gates } = this;
    const moves = this.movesOf(obligation.sequence);
    const guardOf = ({ conditions }: Derivative): Net => gates.all(conditions.map((index) => this.conditions[index]));
    const left = moves
      .filter(({ rest }) => this.canGoOn(rest))
      .map((move) => ({ guard: guardOf(move), result: { ...obligation, sequence: move.rest } }));
    const matches = gates.any(moves.filter(({ rest }) => rest.matchesEmpty).map(guardOf));
    if (obligation.kind === 'never') return [ENGAGED, { guard: matches, result: 'fails' }, ...left];
    const started = matches === LOW ? [] : this.of(obligation.consequent);
    return [...left, ...started.map(({ guard, result }) => ({ guard: gates.and(matches, guard), result }))];
  }

  /** An attempt fails only when its last option does, so its options stay together: the subset construction. */
  private cases(moves: readonly Derivative[], guard: Net, isStrong: boolean): Consequence[] {
    const { gates } = this;
    gates.budget.spend(moves.length);
    if (guard === LOW || moves.some(({ conditions, rest }) => rest.matchesEmpty && conditions.length === 0)) return [];
    if (moves.length === 0) return [{ guard, result: 'fails' }];
    const undecided = moves.filter(({ conditions }) => conditions.length > 0);
    if (undecided.length === 0) {
      const options = [...new Map(moves.map(({ rest }) => [rest.key, rest])).values()];
      return [{ guard, result: { kind: 'match', options, isStrong } }];
    }
    const [tested] = (undecided.find(({ rest }) => rest.matchesEmpty) ?? undecided[0]).conditions;
    const ifTrue = moves.map(({ conditions, rest }) => ({
      conditions: conditions.filter((each) => each !== tested),
      rest,
    }));
    const ifFalse = moves.filter(({ conditions }) => !conditions.includes(tested));
    return [
      ...this.cases(ifTrue, gates.and(guard, this.conditions[tested]), isStrong),
      ...this.cases(ifFalse, gates.and(guard, this.conditions[tested] ^ 1), isStrong),
    ];
  }

  private movesOf(sequence: Sequence): Derivative[] {
    const moves = memoized(this.knownMoves, sequence.key, () => sequence.moves());
    this.gates.budget.spend(moves.length * 20);
    return moves;
  }

  /** Whether more steps can give a match. The standard asks this of steps that meet every condition, even `0`. */
  private canGoOn(sequence: Sequence): boolean {
    const { viable } = this;
    if (viable.has(sequence.key)) return viable.get(sequence.key)!;
    const reached = new Map<string, { sequence: Sequence; from?: string }>([[sequence.key, { sequence }]]);
    for (const [key, visit] of reached)
      for (const { rest } of this.movesOf(visit.sequence)) {
        if (rest.matchesEmpty || viable.get(rest.key)) {
          for (let on: string | undefined = key; on !== undefined; on = reached.get(on)!.from) viable.set(on, true);
          return true;
        }
        if (!reached.has(rest.key)) reached.set(rest.key, { sequence: rest, from: key });
      }
    for (const key of reached.keys()) viable.set(key, false);
    return false;
  }
}

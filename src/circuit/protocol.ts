// A protocol among any number of processes, as a Cubicle file states it: typed, and with its macros expanded.

import type { Place } from '../base/source.js';

/** Sorts are told apart by identity. */
export interface Sort {
  readonly kind: 'enumeration' | 'abstract' | 'process' | 'number';
  readonly name: string;
  /** Of an enumeration. */
  readonly values: readonly string[];
}

/** A variable, a constant or an array. */
export interface Store {
  readonly name: string;
  readonly place: Place;
  readonly sort: Sort;
  /** How many processes index it. */
  readonly dimensions: number;
  readonly isConstant: boolean;
}

/** A name that a quantifier, a transition or a `case` binds. Names are told apart by identity. */
export interface ProcessName {
  readonly kind: 'name';
  readonly name: string;
}

/** Processes are numbered from 1. */
export type ProcessTerm = ProcessName | { readonly kind: 'process'; readonly index: number };

export interface StoreRead {
  readonly kind: 'read';
  readonly store: Store;
  readonly indices: readonly ProcessTerm[];
}

/** A constructor's name, a process's number, or a number in units of `1 / NUMBER_SCALE`. */
export type Datum = string | number | bigint;

export type ProtocolTerm =
  | ProcessTerm
  | StoreRead
  | { readonly kind: 'literal'; readonly value: string | bigint }
  | { readonly kind: 'sum'; readonly summands: readonly { readonly factor: bigint; readonly term: ProtocolTerm }[] };

export interface TermComparison {
  readonly kind: 'compare';
  readonly operator: '=' | '<' | '<=';
  readonly sort: Sort;
  readonly left: ProtocolTerm;
  readonly right: ProtocolTerm;
}

export type ProtocolFormula =
  | TermComparison
  | { readonly kind: 'not'; readonly operand: ProtocolFormula }
  | { readonly kind: 'and' | 'or'; readonly operands: readonly ProtocolFormula[] }
  | { readonly kind: 'iff'; readonly left: ProtocolFormula; readonly right: ProtocolFormula }
  /** The names differ from each other, and from those in `besides`. */
  | {
      readonly kind: 'exists';
      readonly names: readonly ProcessName[];
      readonly besides: readonly ProcessName[];
      readonly body: ProtocolFormula;
    };

/** For all values of the indices, the first branch that applies gives the next value. If none does, the old one stays. */
export interface StoreUpdate {
  readonly store: Store;
  readonly indices: readonly ProcessName[];
  /** Without a value, any will do. */
  readonly branches: readonly { readonly condition: ProtocolFormula; readonly value?: ProtocolTerm }[];
}

export interface ProtocolTransition {
  /** No other transition has it. */
  readonly name: string;
  /** They differ from each other. */
  readonly parameters: readonly ProcessName[];
  readonly guard: ProtocolFormula;
  readonly updates: readonly StoreUpdate[];
}

/** States that should never be reached. */
export interface Exclusion {
  readonly text: string;
  readonly states: ProtocolFormula;
}

export interface Protocol {
  readonly name: string;
  readonly place: Place;
  /** The sizes that it has. */
  readonly least: number;
  readonly most: number;
  readonly stores: readonly Store[];
  /** Holds at the start for all values of the names, equal ones too. */
  readonly start: { readonly names: readonly ProcessName[]; readonly body: ProtocolFormula };
  readonly transitions: readonly ProtocolTransition[];
  /** The states that each `unsafe` clause names. */
  readonly unsafe: readonly ProtocolFormula[];
  /** Each `invariant`, and what else a person offers. */
  readonly lemmas: readonly Exclusion[];
}

export const DECIMAL_PLACES = 18;
export const NUMBER_SCALE = 10n ** BigInt(DECIMAL_PLACES);

export function spellDatum(datum: Datum): string {
  if (typeof datum !== 'bigint') return String(datum);
  if (datum < 0n) return `-${spellDatum(-datum)}`;
  const fraction = String(datum % NUMBER_SCALE).padStart(DECIMAL_PLACES, '0');
  return `${datum / NUMBER_SCALE}.${fraction}`.replace(/\.?0*$/, '');
}

export function compares(operator: TermComparison['operator'], left: Datum, right: Datum): boolean {
  return operator === '=' ? left === right : operator === '<' ? left < right : left <= right;
}

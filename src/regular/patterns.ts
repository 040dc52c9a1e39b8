// A combination of values, global and at a few positions, that no reachable state has: the lemmas that views give.

import { range } from '../base/collections.js';
import { FALSE, TRUE, type Bdd } from '../bdd/manager.js';
import { and, equal, exists, less, member, not, or, plus, variable } from '../logic/build.js';
import type { Formula, Variable } from '../logic/syntax.js';
import type { Field, RegularSystem } from '../logic/system.js';
import type { Lemma } from './invariant.js';
import type { Encoding } from './members.js';

/** A field has one of some values, at the pattern's `process`th position unless it is global. */
export interface Restriction {
  readonly field: Field;
  readonly process?: number;
  readonly values: readonly number[];
}

export interface Pattern {
  readonly processes: number;
  /** Whether the positions must ascend. Otherwise they need only differ. */
  readonly isOrdered: boolean;
  readonly restrictions: readonly Restriction[];
}

const NAMES = ['i', 'j', 'k', 'l'];

export function valueCount({ values }: Field): number {
  return values?.length ?? 2;
}

function bitOf({ bits }: Field, value: number, rank: number): number {
  return (value >> (bits.length - 1 - rank)) & 1;
}

/** Ways to choose so many of the slots below `length`, in the order of the positions if `isOrdered`. */
export function tuples(length: number, count: number, isOrdered: boolean): number[][] {
  if (count === 0) return [[]];
  return tuples(length, count - 1, isOrdered).flatMap((head) =>
    range(length).flatMap((slot) =>
      head.some((other) => (isOrdered ? other <= slot : other === slot)) ? [] : [[...head, slot]],
    ),
  );
}

/** The states that meet the restrictions with their processes in these slots. */
export function diagramOf(restrictions: readonly Restriction[], slots: readonly number[], encoding: Encoding): Bdd {
  const { manager } = encoding;
  return restrictions.reduceRight((all, { field, process, values }) => {
    const literal = (value: number, rank: number): Bdd =>
      manager.variable(encoding.variableAt(field.bits[rank].now, slots[process!] ?? 0)) ^ bitOf(field, value, rank) ^ 1;
    const is = (value: number): Bdd =>
      field.bits.reduceRight((code, _, rank) => manager.and(literal(value, rank), code), TRUE);
    return manager.and(
      values.reduce((any, value) => manager.or(any, is(value)), FALSE),
      all,
    );
  }, TRUE);
}

function textOf({ field, process, values }: Restriction): string {
  const at = NAMES[process!];
  if (field.isPointer || field.bits[0].now.order === 1) return `${field.name} ${values[0] ? '=' : '<>'} ${at}`;
  const others = range(valueCount(field)).filter((value) => !values.includes(value));
  const name = at ? `${field.name}[${at}]` : field.name;
  const compared = (operator: string, list: readonly number[]): string[] =>
    list.map((value) => `${name} ${operator} ${field.values?.[value] ?? value}`);
  if (values.length === 1) return compared('=', values)[0];
  return others.length <= values.length
    ? compared('<>', others).join(' && ')
    : `(${compared('=', values).join(' || ')})`;
}

function sentenceOf({ processes, isOrdered, restrictions }: Pattern, { exclusionText }: RegularSystem): string {
  const names = NAMES.slice(0, processes);
  const byProcess = [...restrictions].sort((first, second) => (first.process ?? -1) - (second.process ?? -1));
  const conditions = restrictions.length > 0 ? byProcess.map(textOf) : ['true'];
  const order = isOrdered ? names.slice(1).map((name, index) => `${names[index]} < ${name}`) : [];
  if (exclusionText) return exclusionText(names, [...order, ...conditions]);
  return `${processes === 0 ? 'never' : `for no ${names.join(isOrdered ? ' < ' : ' <> ')}:`} ${conditions.join(' && ')}`;
}

export function lemmaOf(pattern: Pattern, { system, sizes }: Encoding): Lemma {
  const { processes, isOrdered, restrictions } = pattern;
  const positions = NAMES.slice(0, processes).map((name) => variable(name, 1));
  const isSet = (bit: Variable, at: Variable): Formula =>
    bit.order === 0 ? bit : bit.order === 1 ? equal(at, bit) : member(at, bit);
  const meets = ({ field, process, values }: Restriction): Formula =>
    or(
      values.map((value) =>
        and(
          field.bits.map(
            ({ now }, rank) =>
              [not(isSet(now, positions[process!])), isSet(now, positions[process!])][bitOf(field, value, rank)],
          ),
        ),
      ),
    );
  const placed = positions.flatMap((position, index) => [
    less(position, plus(sizes.variable, sizes.margin)),
    ...positions
      .slice(0, index)
      .map((other): Formula => (isOrdered ? less(other, position) : not(equal(other, position)))),
  ]);
  return {
    formula: not(exists(positions, and([...placed, ...restrictions.map(meets)]))),
    text: sentenceOf(pattern, system),
  };
}

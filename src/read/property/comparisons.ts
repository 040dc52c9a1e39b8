// `==`, `!=`, `<`, `<=`, `>` and `>=`, between signals, buses and values.

import { InputError } from '../../base/errors.js';
import type { Condition } from '../../circuit/condition.js';
import type { Model } from '../../circuit/model.js';
import { describeDomain, sameDomain } from '../../circuit/values.js';
import { isOneOf, namesWires, valueIn, wiresNamed, type Wires, type Spelling } from './atoms.js';
import { bitsOf } from './bus.js';
import { numberIn } from './numbers.js';
import { areEqual, constantBits, isLess, type Unsigned } from './unsigned.js';

/** One side as it is written. Signals and values may be spelled alike, so the other side helps to tell which it is. */
export interface Side extends Spelling {
  readonly bounds?: readonly number[];
  readonly isQuoted: boolean;
}

function spelledNumber(side: Side): bigint | undefined {
  return side.bounds || side.isQuoted ? undefined : numberIn(side);
}

export class ComparisonReader {
  constructor(
    private readonly model: Model,
    private readonly warnings: Set<string>,
  ) {}

  read(left: Side, relation: string, right: Side): Condition {
    if (relation === '==') return this.equal(left, right);
    if (relation === '!=') return { kind: 'not', operand: this.denied(left, right) };
    const [lesser, greater] = relation === '<' || relation === '>=' ? [left, right] : [right, left];
    const less = isLess(this.bits(lesser), this.bits(greater));
    return relation.endsWith('=') ? { kind: 'not', operand: less } : less;
  }

  /** What `!=` denies. As after `=`, a word that may be a value is one. */
  private denied(left: Side, right: Side): Condition {
    const match = this.valueMatch(left, right);
    if (match && this.isSignalLikeNumber(right))
      this.warnings.add(
        `after \`!=\`, \`${right.text}\` is a number; for the signal, write \`!(${left.text} == ${right.text})\``,
      );
    if (match) return match;
    for (const side of [left, right]) this.refuseFamilyBus(side);
    return this.equal(left, right);
  }

  private equal(left: Side, right: Side): Condition {
    const same = this.isWires(left) && this.isWires(right) ? this.same(left, right) : undefined;
    if (same) return same;
    for (const side of [left, right]) this.refuseFamilyBus(side);
    const mayHaveValue = ![left, right].some((side) => this.isSignalLikeNumber(side));
    const match = mayHaveValue ? (this.valueMatch(left, right) ?? this.valueMatch(right, left)) : undefined;
    if (match) return match;
    const wires = this.wires(left);
    // Among named values, an unknown word is more likely a misspelt value than a misspelt signal.
    const expectsValue = spelledNumber(right) !== undefined || this.model.domains[wires.signals[0]].names;
    if (expectsValue && !this.isWires(right)) return isOneOf(this.model, wires, [right]);
    if (this.hasNamedValues(wires) || this.hasNamedValues(this.wires(right)))
      throw new InputError(`type mismatch: \`${left.text}\` and \`${right.text}\` cannot be compared`, right.place);
    return areEqual(this.bits(left), this.bits(right));
  }

  /** Wire by wire, if both sides are of one type. */
  private same(left: Side, right: Side): Condition | undefined {
    const { domains } = this.model;
    const [own, other] = [left, right].map((side) => this.wires(side).signals);
    if (own.length !== other.length || own.some((signal, index) => !sameDomain(domains[signal], domains[other[index]])))
      return undefined;
    if (/^[01]$/.test(right.text) && !right.isQuoted)
      this.warnings.add(
        `\`${left.text}\` is compared with the signal named \`${right.text}\`; for the value, write \`${left.text}=${right.text}\``,
      );
    return { kind: 'and', operands: own.map((signal, index) => ({ kind: 'same', signals: [signal, other[index]] })) };
  }

  /** That `subject` has the value, if `value` spells one of its type. */
  private valueMatch(subject: Side, value: Side): Condition | undefined {
    if (value.bounds || !this.isWires(subject)) return undefined;
    const wires = this.wires(subject);
    const found = wires.isVector ? numberIn(value) : valueIn(this.model.domains[wires.signals[0]], value);
    return found === undefined ? undefined : isOneOf(this.model, wires, [value]);
  }

  private bits(side: Side): Unsigned {
    const number = this.isSignalLikeNumber(side) ? undefined : spelledNumber(side);
    if (number !== undefined) return constantBits(number);
    this.refuseFamilyBus(side);
    const wires = this.wires(side);
    if (!this.hasNamedValues(wires)) return bitsOf(this.model, wires);
    throw new InputError(
      `\`${side.text}\` has ${describeDomain(this.model.domains[wires.signals[0]])}, which are names and have no order`,
      side.place,
      `list the ones that are meant, as in \`${side.text}={a,b}\``,
    );
  }

  /** In a family, a bus's bare name stands for each of its bits in turn, which would misread `a < 5`. */
  private refuseFamilyBus({ text, place, bounds }: Side): void {
    const { signals } = this.model;
    if (bounds || !signals.has(text) || !signals.has(`${text}[0]`)) return;
    throw new InputError(
      `\`${text}\` stands for one bit here, and not for the bus as a number`,
      place,
      `give its range, as in \`${text}[3:0]\`, or take one member of a family with \`--width\``,
    );
  }

  /** `b1` is a likely name for a signal, unlike `1`. */
  private isSignalLikeNumber(side: Side): boolean {
    return /^b[01]+$/.test(side.text) && this.isWires(side);
  }

  private hasNamedValues({ signals }: Wires): boolean {
    const domain = this.model.domains[signals[0]];
    return !sameDomain(domain, { size: domain.size });
  }

  private isWires({ text, bounds }: Side): boolean {
    return bounds !== undefined || namesWires(this.model, text);
  }

  private wires(side: Side): Wires {
    return wiresNamed(this.model, side, side.bounds);
  }
}

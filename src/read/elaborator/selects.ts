// Bit-selects, part-selects and elements of arrays, read and written.

import type { Token as ParserToken } from 'antlr4ts';
import { range } from '../../base/collections.js';
import { HIGH, X } from '../../hardware/gates.js';
import { constantWord, type Word } from '../../hardware/words.js';
import { Irregular } from '../../widths/cases.js';
import { fixed, isFixed, minus, NOUGHT, plus, UNIT, type Linear } from '../../widths/linear.js';
import { bitsOf, type Vector } from '../../widths/vectors.js';
import * as syntax from '../verilog/generated/VerilogParser.js';
import type { Elaboration } from './elaboration.js';
import type { Evaluator } from './expressions.js';
import { indexedType, product, widthOfAll, type DataType, type Declared, type Dimension } from './scope.js';
import { linearOf, type Sized } from './values.js';

interface Selector {
  readonly left: syntax.ExpressionContext;
  readonly operator?: string;
  readonly right?: syntax.ExpressionContext;
}

/** A name with selects after it. */
export interface Path {
  readonly name: ParserToken;
  readonly packageName?: ParserToken;
  readonly selectors: readonly Selector[];
  /** What follows each dot. */
  readonly members?: readonly Path[];
}

/** One select: `length` bits from an offset that depends on an index, which is a number or a signal. */
interface Choice {
  readonly index: Linear | { readonly bits: Word; readonly isSigned: boolean };
  readonly offsetAt: (index: Linear) => Linear;
  readonly length: Linear;
  /** The indices at which it is at least partly in range. */
  readonly least: Linear;
  readonly count: Linear;
}

export function pathOf(expression: syntax.ExpressionContext): Path | undefined {
  if (expression instanceof syntax.ReferenceContext)
    return { name: expression._name._name, packageName: expression._name._scope, selectors: [] };
  if (expression instanceof syntax.MemberContext) {
    const base = pathOf(expression._base);
    return base && { ...base, members: [...(base.members ?? []), { name: expression._member, selectors: [] }] };
  }
  if (!(expression instanceof syntax.SelectContext || expression instanceof syntax.PartSelectContext)) return undefined;
  const base = pathOf(expression._base);
  const selector =
    expression instanceof syntax.SelectContext
      ? { left: expression._index }
      : { left: expression._left, operator: expression._operator.text, right: expression._right };
  const extended = (path: Path): Path => ({ ...path, selectors: [...path.selectors, selector] });
  if (base?.members) return { ...base, members: base.members.with(-1, extended(base.members.at(-1)!)) };
  return base && extended(base);
}

function pathOfTarget({ _name: name, _selects: selects }: syntax.TargetContext | syntax.MemberSelectContext): Path {
  const selectors = selects.map((each) => ({ left: each._left, operator: each._operator?.text, right: each._right }));
  return { name, selectors };
}

/** What an assignment or an output port writes, the most significant first. Nothing if it is no such thing. */
export function targetsOf(target: syntax.TargetContext | syntax.ExpressionContext): Path[] | undefined {
  if (target instanceof syntax.TargetContext && target._name)
    return [{ ...pathOfTarget(target), members: target._members.map(pathOfTarget) }];
  const isJoined = target instanceof syntax.TargetContext || target instanceof syntax.ConcatenationContext;
  const parts = isJoined ? target._parts.map(targetsOf) : [[pathOf(target)]];
  return parts.every((part) => part?.every(Boolean)) ? (parts.flat() as Path[]) : undefined;
}

export class Selection implements Sized {
  readonly width: Linear;
  readonly isSigned: boolean;
  /** Those that the selects have left. */
  readonly dimensions: readonly Dimension[];
  /** A part-select has none. */
  readonly type?: DataType;
  private readonly elaboration: Elaboration;

  constructor(
    readonly variable: Declared,
    private readonly selectors: readonly Selector[],
    private readonly evaluator: Evaluator,
  ) {
    const { dimensions } = variable.type;
    const last = selectors.at(-1);
    if (selectors.length > Math.max(1, dimensions.length) || selectors.slice(0, -1).some(({ operator }) => operator))
      throw evaluator.scope.error(`\`${variable.name}\` has no such dimension`, last!.left);
    this.elaboration = evaluator.elaboration;
    this.dimensions = dimensions.slice(selectors.length);
    this.width = last ? product(widthOfAll(this.dimensions), this.countOf(last, selectors.length - 1)) : variable.width;
    this.type = last?.operator ? undefined : indexedType(variable.type, selectors.length);
    this.isSigned = this.type?.isSigned ?? false;
  }

  get isWhole(): boolean {
    return this.selectors.length === 0;
  }

  read(whole: Vector): Vector {
    const { vectors } = this.elaboration;
    return this.picks().reduce((vector, { index, offsetAt, length, least, count }) => {
      const at = (number: Linear): Vector => vectors.slice(vector, offsetAt(number), length);
      if (!('bits' in index)) {
        this.noteRange(vector, offsetAt(index), length);
        return at(index);
      }
      const among = (first: number, size: number): Vector => {
        const isOutside = first >= least.constant + count.constant || first + 2 ** size <= least.constant;
        if (isOutside || size === 0) return isOutside ? vectors.fill(length, X) : at(fixed(first));
        return vectors.mux(index.bits[size - 1], among(first + 2 ** (size - 1), size - 1), among(first, size - 1));
      };
      const size = index.bits.length;
      const chosen = index.isSigned
        ? vectors.mux(index.bits[size - 1], among(-(2 ** (size - 1)), size - 1), among(0, size - 1))
        : among(0, size);
      return vectors.mux(this.elaboration.words.anyUnknown(index.bits), vectors.fill(length, X), chosen);
    }, whole);
  }

  written(whole: Vector, value: Vector, picks = this.picks()): Vector {
    if (picks.length === 0) return value;
    const { vectors, words } = this.elaboration;
    const [{ index, offsetAt, length, least, count }, ...inner] = picks;
    const at = (vector: Vector, number: Linear, isHere = HIGH): Vector => {
      const old = isHere === HIGH && inner.length === 0 ? value : vectors.slice(vector, offsetAt(number), length);
      return vectors.withPart(vector, offsetAt(number), vectors.mux(isHere, this.written(old, value, inner), old));
    };
    if (!('bits' in index)) {
      this.noteRange(whole, offsetAt(index), length);
      return at(whole, index);
    }
    const size = index.bits.length;
    return range(count.constant)
      .map((step) => BigInt(least.constant + step))
      .filter((number) => (index.isSigned ? BigInt.asIntN : BigInt.asUintN)(size, number) === number)
      .reduce(
        (vector, number) => at(vector, fixed(Number(number)), words.identical(index.bits, constantWord(number, size))),
        whole,
      );
  }

  private noteRange(vector: Vector, offset: Linear, length: Linear): void {
    const { elaboration } = this;
    if (elaboration.hardware && (offset.constant < 0 || offset.constant + length.constant > vector.length))
      elaboration.isOutOfRange = true;
  }

  private dimensionAt(depth: number): Dimension {
    return this.variable.type.dimensions[depth] ?? { right: NOUGHT, size: UNIT, isAscending: false };
  }

  private countOf({ left, operator, right }: Selector, depth: number): Linear {
    const { evaluator } = this;
    if (!operator) return UNIT;
    const distance = operator === ':' ? minus(evaluator.integer(left), evaluator.integer(right!)) : undefined;
    const count = distance
      ? plus(UNIT, distance, this.dimensionAt(depth).isAscending ? -1 : 1)
      : evaluator.integer(right!);
    if (this.elaboration.widths.isAtMost(UNIT, count)) return count;
    throw evaluator.scope.error(`this select of \`${this.variable.name}\` is empty, or runs against its range`, left);
  }

  private picks(): Choice[] {
    const { evaluator, variable } = this;
    return this.selectors.map((selector, depth): Choice => {
      const { right, size, isAscending } = this.dimensionAt(depth);
      const stride = widthOfAll(variable.type.dimensions.slice(depth + 1));
      const count = this.countOf(selector, depth);
      const { operator } = selector;
      const typed = evaluator.alone(operator === ':' ? selector.right! : selector.left);
      // From the index to that of the least significant element.
      const lead = operator === (isAscending ? '+:' : '-:') ? minus(count, 1) : NOUGHT;
      const offsetAt = (index: Linear): Linear =>
        product(stride, minus(isAscending ? minus(right, index) : minus(index, right), lead));
      const number = linearOf(typed.value);
      if (!number && !isFixed(size)) throw new Irregular('a signal is the index into a vector whose width varies');
      const least = isAscending ? minus(minus(right, lead), minus(size, 1)) : minus(plus(right, lead), minus(count, 1));
      const index = number ?? { bits: bitsOf(typed.value as Vector, 'an index'), isSigned: typed.isSigned };
      return { index, offsetAt, length: product(stride, count), least, count: plus(size, minus(count, 1)) };
    });
  }
}

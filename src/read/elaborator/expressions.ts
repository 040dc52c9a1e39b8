// Expressions, with the rules for widths and signs of IEEE 1800, clauses 11.6 and 11.8: first an expression's size is
// found from its operands, and then that size goes back down to them.
//
// Most operators give the same low bits however wide they are computed. So only the bits that are wanted are made, and
// `a + 1` has one reading for all widths, though it is 32 bits wide up to there and wider after.

import { HIGH, LOW, type Net } from '../../hardware/gates.js';
import { Irregular } from '../../widths/cases.js';
import { isSame, NOUGHT, UNIT, type Linear } from '../../widths/linear.js';
import { vectorOf, type Vector } from '../../widths/vectors.js';
import * as syntax from '../verilog/generated/VerilogParser.js';
import { COMPARISON, compared, isInside } from './comparisons.js';
import type { Elaboration } from './elaboration.js';
import { selected, type Selected } from './members.js';
import { operated } from './operators.js';
import { selfSized } from './primaries.js';
import type { Declared, Entity, Frame, LexicalScope, Routine } from './scope.js';
import { pathOf, type Path } from './selects.js';
import { isVector, linearOf, literalOf, type Sized, type Typed, type Value } from './values.js';

type Expression = syntax.ExpressionContext;

/** The width is the greatest of `widths`. Which that is may depend on the parameter, and is settled only if it matters. */
export interface Size {
  readonly widths: readonly Linear[];
  readonly isSigned: boolean;
}

export type Caller = (routine: Routine, call: syntax.CallContext, evaluator: Evaluator) => Typed;

const ONE_BIT: Size = { widths: [UNIT], isSigned: false };
const LOGICAL = /^(&&|\|\||->|<->)$/;
const SIZED_BY_THE_LEFT = /^(\*\*|<<<?|>>>?)$/;

export function joinedSize(...sizes: Size[]): Size {
  const widths: Linear[] = [];
  for (const size of sizes)
    for (const width of size.widths) if (!widths.some((known) => isSame(known, width))) widths.push(width);
  return { widths, isSigned: sizes.every(({ isSigned }) => isSigned) };
}

/** One evaluator serves one statement, and remembers what its operands were. */
export class Evaluator {
  private readonly primaries = new Map<Expression, Typed>();

  constructor(
    readonly elaboration: Elaboration,
    readonly scope: LexicalScope,
    readonly call: Caller,
    readonly frame?: Frame,
  ) {}

  entity({ name, packageName }: Pick<Path, 'name' | 'packageName'>): Exclude<Entity, Irregular> {
    const { scope } = this;
    const home = packageName ? this.elaboration.packages.get(scope.nameOf(packageName)) : scope;
    if (!home) throw scope.error(`the package \`${packageName!.text}\` is not defined`, packageName!);
    const entity = home.find(scope.nameOf(name));
    if (!entity) throw scope.error(`\`${name.text}\` is not declared`, name);
    if (entity instanceof Irregular) throw entity;
    return entity;
  }

  selection(path: Path): Selected {
    return selected(path, this);
  }

  valueOf(variable: Declared): Value {
    return this.frame?.now.get(variable) ?? variable.value;
  }

  read(selection: Selected): Typed {
    const { variable, width, isSigned } = selection;
    const { values } = this.elaboration;
    const whole = this.valueOf(variable);
    if (selection.isWhole) return { value: whole, width, isSigned };
    return { value: selection.read(values.vector(whole, variable.width)), width, isSigned };
  }

  sizeOf(expression: Expression): Size {
    if (expression instanceof syntax.GroupContext) return this.sizeOf(expression._inner);
    if (expression instanceof syntax.ConditionalContext)
      return joinedSize(this.sizeOf(expression._whenTrue), this.sizeOf(expression._whenFalse));
    if (expression instanceof syntax.UnaryContext)
      return /^[-+~]$/.test(expression._operator.text!) ? this.sizeOf(expression._operand) : ONE_BIT;
    if (expression instanceof syntax.InsideContext) return ONE_BIT;
    if (expression instanceof syntax.BinaryContext) {
      const operator = expression._operator.text!;
      if (COMPARISON.test(operator) || LOGICAL.test(operator)) return ONE_BIT;
      const left = this.sizeOf(expression._left);
      return SIZED_BY_THE_LEFT.test(operator) ? left : joinedSize(left, this.sizeOf(expression._right));
    }
    const path = pathOf(expression);
    const { width, isSigned } = path ? this.selection(path) : this.primary(expression);
    return { widths: [width], isSigned };
  }

  sized({ widths, isSigned }: Size): Sized {
    return { width: widths.reduce((widest, each) => this.elaboration.widths.greater(widest, each)), isSigned };
  }

  /** The low `wanted` bits of an expression that is computed at `size`. */
  evaluate(expression: Expression, size: Size, wanted: Linear): Value {
    const { values, vectors } = this.elaboration;
    if (expression instanceof syntax.GroupContext) return this.evaluate(expression._inner, size, wanted);
    if (expression instanceof syntax.ConditionalContext) {
      const condition = this.truth(expression._condition);
      const branch = (isTaken: boolean): Value =>
        this.evaluate(isTaken ? expression._whenTrue : expression._whenFalse, size, wanted);
      if (condition <= HIGH) return branch(condition === HIGH);
      return vectors.mux(condition, values.vector(branch(true), wanted), values.vector(branch(false), wanted));
    }
    const bit = this.test(expression);
    if (bit !== undefined) return bit <= HIGH ? BigInt(bit) : vectors.resized(vectorOf([bit]), wanted, false);
    if (expression instanceof syntax.UnaryContext || expression instanceof syntax.BinaryContext)
      return operated(expression, size, wanted, this);
    const literal =
      expression instanceof syntax.NumberContext
        ? literalOf(expression._value.text!, this.scope.placeOf(expression))
        : undefined;
    if (literal?.fills === undefined) return values.extended(this.primary(expression), wanted, size.isSigned);
    if (!isVector(literal.value)) return -BigInt(literal.fills);
    const [low] = vectors.split(literal.value, wanted);
    return vectors.slice(low, NOUGHT, wanted, literal.fills);
  }

  /** In its own size, as an index or a part of a concatenation is. */
  alone(expression: Expression): Typed {
    const size = this.sizeOf(expression);
    const sized = this.sized(size);
    return { ...sized, value: this.elaboration.values.normal(this.evaluate(expression, size, sized.width), sized) };
  }

  /** As the right side of an assignment. */
  assigned(expression: Expression, target: Sized): Value {
    const size = this.sizeOf(expression);
    const value = this.evaluate(expression, { ...size, widths: [...size.widths, target.width] }, target.width);
    return this.elaboration.values.normal(value, target);
  }

  vector(expression: Expression): Vector {
    const { value, width } = this.alone(expression);
    return this.elaboration.values.vector(value, width);
  }

  integer(expression: Expression): Linear {
    const linear = linearOf(this.alone(expression).value);
    if (linear) return linear;
    if (!this.elaboration.hardware) throw new Irregular('a constant is neither a number nor the parameter plus one');
    throw this.scope.error('this must be a constant', expression);
  }

  /** Whether an expression is not zero. */
  truth(expression: Expression): Net {
    const { widths, chains } = this.elaboration;
    const bit = this.test(expression);
    if (bit !== undefined) return bit;
    const { value } = this.alone(expression);
    if (typeof value === 'bigint') return value === 0n ? LOW : HIGH;
    return isVector(value) ? chains.reduced('or', value) : Number(!widths.isEqual(value as Linear, NOUGHT));
  }

  /** The result of an operator that gives one bit, if the expression has such a one. */
  private test(expression: Expression): Net | undefined {
    const { gates } = this.elaboration.vectors;
    if (expression instanceof syntax.InsideContext) return isInside(expression, this);
    if (expression instanceof syntax.UnaryContext) {
      const operator = expression._operator.text!;
      if (operator === '!') return this.truth(expression._operand) ^ 1;
      const gate = ({ '&': 'and', '|': 'or', '^': 'xor' } as const)[operator.replace('~', '')];
      return (
        gate && this.elaboration.chains.reduced(gate, this.vector(expression._operand)) ^ Number(operator.length > 1)
      );
    }
    if (!(expression instanceof syntax.BinaryContext)) return undefined;
    const operator = expression._operator.text!;
    if (COMPARISON.test(operator)) return compared(expression._left, operator, expression._right, this);
    if (!LOGICAL.test(operator)) return undefined;
    const left = this.truth(expression._left);
    if (operator === '<->') return gates.xor(left, this.truth(expression._right)) ^ 1;
    // The right side may be out of range, or irregular, just where the left makes it needless.
    const [goesOn, isOr] = [left ^ Number(operator === '||'), Number(operator !== '&&')];
    return gates.and(goesOn, goesOn === LOW ? LOW : this.truth(expression._right) ^ isOr) ^ isOr;
  }

  private primary(expression: Expression): Typed {
    let typed = this.primaries.get(expression);
    if (!typed) this.primaries.set(expression, (typed = selfSized(expression, this)));
    return typed;
  }
}

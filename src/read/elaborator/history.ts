// `$past`, `$stable` and their kin in concurrent assertions, for a range of widths.
//
// Before the first step a value is its initial one, or `x`, which makes a condition false. Buses have no `x`, so in the
// first step the past may be anything, and a condition that reads `$past` may be false. That includes what does happen.

import { HIGH, LOW, type Net } from '../../hardware/gates.js';
import type { Primitive } from '../../hardware/primitive.js';
import { Irregular } from '../../widths/cases.js';
import { minus, NOUGHT } from '../../widths/linear.js';
import type { RegisterBank } from '../../widths/registers.js';
import { vectorOf, widthOf, type Vector } from '../../widths/vectors.js';
import type * as syntax from '../verilog/generated/VerilogParser.js';
import type { Elaboration } from './elaboration.js';
import type { Evaluator } from './expressions.js';

const OWNER = { name: '$past', isFree: true };

export class History {
  readonly registers: RegisterBank[] = [];
  /** The wires that stand for a call of `$past`. */
  private readonly wires = new Set<string>();
  private begun?: Net;

  constructor(private readonly elaboration: Elaboration) {}

  /** The result of a probe that looks back. */
  lookBack(
    { callee, isFalling }: NonNullable<Primitive['looksBack']>,
    instance: syntax.InstanceContext,
    evaluator: Evaluator,
  ): Vector {
    const { vectors, chains, widths, clocks } = this.elaboration;
    const { scope } = evaluator;
    const terminals = instance._connections.map(({ _value: value }) => value);
    const [clock, operand, ...settings] = terminals.slice(0, -1);
    if (widths.turns) throw new Irregular('a concurrent assertion stands in a loop whose length varies');
    if (this.readsPast(operand, evaluator) || settings.some((each) => evaluator.alone(each).value !== 1n))
      throw new Irregular('an assertion looks back further than one step');
    clocks.push({ edge: evaluator.vector(clock)[0].at(NOUGHT) ^ Number(isFalling), place: scope.placeOf(instance) });
    // A probe has a bit in front of each value.
    const padded = evaluator.vector(operand);
    const [now] = vectors.split(padded, minus(widthOf(padded), 1));
    if (callee === '$rose' || callee === '$fell') {
      const is = now[0].at(NOUGHT) ^ Number(callee === '$fell');
      return vectorOf([vectors.gates.and(is, this.delayed(vectorOf([is]))[0].fill! ^ 1)]);
    }
    const before = this.delayed(now);
    if (callee !== '$past') return vectorOf([chains.isEqual(now, before) ^ Number(callee === '$changed')]);
    this.wires.add(terminals.at(-1)!.start.text!);
    return before;
  }

  readsPast(condition: syntax.ExpressionContext, { scope }: Evaluator): boolean {
    const tokens = scope.piece.tokensOf(condition);
    if (!tokens.some(({ text }) => this.wires.has(text))) return false;
    if (tokens.some(({ text }) => /^([=!]=[=?]|inside)$/.test(text)))
      throw new Irregular('an assertion may ask whether `$past` is `x`');
    return true;
  }

  /** For a condition that reads `$past`. */
  doubted(condition: Net): Net {
    const { gates, buses } = this.elaboration.vectors;
    return gates.and(condition, gates.or(this.hasBegun(), buses.wire(OWNER)));
  }

  private delayed(value: Vector): Vector {
    const { elaboration } = this;
    const width = widthOf(value);
    const stored = this.register(value, () => elaboration.unknown(width));
    return elaboration.vectors.mux(this.hasBegun(), stored, elaboration.storage({ width, planes: 1 }, OWNER));
  }

  private hasBegun(): Net {
    return (this.begun ??= this.register(vectorOf([HIGH]), () => vectorOf([LOW]))[0].fill!);
  }

  private register(next: Vector, start: () => Vector): Vector {
    const stored = this.elaboration.storage({ width: widthOf(next), planes: 1 }, OWNER);
    this.registers.push({ name: `$past_${this.registers.length}`, stored, next, start, isShown: false });
    return stored;
  }
}

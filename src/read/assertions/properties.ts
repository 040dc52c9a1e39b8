// From the syntax of a property to its obligation, by the derived forms of IEEE 1800, annex F.3.4. Its Booleans and
// bounds are only collected: Yosys evaluates them, for each instance of the module.

import type { ParserRuleContext } from 'antlr4ts';
import { InputError } from '../../base/errors.js';
import type { Obligation } from '../../hardware/temporal/obligations.js';
import {
  afterSteps,
  ANY_NUMBER,
  ANY_STEP,
  either,
  followedBy,
  intersection,
  padded,
  repeated,
  stepWith,
  withDelay,
  type Repeats,
  type Sequence,
} from '../../hardware/temporal/sequences.js';
import {
  ClockedContext,
  DelayedContext,
  DisabledContext,
  GroupContext,
  RepetitionContext,
  TemporalBinaryContext,
  TemporalUnaryContext,
  UnboundedContext,
  type BoundsContext,
  type ExpressionContext,
} from '../verilog/generated/VerilogParser.js';
import type { Piece } from '../verilog/parser.js';
import { placeOf, textOf, verilogAt, type Token } from '../verilog/tokens.js';

/** Takes the values of the bounds. */
export type Builder<Built> = (bounds: readonly number[]) => Built;

const TEMPORAL =
  /^(##|\|[-=]>|#[-=]#|@|and|or|not|iff|if|disable|implies|throughout|within|intersect|strong|weak|first_match|(s_)?(until(_with)?|always|eventually|nexttime))$/;

/** Operators that the grammar does not have. */
const UNPARSED = /^((sync_)?(accept|reject)_on|case|dist)$/;

/** The first token that no plain expression can have. */
export function temporalTokenIn(tokens: readonly Token[]): Token | undefined {
  return tokens.find(
    ({ text }, at) =>
      TEMPORAL.test(text) || (text === '[' && /^(\*|=|->|\+\])/.test(textOf(tokens.slice(at + 1, at + 3)))),
  );
}

const SEQUENCE_OPERATORS: Readonly<Record<string, ((left: Sequence, right: Sequence) => Sequence) | undefined>> = {
  or: either,
  intersect: intersection,
  and: (left, right) => either(intersection(padded(left), right), intersection(left, padded(right))),
  within: (left, right) => intersection(afterSteps(ANY_NUMBER, padded(left)), right),
  throughout: (left, right) => intersection(repeated(left, ANY_NUMBER), right),
};

export class PropertyReader {
  readonly conditions: (readonly Token[])[] = [];
  readonly bounds: (readonly Token[])[] = [];
  /** The clock of each condition that has one, with its `@`. */
  readonly clocks: (readonly Token[])[] = [];
  readonly build: Builder<Obligation>;
  disabling?: readonly Token[];
  /** Of the ranges read so far. */
  private unboundedCount = 0;

  constructor(
    private readonly piece: Piece,
    private clock: readonly Token[] | undefined,
  ) {
    const unparsed = piece.tokens.find(({ text }) => UNPARSED.test(text));
    if (unparsed) throw unsupported(unparsed);
    this.build = this.whole(piece.parser.wholeExpression()._value);
  }

  private whole(node: ExpressionContext): Builder<Obligation> {
    return this.inside(node, (inner) => {
      if (!(inner instanceof DisabledContext) || this.disabling) return this.property(inner);
      this.disabling = this.plain(inner._condition);
      return this.whole(inner._operand);
    });
  }

  /** Reads what stands in any brackets and after any clock. */
  private inside<Result>(node: ExpressionContext, read: (inner: ExpressionContext) => Result): Result {
    if (node instanceof GroupContext) return this.inside(node._inner, read);
    if (!(node instanceof ClockedContext)) return read(node);
    const outer = this.clock;
    this.clock = [this.piece.tokenOf(node.start), ...this.piece.tokensOf(node._event)];
    const result = this.inside(node._operand, read);
    this.clock = outer;
    return result;
  }

  private isSequence(outer: ExpressionContext): boolean {
    return this.inside(outer, (node) => {
      if (!(node instanceof TemporalBinaryContext)) return !(node instanceof TemporalUnaryContext);
      return node._operator.text! in SEQUENCE_OPERATORS && this.isSequence(node._left) && this.isSequence(node._right);
    });
  }

  private property(outer: ExpressionContext): Builder<Obligation> {
    return this.inside(outer, (node): Builder<Obligation> => {
      if (node instanceof TemporalUnaryContext) return this.unary(node);
      if (!(node instanceof TemporalBinaryContext) || this.isSequence(node)) return match(this.filled(node), false);
      const operator = this.piece.tokenOf(node._operator);
      if (operator.text === 'and') {
        const operands = [this.property(node._left), this.property(node._right)];
        return (bounds) => ({ kind: 'and', operands: operands.map((operand) => operand(bounds)) });
      }
      if (!/^\|[-=]>$/.test(operator.text))
        throw unsupported(operator, operator.text in SEQUENCE_OPERATORS ? ' between properties' : '');
      const [antecedent, consequent] = [this.sequence(node._left), this.property(node._right)];
      return (bounds) => ({
        kind: 'implies',
        sequence: operator.text === '|->' ? antecedent(bounds) : followedBy(antecedent(bounds), ANY_STEP),
        consequent: consequent(bounds),
      });
    });
  }

  private unary(node: TemporalUnaryContext): Builder<Obligation> {
    const operator = this.piece.tokenOf(node._operator);
    const { text } = operator;
    if (text === 'strong' || text === 'weak') return match(this.filled(node._operand), text === 'strong');
    if (text !== 's_eventually' && (text !== 'not' || node._count)) throw unsupported(operator);
    const steps = node._count ? this.repeats(node._count) : (): Repeats => ANY_NUMBER;
    // A sequence is weak unless it says otherwise, and only a bounded one then needs a match in order to hold.
    const sequence = this.inside(node._operand, (operand) => {
      if (operand instanceof TemporalUnaryContext && operand._operator.text === 'strong')
        return this.filled(operand._operand);
      if (!this.isSequence(operand)) throw unsupported(operator, ' of a property');
      const before = this.unboundedCount;
      const bounded = this.filled(operand);
      if (this.unboundedCount === before) return bounded;
      throw unsupported(operator, ' of a weak sequence without a bound', `write \`${text} strong(...)\``);
    });
    if (text === 'not') return (bounds) => ({ kind: 'never', sequence: sequence(bounds) });
    return match((bounds) => afterSteps(steps(bounds), sequence(bounds)), true);
  }

  /** A sequence that stands as a property. */
  private filled(node: ExpressionContext): Builder<Sequence> {
    const build = this.sequence(node);
    return (bounds) => {
      const sequence = build(bounds);
      if (!sequence.matchesEmpty) return sequence;
      throw new InputError(
        'a sequence that matches no steps at all cannot be a property',
        placeOf(this.piece.tokenOf(node.start)),
      );
    };
  }

  private sequence(outer: ExpressionContext): Builder<Sequence> {
    return this.inside(outer, (node): Builder<Sequence> => {
      if (node instanceof RepetitionContext) return this.repetition(node);
      if (node instanceof DelayedContext) {
        const left = node._left && this.sequence(node._left);
        const { _count: count, _operator: operator } = node._delay;
        const delay = count || operator ? this.repeats(count, operator?.text) : this.exactly(node._delay);
        const right = this.sequence(node._right);
        return (bounds) =>
          left ? withDelay(left(bounds), delay(bounds), right(bounds)) : afterSteps(delay(bounds), right(bounds));
      }
      const combine = node instanceof TemporalBinaryContext && SEQUENCE_OPERATORS[node._operator.text!];
      if (!combine) return this.step(this.plain(node));
      const left = node._operator.text === 'throughout' ? this.step(this.plain(node._left)) : this.sequence(node._left);
      const right = this.sequence(node._right);
      return (bounds) => combine(left(bounds), right(bounds));
    });
  }

  private repetition(node: RepetitionContext): Builder<Sequence> {
    const operator = this.piece.tokenOf(node._operator);
    const count = this.repeats(node._count, operator.text);
    if (operator.text === '*' || operator.text === '+') {
      const body = this.sequence(node._operand);
      return (bounds) => repeated(body(bounds), count(bounds));
    }
    this.unboundedCount++;
    const condition = this.plain(node._operand);
    const [hit, miss] = [this.step(condition), this.step(verilogAt(operator)`!(${condition})`)];
    return (bounds) => {
      const misses = repeated(miss(bounds), ANY_NUMBER);
      const hits = repeated(followedBy(misses, hit(bounds)), count(bounds));
      return operator.text === '->' ? hits : followedBy(hits, misses);
    };
  }

  private step(condition: readonly Token[]): Builder<Sequence> {
    if (this.clock) this.clocks.push(this.clock);
    const known = this.conditions.findIndex((other) => textOf(other) === textOf(condition));
    const index = known >= 0 ? known : this.conditions.push(condition) - 1;
    return () => stepWith(index);
  }

  private plain(node: ParserRuleContext): Token[] {
    const tokens = this.piece.tokensOf(node);
    const temporal = temporalTokenIn(tokens);
    if (!temporal) return tokens;
    if (/^(if|first_match)$/.test(temporal.text)) throw unsupported(temporal);
    if (temporal.text === 'disable') throw unsupported(temporal, ' inside another property');
    throw unsupported(temporal, ' here', 'a Boolean expression or a sequence is needed in this place');
  }

  /** Without bounds, the operator is the `*` or `+` that stands alone. */
  private repeats(range: BoundsContext | undefined, operator?: string): Builder<Repeats> {
    if (range && !range._high) return this.exactly(range._low);
    if (!range || range._high instanceof UnboundedContext) {
      this.unboundedCount++;
      const least = range ? this.bound(range._low) : (): number => Number(operator === '+');
      return (bounds) => ({ least: least(bounds), most: Infinity });
    }
    const [least, most] = [this.bound(range._low), this.bound(range._high)];
    return (bounds) => {
      if (least(bounds) <= most(bounds)) return { least: least(bounds), most: most(bounds) };
      throw new InputError(
        `the range ${least(bounds)}:${most(bounds)} is empty`,
        placeOf(this.piece.tokenOf(range.start)),
      );
    };
  }

  private exactly(node: ParserRuleContext): Builder<Repeats> {
    const count = this.bound(node);
    return (bounds) => ({ least: count(bounds), most: count(bounds) });
  }

  private bound(node: ParserRuleContext): Builder<number> {
    const index = this.bounds.push(this.plain(node)) - 1;
    return (bounds) => bounds[index];
  }
}

function match(sequence: Builder<Sequence>, isStrong: boolean): Builder<Obligation> {
  return (bounds) => ({ kind: 'match', options: [sequence(bounds)], isStrong });
}

function unsupported(operator: Token, where = '', hint?: string): InputError {
  const name =
    { '[': 'a repetition', disable: '`disable iff`', '@': 'a clock' }[operator.text] ?? `\`${operator.text}\``;
  return new InputError(`${name}${where} is not supported`, placeOf(operator), hint);
}

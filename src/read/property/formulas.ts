// From a parsed expression to a formula. A part without temporal operators becomes one atom.

import type { ParserRuleContext, Token } from 'antlr4ts';
import { InputError } from '../../base/errors.js';
import type { Place, Source } from '../../base/source.js';
import { didYouMean } from '../../base/words.js';
import type { Condition } from '../../circuit/condition.js';
import type { Model } from '../../circuit/model.js';
import { eventually, negation, type Temporal } from '../../logic/temporal.js';
import { placeOf } from '../parsing.js';
import { isHigh, isOneOf, wiresNamed, type Wires, type Spelling } from './atoms.js';
import { ComparisonReader, type Side } from './comparisons.js';
import * as syntax from './generated/PropertyParser.js';

export type TemporalProperty = Temporal<Condition>;

const MOST_STEPS = 1_000_000;

const atom = (condition: Condition, negated = false): TemporalProperty => ({ kind: 'atom', atom: condition, negated });

export function conditionOf(formula: TemporalProperty): Condition | undefined {
  if (formula.kind !== 'atom') return undefined;
  return formula.negated ? { kind: 'not', operand: formula.atom } : formula.atom;
}

function junction(kind: 'and' | 'or', operands: readonly TemporalProperty[]): TemporalProperty {
  const conditions = operands.map(conditionOf);
  return conditions.every((condition) => condition !== undefined)
    ? atom({ kind, operands: conditions })
    : { kind, operands };
}

function equivalence(one: TemporalProperty, other: TemporalProperty): TemporalProperty {
  const [left, right] = [one, other].map(conditionOf);
  if (left && right) return atom({ kind: 'iff', left, right });
  return junction('or', [junction('and', [one, other]), junction('and', [one, other].map(negation))]);
}

/** The operands of `a * b * c`, which is parsed as a tree as deep as the chain is long. */
export function chainOf(context: syntax.ExpressionContext): syntax.ExpressionContext[] {
  const operands: syntax.ExpressionContext[] = [];
  let left = context;
  for (; left.constructor === context.constructor; left = left.getRuleContext(0, syntax.ExpressionContext))
    operands.push(left.getRuleContext(1, syntax.ExpressionContext));
  return [left, ...operands.reverse()];
}

export class FormulaReader {
  readonly macros = new Map<string, TemporalProperty>();

  constructor(
    private readonly source: Source,
    private readonly model: Model,
    private readonly warnings: Set<string>,
  ) {}

  /** The implication `denied` is read as the negation of its premise. */
  formula(context: syntax.ExpressionContext, denied?: syntax.ImpliesContext): TemporalProperty {
    const read = (operand: syntax.ExpressionContext): TemporalProperty => this.formula(operand, denied);
    if (context instanceof syntax.AndContext) return junction('and', chainOf(context).map(read));
    if (context instanceof syntax.OrContext) return junction('or', chainOf(context).map(read));
    const [left, right] = context.getRuleContexts(syntax.ExpressionContext).map(read);
    if (!left) return this.leaf(context);
    if (context instanceof syntax.PrefixedContext) return this.prefixed(context, left);
    if (context instanceof syntax.XorContext) return negation(equivalence(left, right));
    if (context instanceof syntax.IffContext) return equivalence(left, right);
    if (context instanceof syntax.ImpliesContext) {
      this.warnOfChain(context);
      return context === denied ? negation(left) : junction('or', [negation(left), right]);
    }
    if (!(context instanceof syntax.UntilContext)) return left;
    const [from, to] = this.bounds(context._operator, context.BOUNDS()?.symbol) ?? [0, Infinity];
    return { kind: context._operator.text!.startsWith('U') ? 'until' : 'release', left, right, from, to };
  }

  text(context: ParserRuleContext): string {
    return this.source.text
      .slice(context.start.startIndex, context.stop!.stopIndex + 1)
      .replace(/(\s|#[^"\n]*\n)+/g, ' ');
  }

  place(context: ParserRuleContext): Place {
    return placeOf(this.source, context.start, context.stop);
  }

  private warnOfChain(context: syntax.ImpliesContext): void {
    if (context.parent instanceof syntax.ImpliesContext || !(context.expression(1) instanceof syntax.ImpliesContext))
      return;
    this.warnings.add(
      `in \`${this.text(context)}\`, \`->\` groups to the right, but some tools group it to the left; parentheses would make that plain`,
    );
  }

  /** One bound alone is the upper one; for `X` it is both. */
  private bounds(operator: Token, written?: Token): [number, number] | undefined {
    const numbers = `${operator.text}${written?.text ?? ''}`
      .match(/\d+|inf/g)
      ?.map((text) => (text === 'inf' ? Infinity : Number(text)));
    if (!numbers) return undefined;
    const isNext = /X[^A-Z]*$/.test(operator.text!);
    const [from, to] = numbers.length === 1 ? [isNext ? numbers[0] : 0, numbers[0]] : numbers;
    const fault = (message: string): InputError => new InputError(message, placeOf(this.source, operator, written));
    if (numbers.some((number) => number > MOST_STEPS && number < Infinity))
      throw fault(`a bound may be at most ${MOST_STEPS}`);
    if (/[AE]\W/.test(`${operator.text}[`) || numbers.length > (isNext ? 1 : 2))
      throw fault('this operator cannot have these bounds');
    if (from > to) throw fault('the lower bound is above the upper one');
    return [from, to];
  }

  private prefixed(context: syntax.PrefixedContext, operand: TemporalProperty): TemporalProperty {
    const bounds = this.bounds(context._operator, context.BOUNDS()?.symbol);
    const letters = [...context._operator.text!.replace(/[^AEGFX!~]/g, '')];
    return letters.reduceRight((inner, letter, index): TemporalProperty => {
      const own = index === letters.length - 1 ? bounds : undefined;
      if (letter === 'A' || letter === 'E') return { kind: letter === 'A' ? 'every' : 'some', operand: inner };
      if (letter === 'G') return negation(eventually(negation(inner), own?.[0], own?.[1]));
      if (letter === 'F') return eventually(inner, own?.[0], own?.[1]);
      return letter === 'X' ? eventually(inner, own?.[0] ?? 1, own?.[1] ?? 1) : negation(inner);
    }, operand);
  }

  private leaf(context: syntax.ExpressionContext): TemporalProperty {
    const { model } = this;
    if (context instanceof syntax.ComparisonContext) {
      const comparisons = new ComparisonReader(model, this.warnings);
      return atom(comparisons.read(this.side(context._left), context._relation.text!, this.side(context._right)));
    }
    if (context instanceof syntax.IsContext) {
      const values = context._values.map((value) => this.word(value));
      return atom(isOneOf(model, this.wires(context.wires()), values), context._relation.text !== '=');
    }
    if (context instanceof syntax.BareContext) {
      const isConstant = /^(TRUE|FALSE)$/.test(context.text) && !model.signals.has(context.text);
      return isConstant
        ? junction(context.text === 'TRUE' ? 'and' : 'or', [])
        : atom(isHigh(model, this.wires(context.wires())));
    }
    const macro = this.macros.get(context.text);
    if (macro) return macro;
    throw new InputError(
      `\`${context.text}\` is not defined`,
      this.place(context),
      didYouMean(context.text, this.macros.keys()),
    );
  }

  private wires(context: syntax.WiresContext): Wires {
    const side = this.side(context);
    return wiresNamed(this.model, side, side.bounds);
  }

  private side(context: syntax.WiresContext): Side {
    const bounds = context.RANGE()?.text.match(/-?\d+/g)!.map(Number);
    return { ...this.word(context.word()), bounds, isQuoted: context.word().QUOTED() !== undefined };
  }

  private word(context: syntax.WordContext): Spelling {
    return { text: context.QUOTED() ? context.text.slice(1, -1) : context.text, place: this.place(context) };
  }
}

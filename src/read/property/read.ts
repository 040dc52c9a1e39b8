import type { Budget } from '../../base/budget.js';
import { InputError } from '../../base/errors.js';
import type { Place, Source } from '../../base/source.js';
import type { Condition } from '../../circuit/condition.js';
import type { Model } from '../../circuit/model.js';
import { startParser, unexpected } from '../parsing.js';
import { chainOf, conditionOf, FormulaReader, type TemporalProperty } from './formulas.js';
import * as syntax from './generated/PropertyParser.js';
import { lexerFor } from './operators.js';

export interface Statement {
  readonly text: string;
  readonly place: Place;
  readonly formula: TemporalProperty;
  /** It has `p -> q U r`, which other tools group the other way. */
  readonly isEasilyMisread: boolean;
  /** For some implications in it: the formula that says that the premise is never met there. */
  readonly implications: readonly { readonly premise: string; readonly formula: TemporalProperty }[];
}

export interface Invariant {
  readonly text: string;
  readonly condition: Condition;
  readonly implications: readonly { readonly premise?: string; readonly condition: Condition }[];
}

const MOST_IMPLICATIONS = 4;

/** The implications that a property asks to hold wherever they are met. */
function demandedImplications(root: syntax.ExpressionContext): syntax.ImpliesContext[] {
  const pending = [root];
  for (const context of pending) {
    if (context instanceof syntax.AndContext) for (const operand of chainOf(context)) pending.push(operand);
    else if (context instanceof syntax.ImpliesContext) pending.push(context.expression(1));
    else if (
      context instanceof syntax.GroupContext ||
      (context instanceof syntax.PrefixedContext && !/[!~EF]/.test(context._operator.text!))
    )
      pending.push(context.expression());
  }
  return pending.filter((context) => context instanceof syntax.ImpliesContext).slice(0, MOST_IMPLICATIONS);
}

function hasBareImplication(root: syntax.ExpressionContext): boolean {
  const pending = [root];
  for (const context of pending)
    for (const operand of context.getRuleContexts(syntax.ExpressionContext)) pending.push(operand);
  return pending.some(
    (context) => context instanceof syntax.ImpliesContext && context.parent instanceof syntax.UntilContext,
  );
}

/** Reads all of the source, or only the given part. */
export function readProperties(
  source: Source,
  model: Model,
  { budget, warnings }: { readonly budget: Budget; readonly warnings: Set<string> },
  part = { from: 0, to: source.text.length },
): Statement[] {
  const complain = unexpected(source, (expected) => {
    if (expected.includes('NAME')) return expected.includes("'('") ? 'a condition' : 'a name or a value';
    return expected.length === 0 || expected.includes("';'") ? 'an operator or `;`' : undefined;
  });
  const text = ' '.repeat(part.from) + source.text.slice(part.from, part.to);
  const { parser } = startParser(
    lexerFor((name) => model.signals.has(name)),
    syntax.PropertyParser,
    text,
    complain,
    budget,
  );
  parser.buildParseTree = true;
  const reader = new FormulaReader(source, model, warnings);
  const statements: Statement[] = [];
  for (const item of parser.file()._items) {
    const expression = item.expression();
    const formula = reader.formula(expression);
    if (item._name) reader.macros.set(`\\${item._name.text}`, formula);
    else {
      const implications = demandedImplications(expression).map((each) => ({
        premise: reader.text(each.expression(0)),
        formula: reader.formula(expression, each),
      }));
      statements.push({
        text: reader.text(expression),
        place: reader.place(expression),
        formula,
        isEasilyMisread: hasBareImplication(expression),
        implications,
      });
    }
  }
  if (statements.length === 0) throw new InputError('there is no property here', { source, offset: part.from });
  return statements;
}

export function asInvariant({ text, place, formula, implications }: Statement): Invariant {
  const condition = conditionOf(formula);
  if (!condition)
    throw new InputError(
      'a temporal operator cannot stand here',
      place,
      '`--ctl` and `--ltl` take them, for one circuit',
    );
  return {
    text,
    condition,
    implications: implications.map((each) => ({ premise: each.premise, condition: conditionOf(each.formula)! })),
  };
}

export function readInvariants(...operands: Parameters<typeof readProperties>): Invariant[] {
  return readProperties(...operands).map(asInvariant);
}

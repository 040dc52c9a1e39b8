// Texts in VIS's expression language, read as what they are given as.

import { InputError } from '../../base/errors.js';
import type { Condition } from '../../circuit/condition.js';
import type { Model } from '../../circuit/model.js';
import { isAboutState, type Temporal } from '../../logic/temporal.js';
import { asInvariant, readProperties, type Invariant, type Statement } from '../../read/property/read.js';
import type { Context } from '../context.js';
import type { Input } from '../options.js';
import type { Stated } from './properties.js';

function read(input: Input, name: string, model: Model, context: Context): Statement[] {
  const source = context.source(input, name);
  return context.reading(source, () => readProperties(source, model, context));
}

export function readFairness(inputs: readonly Input[], model: Model, context: Context): Temporal<Condition>[] {
  return inputs
    .flatMap((input) => read(input, '<fairness>', model, context))
    .map(({ formula, place }) => {
      if (isAboutState(formula)) return formula;
      throw new InputError(
        'a fairness constraint is about one step',
        place,
        'write just the condition that must hold again and again',
      );
    });
}

/** Each temporal statement comes out as one about a state. */
export function statementsOf(property: Stated, model: Model, context: Context): (Invariant | Statement)[] {
  const { language, input, isFile } = property;
  const statements = read(input, `<${language}>`, model, context);
  const closed = (formula: Temporal<Condition>): Temporal<Condition> =>
    language === 'ltl' || !isAboutState(formula) ? { kind: 'every', operand: formula } : formula;
  return statements.map((statement) => {
    const { text, formula, implications, isEasilyMisread } = statement;
    if (language === 'invariant' && (formula.kind === 'atom' || !isFile)) return asInvariant(statement);
    if (formula.kind === 'atom')
      context.warnings.add(`\`${text}\` has no temporal operator, so it is about the first step only`);
    if (isEasilyMisread)
      context.warnings.add(
        `in \`${text}\`, \`->\` binds tighter than \`U\` and \`R\`, as in VIS; parentheses would make that plain`,
      );
    return {
      ...statement,
      formula: closed(formula),
      implications: implications.map((each) => ({ ...each, formula: closed(each.formula) })),
    };
  });
}

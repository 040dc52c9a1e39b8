// WS1S text about a design.

import { memoized } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import type { Place, Source } from '../../base/source.js';
import { hasValue, type Condition } from '../../circuit/condition.js';
import type { Model } from '../../circuit/model.js';
import { isBoolean } from '../../circuit/values.js';
import { and, exists, forall, implies, variable } from '../../logic/build.js';
import type { Formula, Variable } from '../../logic/syntax.js';
import { readMona, type MonaProgram } from '../../read/mona/read.js';
import type { Surroundings } from '../../read/mona/scope.js';
import { readInvariants } from '../../read/property/read.js';
import type { Meaning } from '../../semantics/meaning.js';
import type { Context } from '../context.js';
import type { Input } from '../options.js';

/** The condition that a name or a quoted expression stands for, if it is one. */
export function conditionNamed(name: string, place: Place, model: Model, context: Context): Condition | undefined {
  const isQuoted = name.startsWith('"');
  const text = isQuoted ? name.slice(1, -1) : name;
  const signal = model.signals.get(text);
  if (signal !== undefined && isBoolean(model.domains[signal])) return hasValue(signal, 1);
  if (signal !== undefined)
    throw new InputError(
      `\`${text}\` is not a Boolean signal`,
      place,
      `name a value in quotes, as in \`t in "${text}=..."\``,
    );
  if (!isQuoted) return undefined;
  const [{ condition }, another] = readInvariants(place.source, model, context, {
    from: place.offset + 1,
    to: place.offset + 1 + text.length,
  });
  if (another) throw new InputError('quotes hold one condition', place);
  return condition;
}

/** A Boolean signal is the set of steps at which it is 1, and so is any condition in quotes. */
export class SignalSets implements Surroundings {
  readonly sets = new Map<Variable, Condition>();
  private readonly known = new Map<string, Variable>();

  constructor(
    private readonly meaning: Meaning,
    private readonly context: Context,
  ) {}

  lookUp(name: string, place: Place): Variable | undefined {
    const { meaning } = this;
    if (name === 'end') return meaning.end;
    const condition = conditionNamed(name, place, meaning.model, this.context);
    if (!condition) return undefined;
    const value = meaning.condition(condition);
    const set = value.kind === 'variable' ? value : memoized(this.known, name, () => variable(name.slice(1, -1), 2));
    this.sets.set(set, condition);
    return set;
  }

  names(): string[] {
    return ['end', ...this.meaning.model.signals.keys()];
  }
}

/** A program whose own free variables are still to be bound. Given as a plain string, it needs no last `;`. */
export function readConstraint(
  input: Input,
  name: string,
  surroundings: Surroundings,
  context: Context,
): MonaProgram & { source: Source } {
  const isOpen = typeof input === 'string' && !/;\s*(#.*\s*)*$/.test(input);
  const source = context.source(isOpen ? `${input}${input.includes('#') ? '\n' : ''};` : input, name);
  const program = context.reading(source, () =>
    readMona(source, { resolve: context.resolve, surroundings }, context.budget),
  );
  if (program.allPositions || program.lastPosition)
    throw new InputError('a formula about a design must be in `ws1s` mode', { source, offset: 0 });
  return { ...program, source };
}

/** The premise of `all x: premise => ...`, with `x` bound by `ex`. */
function premiseOf(formula: Formula): Formula | undefined {
  if (formula.kind === 'implies') return formula.left;
  const inner = formula.kind === 'forall' ? premiseOf(formula.body) : undefined;
  return inner && formula.kind === 'forall' ? exists(formula.variables, inner) : undefined;
}

/** Each property that a text states, closed over the variables that it declares. */
export function readStatements(
  input: Input,
  surroundings: Surroundings,
  context: Context,
): { text: string; formula: Formula; premise?: Formula }[] {
  const { variables, claims, assertions, verifications, source } = readConstraint(
    input,
    '<formula>',
    surroundings,
    context,
  );
  const main =
    claims.length > 0 ? [{ title: typeof input === 'string' ? input.trim() : source.name, formula: and(claims) }] : [];
  if (main.length + verifications.length === 0)
    throw new InputError('there is no property here', { source, offset: 0 });
  const assumed = assertions.map((assertion) => (assertion.kind === 'restrict' ? assertion.operand : assertion));
  return [...main, ...verifications].map(({ title, formula }, index) => {
    const premises = [...assumed, ...[premiseOf(formula) ?? []].flat()];
    return {
      text: title ?? `${source.name}, property ${index + 1}`,
      formula: forall(variables, assumed.length > 0 ? implies(and(assumed), formula) : formula),
      premise: premises.length > 0 ? exists(variables, and(premises)) : undefined,
    };
  });
}

import { partition } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import type { Source } from '../../base/source.js';
import { hasValue, type Condition } from '../../circuit/condition.js';
import { sharedWidths } from '../../circuit/family.js';
import type { Specification } from '../../circuit/model.js';
import { eventually } from '../../logic/temporal.js';
import type { TemporalProperty } from '../../read/property/formulas.js';
import { afterReset, surround } from '../environment/environment.js';
import { allOf, variable } from '../../logic/build.js';
import type { Invariant, Statement } from '../../read/property/read.js';
import type { CheckResult, CheckScope, Result } from '../../report/results.js';
import { Circuit } from '../circuit.js';
import { antecedentsOf, formulaClaims, statedInvariantClaim, type Claim } from './claims.js';
import type { Context } from '../context.js';
import { reachCovers } from './covers.js';
import { asNetlist, isFamily, isNetlist, type AnyDesign } from '../input/design.js';
import type { Input, Options } from '../options.js';
import type { Stated } from '../input/properties.js';
import { noProperty, runTasks, type Task } from '../tasks.js';
import { witnessOf } from '../explain/witness.js';

export interface CheckOptions extends Options {
  /** Fairness constraints, for temporal properties. */
  readonly fair?: readonly Input[];
  /** Asks whether the invariants follow by the invariance rule, and not whether they are true. */
  readonly inductive?: boolean;
  /** Asks, in place of the design's own properties, whether some run comes to a state without a successor. */
  readonly deadlock?: boolean;
  /** Receives the verdicts and counterexamples in AIGER's witness format. */
  readonly witness?: (text: string) => void;
}

/** All that one check is to decide. */
interface Plan {
  readonly tasks: readonly (Task & Pick<Claim, 'question'>)[];
  readonly scope: CheckScope;
  /** The circuit, if it has covers and they are asked for. */
  readonly covered?: Circuit;
}

/** An invariant need not hold during the reset, and a temporal formula is about the first step after it. */
function pastReset(
  item: Claim | Invariant | Statement,
  { steps, isOver }: NonNullable<Specification['reset']>,
  context: Context,
): typeof item {
  if ('condition' in item) {
    const masked = <Part extends { condition: Condition }>(part: Part): Part => ({
      ...part,
      condition: afterReset(part.condition, isOver),
    });
    return { ...masked(item), implications: item.implications.map(masked) };
  }
  if ('formula' in item) {
    const later = <Part extends { formula: TemporalProperty }>(part: Part): Part => ({
      ...part,
      formula: {
        kind: 'every',
        operand: eventually(part.formula.kind === 'every' ? part.formula.operand : part.formula, steps, steps),
      },
    });
    return { ...later(item), implications: item.implications.map(later) };
  }
  context.warnings.add('a WS1S formula counts its steps from the start of the reset, and may speak of those too');
  return item;
}

/** Without a property, those that the design brings with it. */
async function circuitClaims(
  circuit: Circuit,
  given: readonly Stated[],
  options: CheckOptions,
  context: Context,
): Promise<Claim[]> {
  const { model } = circuit;
  const [fairFiles, properties] = partition(given, ({ language }) => language === 'fair');
  const fair = [...(options.fair ?? []), ...fairFiles.map(({ input }) => input)];
  const items: (Claim | Invariant | Statement)[] = [];
  const { bad, justice } = properties.length === 0 ? model.specification : { bad: [], justice: [] };
  for (const signal of bad)
    items.push({
      text: model.specification.labels?.get(signal) ?? `${model.names[signal]}=0`,
      condition: hasValue(signal, 0),
      implications: antecedentsOf(model, signal),
    });
  for (const property of properties) {
    const own =
      property.language === 'formula'
        ? await formulaClaims(property.input, circuit, context)
        : (await import('../input/statements.js')).statementsOf(property, model, context);
    for (const item of own) items.push(item);
  }
  const { reset } = model.specification;
  if (reset) items.forEach((item, index) => (items[index] = pastReset(item, reset, context)));
  if (model.specification.constraints.length > 0)
    (await import('./assumptions.js')).warnOfAssumptions(circuit, context);
  if (fair.length > 0 && items.some((item) => !('formula' in item)))
    context.warnings.add(
      'fairness constraints apply to temporal properties only, and not to invariants or WS1S formulas',
    );
  if (options.inductive) {
    const other = items.find((item) => !('condition' in item))?.text ?? justice[0]?.name;
    if (other) throw new InputError(`\`${other}\` is no invariant, so the invariance rule does not apply`);
    return (await import('./invariance-rule.js')).inductiveClaims(items as Invariant[], circuit, context);
  }
  const isTemporal = justice.length > 0 || items.some((item) => 'formula' in item);

  const temporal = isTemporal
    ? new (await import('../temporal/claims.js')).TemporalClaims(circuit, fair, context)
    : undefined;
  const claims = items.map((item) =>
    'condition' in item
      ? statedInvariantClaim(item, circuit, context)
      : 'formula' in item
        ? temporal!.claim(item)
        : item,
  );
  return justice.length > 0 ? [...claims, ...temporal!.justice()] : claims;
}

async function circuitPlan(
  circuit: Circuit,
  given: readonly Stated[],
  options: CheckOptions,
  context: Context,
): Promise<Plan> {
  const { name, names, specification } = circuit.model;
  const { bad, labels, constraints, covers = [] } = specification;
  const claims = await circuitClaims(circuit, given, options, context);
  const scope = { tops: [name], assertions: 0, properties: 0, assumptions: constraints.length };
  if (given.some(({ language }) => language !== 'fair'))
    return { tasks: claims, scope: { ...scope, properties: claims.length } };
  if (claims.length === 0 && covers.length > 0)
    context.warnings.add(`\`${name}\` has covers but no assertion, so no property is proved`);
  // Messages call an assertion by its label, but a result's `text` is the invariant that it amounts to.
  const tasks = claims.map((claim, index) =>
    index < bad.length ? { ...claim, text: `${names[bad[index]]}=0`, label: labels?.get(bad[index]) } : claim,
  );
  return { tasks, scope: { ...scope, assertions: tasks.length }, covered: covers.length > 0 ? circuit : undefined };
}

function plainPlan(tasks: Plan['tasks'], tops: readonly string[]): Plan {
  return { tasks, scope: { tops, assertions: 0, properties: tasks.length, assumptions: 0 } };
}

export function needsCircuit(properties: readonly Stated[], { inductive, fair = [] }: CheckOptions): boolean {
  return (
    inductive ||
    fair.length > 0 ||
    properties.some(({ language }) => language !== 'invariant' && language !== 'formula')
  );
}

async function planOf(
  design: AnyDesign,
  properties: readonly Stated[],
  options: CheckOptions,
  context: Context,
): Promise<Plan> {
  if (isNetlist(design)) await surround(design, context);
  const plan =
    isFamily(design) && !needsCircuit(properties, options)
      ? plainPlan((await import('../family/check.js')).familyClaims(design, properties, context), [design.name])
      : await circuitPlan(new Circuit(asNetlist(design), variable('end', 1), context), properties, options, context);
  if (plan.tasks.length === 0 && !plan.covered) throw noProperty();
  await context.emit(() => {
    const questions = plan.tasks.map(({ text, question }) => {
      if (question) return question;
      throw new InputError(`\`${text}\` is not decided as one WS1S formula, so it cannot be written for MONA`);
    });
    return allOf(questions);
  }, 'Valid exactly if every property holds of the design.');
  return plan;
}

async function carriedOut(
  { tasks, scope, covered }: Plan,
  options: CheckOptions,
  context: Context,
): Promise<Omit<CheckResult, keyof Result>> {
  const result = await runTasks(tasks, context);
  options.witness?.(witnessOf(result.properties, tasks, context));
  return { ...result, covers: covered ? await reachCovers(covered, context) : [], scope };
}

export async function checkInductive(
  source: Source,
  given: readonly Stated[],
  options: CheckOptions,
  context: Context,
): Promise<Omit<CheckResult, keyof Result>> {
  if (given.length > 0) throw new InputError(`${source.name} states its own claims, and takes no other property`);
  const tasks = await (await import('../family/inductive.js')).inductiveTasks(source, context);
  return carriedOut(plainPlan(tasks, []), options, context);
}

export async function checkDesign(
  design: AnyDesign,
  given: readonly Stated[],
  options: CheckOptions,
  context: Context,
): Promise<Omit<CheckResult, keyof Result>> {
  const plan = await planOf(design, given, options, context);
  const result = await carriedOut(plan, options, context);
  if (!isFamily(design)) return result;
  if (options.certificate || result.properties.some(({ invariant }) => invariant))
    await context.certify(() => allOf(plan.tasks.map(({ question }) => question!)), result.verdict);
  return { ...result, widths: sharedWidths([design]) };
}

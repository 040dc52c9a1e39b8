import { memoized } from '../../base/collections.js';
import { InputError, InternalError } from '../../base/errors.js';
import { holdsAt, type Condition } from '../../circuit/condition.js';
import type { Model } from '../../circuit/model.js';
import { spell } from '../../circuit/values.js';
import type { Behaviour } from '../../temporal/behaviour.js';
import { variable } from '../../logic/build.js';
import { readBus } from '../../read/property/bus.js';
import { readInvariants } from '../../read/property/read.js';
import type { Measure, Measurement, Result } from '../../report/results.js';
import { Circuit } from '../circuit.js';
import type { Context } from '../context.js';
import { readNetlist } from '../input/design.js';
import type { DesignInput, Input, Options } from '../options.js';
import { readFairness } from '../input/statements.js';
import { Runs } from './runs.js';

/** Each condition is written like an invariant. */
export interface MeasureOptions extends Options {
  /** The delay from a step with `from` to the first step with `to`, at or after it. */
  readonly from?: string;
  readonly to?: string;
  /** How many of those steps have this condition. */
  readonly count?: string;
  /** The most steps in a row that have this condition. */
  readonly stay?: string;
  /** A signal or a bus, whose least and greatest values are wanted. */
  readonly range?: string;
  /** Fairness constraints. */
  readonly fair?: readonly Input[];
}

interface Request {
  readonly name: string;
  readonly conditions: readonly Condition[];
  readonly take: Parameters<Behaviour<Condition>['measure']>[2];
  /** The figure that the measured part of a witness has. */
  readonly recount: (steps: readonly Int32Array[]) => bigint;
  readonly spell?: (value: bigint) => string;
}

function requestsOf(options: MeasureOptions, model: Model, context: Context): Request[] {
  const [from, to, count, stay] = (['from', 'to', 'count', 'stay'] as const).map((option) => {
    if (options[option] === undefined) return undefined;
    const source = context.source(options[option], `<${option}>`);
    const [{ condition }, another] = context.reading(source, () => readInvariants(source, model, context));
    if (another) throw new InputError(`\`${option}\` takes one condition`, { source, offset: 0 });
    return condition;
  });
  if (!from !== !to || (count && !from) || (!from && !stay && options.range === undefined))
    throw new InputError(
      'say what to measure',
      undefined,
      'give `--from` and `--to`, perhaps with `--count`; or `--stay`; or `--range`',
    );
  const both = (noun: string, request: (greatest: boolean) => Omit<Request, 'name'>): Request[] =>
    [false, true].map((greatest) => ({ name: `${greatest ? 'greatest' : 'least'} ${noun}`, ...request(greatest) }));
  const delay = (first: Condition, last: Condition, greatest: boolean): Omit<Request, 'name'> => ({
    conditions: [first, last],
    take: (measures, sets) => measures.delay(sets[0], sets[1], greatest),
    recount: (steps) => BigInt(holdsAt(first, steps[0]) ? steps.findIndex((values) => holdsAt(last, values)) : -1),
  });
  const bus = options.range === undefined ? undefined : readBus(context.source(options.range, '<range>'), model);
  return [
    ...(from ? both('delay', (greatest) => delay(from, to!, greatest)) : []),
    ...(count
      ? both('count', (greatest) => ({
          conditions: [from!, to!, count],
          take: (measures, sets) => measures.count(sets[0], sets[1], sets[2], greatest),
          recount: (steps) => BigInt(steps.filter((values) => holdsAt(count, values)).length),
        }))
      : []),
    ...(stay ? [{ name: 'longest stay', ...delay(stay, { kind: 'not', operand: stay }, true) }] : []),
    ...(bus
      ? both('value', (greatest) => ({
          conditions: bus.bits,
          take: (measures, sets) => measures.bound(sets, greatest),
          recount: ([values]) => bus.bits.reduce((sum, bit) => sum * 2n + BigInt(holdsAt(bit, values)), 0n),
          spell: (value) => (bus.domain ? spell(bus.domain, Number(value)) : String(value)),
        }))
      : []),
  ];
}

function measured(request: Request, runs: Runs): Measure {
  const { name, conditions, take, recount } = request;
  const { value, evidence, since } = runs.behaviour.measure(conditions, runs.fairness, take);
  if (value === undefined) return { name, value: null, witness: null };
  const { steps, trace } = runs.replay(evidence!, conditions, []);
  if (value === 'unbounded')
    return {
      name,
      value,
      witness: trace,
      since: since! < steps.length ? since : trace.loop! + ((since! - steps.length) % (steps.length - trace.loop!)),
    };
  if (recount(steps.slice(since)) !== value) throw new InternalError(`the witness of the ${name} has another figure`);
  return { name, value: (request.spell ?? String)(value), witness: trace, since };
}

export async function takeMeasures(
  design: DesignInput,
  options: MeasureOptions,
  context: Context,
): Promise<Omit<Measurement, keyof Result>> {
  const circuit = new Circuit(await readNetlist(design, context), variable('end', 1), context);
  const requests = requestsOf(options, circuit.model, context);
  const fairness = readFairness(options.fair ?? [], circuit.model, context);
  // Each group of conditions has a cone, and so a good order of variables, of its own.
  const groups = new Map<Condition, Runs>();
  const measures: Measure[] = [];
  for (const request of requests) {
    const { name, conditions } = request;
    const runs = memoized(groups, conditions.at(-1)!, () => new Runs(circuit, fairness, context));
    runs.expect(conditions);
    measures.push(await context.withinLimits(() => measured(request, runs), { name, value: 'unknown', witness: null }));
  }
  return { measures, ...(measures.some(({ reason }) => reason) && { verdict: 'unknown' as const }) };
}

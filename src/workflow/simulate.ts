import { distinct, range } from '../base/collections.js';
import { InputError, InternalError } from '../base/errors.js';
import { hashTriple } from '../base/hash.js';
import { hasValue, signalsIn, type Condition } from '../circuit/condition.js';
import type { Script } from '../simulator/run.js';
import { UNSET } from '../simulator/step.js';
import { and, equal, exists, number, variable } from '../logic/build.js';
import type { Formula, Variable } from '../logic/syntax.js';
import type { Result, Simulation } from '../report/results.js';
import { simulation, type Constraint } from '../semantics/questions.js';

import { Circuit } from './circuit.js';
import type { Context } from './context.js';
import { surround } from './environment/environment.js';
import { readNetlist } from './input/design.js';
import type { DesignInput, Input, Options } from './options.js';

export interface SimulateOptions extends Options {
  /** The run's length. The default is that of `inputs`, or the least that `where` allows, or else 10. */
  readonly steps?: number;
  /** Values for some signals: CSV with one row a step, or a trace as JSON. */
  readonly inputs?: Input;
  /** A WS1S formula that the run must satisfy. */
  readonly where?: string;
  /** Varies the values that are picked where nothing is asked for. */
  readonly seed?: number;
}

const DEFAULT_STEPS = 10;
const MOST_STEPS = 10_000_000;

/** The script's demands as a formula: for each signal and value, a set of steps that must have it. */
function scriptConstraint({ length, required }: Script, end: Variable): Constraint {
  const sets = new Map<Variable, Condition>();
  const demands = [...required].flatMap(([signal, values]) =>
    distinct(Array.from(values).slice(0, length))
      .filter((value) => value !== UNSET)
      .map((value): Formula => {
        const set = variable(`given_${sets.size}`, 2);
        sets.set(set, hasValue(signal, value));
        const elements = range(length)
          .filter((step) => values[step] === value)
          .map((step) => ({ from: number(step) }));
        return { kind: 'subset', left: { kind: 'set', elements }, right: set };
      }),
  );
  return { formula: and([equal(end, number(length - 1)), ...demands]), sets };
}

export async function findTrace(
  design: DesignInput,
  options: SimulateOptions,
  context: Context,
): Promise<Omit<Simulation, keyof Result>> {
  const { steps, inputs, where, seed = 0 } = options;
  if (steps !== undefined && !(Number.isInteger(steps) && steps >= 1 && steps <= MOST_STEPS)) {
    throw new InputError(`the number of steps must be a whole number from 1 to ${MOST_STEPS}`);
  }
  const netlist = await readNetlist(design, context);
  await surround(netlist, context);
  const circuit = new Circuit(netlist, variable('end', 1), context);
  const { model, meaning } = circuit;
  const given =
    inputs === undefined
      ? undefined
      : (await import('../read/stimulus/read.js')).readStimulus(
          context.source(inputs, '<inputs>'),
          model,
          context.warnings,
        );
  const length = steps ?? given?.length ?? (where === undefined ? DEFAULT_STEPS : undefined);
  const constrained = model.specification.constraints.map(
    (signal) => [signal, new Int32Array(length ?? 0).fill(1)] as const,
  );
  const script =
    length === undefined ? undefined : { length, required: new Map([...(given?.required ?? []), ...constrained]) };

  const constraints = script ? [scriptConstraint(script, meaning.end)] : [];
  if (where !== undefined) {
    const { readConstraint, SignalSets } = await import('./input/constraint.js');
    const surroundings = new SignalSets(meaning, context);
    const { variables, formula, verifications } = readConstraint(where, '<where>', surroundings, context);
    if (verifications.length > 0) throw new InputError('`verify` has no meaning in a constraint on a run');
    constraints.push({ formula: exists(variables, formula), sets: surroundings.sets });
  }
  const sets = new Map(constraints.flatMap((constraint) => [...constraint.sets]));
  const named = [...sets.values()].flatMap(signalsIn);
  const question = simulation(meaning, { formula: and(constraints.map(({ formula }) => formula)), sets });
  await context.emit(
    () => ({ variables: [], formula: exists(question.variables, question.formula) }),
    'Valid exactly if there is such a run.',
  );

  if (script && where === undefined) {
    const isInput = new Set(model.inputs);
    const preferred = (signal: number, step: number): number =>
      isInput.has(signal) ? (hashTriple(signal + 1, step + 1, seed) >>> 8) % model.domains[signal].size : 0;
    const outcome = circuit.run({ ...script, preferred });
    if (outcome.kind === 'none') return { verdict: 'fails', trace: null };
    if (outcome.kind === 'run' && outcome.endless)
      return { verdict: 'holds', trace: circuit.trace(outcome.steps, named) };
  }
  const witness = context.solver.findModel(question);
  if (!witness) return { verdict: 'fails', trace: null };
  const run = circuit.replay(question.designs[0], witness);
  if (!run) throw new InternalError('the run that the engine found does not replay');
  return { verdict: 'holds', trace: circuit.trace(run, named) };
}

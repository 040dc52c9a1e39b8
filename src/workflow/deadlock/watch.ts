// A design that goes on where the given one is blocked, and has a signal for its deadlocks. To look for one is then
// to check an invariant, which every engine can do.

import { range } from '../../base/collections.js';
import { hasValue, type Condition } from '../../circuit/condition.js';
import { constantTable, type Entry, type Model, type Signal, type Table, type Values } from '../../circuit/model.js';
import { driversOf } from '../../circuit/order.js';
import { isTotal } from '../../circuit/relation.js';
import { isValues, unite } from '../../circuit/values.js';
import { and, not, or } from '../../logic/build.js';
import type { Meaning } from '../../semantics/meaning.js';
import { stuckStates } from '../../temporal/stuck.js';
import type { Context } from '../context.js';
import { addCondition, addTable, addTimer } from '../environment/gates.js';

export interface DeadlockWatch {
  /** Has the signals of the given model, and more. */
  readonly model: Model;
  /** Is 1 in a state without a successor, if the given model can have taken the steps before. */
  readonly deadlock: Signal;
  /** For each partial table of the given model, in order, a signal that is 1 where it allows some output. */
  readonly allowances: ReadonlyMap<Table, Signal>;
}

const [NO, YES]: Values[] = [[[0, 0]], [[1, 1]]];

function isHigh(signal: Signal): Condition {
  return hasValue(signal, 1);
}

/** Adds the table, with outputs of 0 where it allows none. Returns the signal that is 1 everywhere else. */
function addCompleted(model: Model, table: Table): Signal {
  const { inputs, outputs, relation } = table;
  if ('cubes' in relation) throw new RangeError('a cover is total');
  const { rows, fallback } = relation;
  const isFilled = (row: readonly Entry[]): boolean => row.every((entry) => !isValues(entry) || entry.length > 0);
  const matching = (some: typeof rows): Condition =>
    isHigh(addTable(model, inputs, { rows: some.map((row) => [...row.slice(0, inputs.length), YES]), fallback: [NO] }));
  const byDefault = fallback && isFilled(fallback) ? fallback : undefined;
  const filled = rows.filter(isFilled);
  const allows = addCondition(model, or<Condition>([matching(filled), ...(byDefault ? [not(matching(rows))] : [])]));
  model.tables.push({ ...table, relation: { rows: filled, fallback: byDefault ?? outputs.map(() => NO) } });
  return allows;
}

/** Copies the engine's gates for the states without a successor. */
function addStuck(model: Model, meaning: Meaning, isFirstStep: Signal, { solver }: Context): Signal {
  const steps = solver.stepsOf(meaning.behaviour([]));
  const { graph } = steps.system;
  const { latches, domains, specification } = meaning.model;
  const stuck = stuckStates(steps, meaning.variablesOf(specification.constraints));
  const bits = new Map(
    latches.flatMap(({ output }) =>
      meaning
        .variablesOf([output])
        .toReversed()
        .map((bit, rank) => [steps.literalOf(bit) >> 1, { signal: output, rank }]),
    ),
  );
  const signals = new Map([[0, addTable(model, [], { cubes: [], value: 1 })]]);
  const conjunction = (literals: readonly number[]): Signal =>
    addTable(
      model,
      literals.map((literal) => signals.get(literal >> 1)!),
      { cubes: [literals.map((literal) => (literal & 1) ^ 1).join('')], value: 1 },
    );
  for (const node of graph.cone([stuck])) {
    const bit = bits.get(node);
    if (bit) {
      const high = range(domains[bit.signal].size).filter((value) => (value >> bit.rank) & 1);
      const values = unite(high.map((value) => [[value, value]]));
      signals.set(node, addCondition(model, { kind: 'is', signal: bit.signal, values }));
    } else {
      // The engine has one latch of its own, by which reset tables apply to the first step only.
      signals.set(node, graph.isGate(node) ? conjunction([graph.left(node), graph.right(node)]) : isFirstStep);
    }
  }
  return conjunction([stuck]);
}

/** The tables without which the reset tables have nothing to read. */
function tablesBehindResets(model: Model): Set<Table> {
  const drivers = driversOf(model);
  const cone = new Set(model.resets.flatMap(({ inputs }) => inputs));
  for (const signal of cone) for (const input of drivers[signal]?.inputs ?? []) cone.add(input);
  return new Set([...cone].flatMap((signal) => drivers[signal] ?? []));
}

export function watchForDeadlock(meaning: Meaning, context: Context): DeadlockWatch {
  const given = meaning.model;
  const model = given.copy();
  model.tables = [];
  model.specification = { bad: [], constraints: [], justice: [], fairness: [] };
  const allowances = new Map<Table, Signal>();
  for (const table of given.tables) {
    if (isTotal(table, given)) model.tables.push(table);
    else allowances.set(table, addCompleted(model, table));
  }

  const wasAllowed = model.madeUpSignal('$was_allowed');
  const demands = [wasAllowed, ...allowances.values(), ...given.specification.constraints];
  const isAllowed = addCondition(model, and(demands.map(isHigh)));
  model.latches.push({ ...model.place, input: isAllowed, output: wasAllowed, isAuxiliary: true });
  model.resets.push(constantTable(model.place, wasAllowed, 1));

  const isFirstStep = addCondition(model, hasValue(addTimer(model, 1), 0));
  const hasStarted = [...tablesBehindResets(given)]
    .flatMap((table) => allowances.get(table) ?? [])
    .map((allows) => or([hasValue(isFirstStep, 0), isHigh(allows)]));
  const isStuck = addStuck(model, meaning, isFirstStep, context);
  const deadlock = addCondition(model, and([isHigh(wasAllowed), isHigh(isStuck), ...hasStarted]));
  return { model, deadlock, allowances };
}

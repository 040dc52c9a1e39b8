// The finite system over a person's predicates, as BLIF-MV.

import { InputError } from '../../base/errors.js';
import type { Source } from '../../base/source.js';
import { Model, type Signal, type Values } from '../../circuit/model.js';
import { writeBlif } from '../../circuit/write.js';
import { not } from '../../logic/build.js';
import { isTreeProgram } from '../../read/format.js';
import { Abstraction, type AbstractState } from '../../regular/abstraction.js';
import type { AbstractionResult, Result } from '../../report/results.js';
import type { Context } from '../context.js';
import { headOf } from '../input/parts.js';
import type { Input } from '../options.js';
import { noDeadlock } from '../system/check.js';
import { programSystem } from '../system/program.js';
import { observedProtocol, type ObservedSystem } from './predicates.js';

const DEADLOCK = 'deadlock';
const TRANSITION = 'transition';
/** The value of `transition` for a step that stays, as in a member of a Cubicle file. */
const STUTTER = '_';

function propertyName(index: number): string {
  return `property${index + 1}`;
}

function entriesOf(state: AbstractState): Values[] {
  return Array.from(state, (bit) => only(Number(bit)));
}

function only(value: number): Values {
  return [[value, value]];
}

function readObserved(input: Input, definitions: Source, context: Context): ObservedSystem {
  const { source, format } = headOf(input, context);
  if (format !== 'formula' && format !== 'cubicle')
    throw new InputError(`${source.name} is neither a Cubicle file nor a MONA program with \`start\` and \`step\``);
  if (isTreeProgram(source))
    throw new InputError(
      'a system over trees cannot be abstracted',
      { source, offset: 0 },
      '`elgot check` proves its invariants',
    );
  const observed =
    format === 'cubicle'
      ? observedProtocol(source, definitions, context)
      : programSystem(source, [], context, { definitions });
  const place = { source: definitions, offset: 0 };
  const names = observed.predicates.map(({ text }) => text);
  if (names.length === 0) throw new InputError(`${definitions.name} has no predicate without parameters`, place);
  const all = [...names, DEADLOCK, TRANSITION, ...observed.properties.map((_, index) => propertyName(index))];
  const taken = all.find((name, index) => all.indexOf(name) < index);
  if (taken) throw new InputError(`the abstraction would have two signals \`${taken}\``, place, 'rename the predicate');
  return observed;
}

function header({ system, properties }: ObservedSystem): string {
  const lines = [
    `The abstraction of \`${system.name}\` over all its sizes. Each latch is a predicate.`,
    'Every run of the system is a run here, but a run here need not be one of the system.',
    'So an invariant, or an LTL or ACTL formula, that holds here holds of the system at every size.',
    'A failure, and whatever says that some run exists, does not carry back.',
    '',
    `${DEADLOCK}: some state with these values has no successor, so a run may stay here. If it is always 0,`,
    'the system has no deadlock. `--deadlock` says nothing about that, as this design always goes on.',
    ...properties.map(
      ({ text }, index) =>
        `${propertyName(index)}: every state with these values has \`${text.replace(/\s+/g, ' ')}\`.`,
    ),
  ];
  return lines.map((line) => `# ${line}`.trimEnd() + '\n').join('');
}

function modelOf(observed: ObservedSystem, abstraction: Abstraction, definitions: Source, context: Context): Model {
  const { system, properties, predicates } = observed;
  const place = { source: definitions, offset: 0 };
  const model = new Model(`${system.name.replace(/\W/g, '_')}_abstraction`, place);
  const states = [...abstraction.successors.keys()];
  const now = predicates.map(({ text }) => model.signal(text));
  const next = predicates.map(({ text }) => model.newSignal(`next_${text}`, model.domains[now[0]]));
  now.forEach((output, index) => model.latches.push({ ...place, input: next[index], output }));
  model.resets.push({ ...place, inputs: [], outputs: now, relation: { rows: abstraction.starts.map(entriesOf) } });

  const stuck = not(noDeadlock(system).formula);
  const ending = states.filter((state) => abstraction.canMeet(state, stuck));
  const names = [...system.transitions.map(({ text }) => text), STUTTER];
  const transition = model.signal(TRANSITION, { size: names.length, names });
  const rows = [...abstraction.successors].flatMap(([state, successors]) =>
    [...successors, ending.includes(state) ? [state] : []].flatMap((targets, index) =>
      targets.map((target) => [...entriesOf(state), only(index), ...entriesOf(target)]),
    ),
  );
  // Only states that no run reaches take the default.
  const fallback = [only(names.length - 1), ...now.map((_, column) => ({ equals: column }))];
  model.tables.push({ ...place, inputs: now, outputs: [transition, ...next], relation: { rows, fallback } });

  const flag = (name: string, cubes: readonly AbstractState[]): Signal => {
    const output = model.signal(name);
    model.tables.push({ ...place, inputs: now, outputs: [output], relation: { cubes, value: 1 } });
    return output;
  };
  model.outputs.push(...now, flag(DEADLOCK, ending));
  properties.forEach(({ text, formula }, index) => {
    const safe = states.filter((state) => !abstraction.canMeet(state, not(formula)));
    if (states.some((state) => !safe.includes(state) && abstraction.canMeet(state, formula)))
      context.warnings.add(
        `the predicates do not decide \`${text}\`: \`${propertyName(index)}\` is 0 where it may fail`,
      );
    model.outputs.push(flag(propertyName(index), safe));
  });
  return model;
}

export function abstractSystem(
  input: Input,
  predicates: Input,
  context: Context,
): Omit<AbstractionResult, keyof Result> {
  if (context.options.width !== undefined)
    throw new InputError('an abstraction is over all sizes, so it takes no `--width`');
  const definitions = context.source(predicates, '<predicates>');
  const observed = readObserved(input, definitions, context);
  const formulas = observed.predicates.map(({ formula }) => formula);
  const abstraction = new Abstraction(observed.system, formulas, context.solver, context.budget);
  if (abstraction.starts.length === 0)
    throw new InputError(`\`${observed.system.name}\` has no start state, so every property would hold`);
  return {
    states: abstraction.successors.size,
    text: header(observed) + writeBlif(modelOf(observed, abstraction, definitions, context)),
  };
}

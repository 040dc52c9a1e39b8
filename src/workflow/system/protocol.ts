// The properties of a Cubicle file: for every size if it fits WS1S, and otherwise in one member after another.

import { InternalError, LimitError } from '../../base/errors.js';
import type { Source } from '../../base/source.js';
import { hasValue } from '../../circuit/condition.js';
import type { Signal } from '../../circuit/model.js';
import { or, variable } from '../../logic/build.js';
import type { SystemRun } from '../../logic/system.js';
import type { CheckResult, Result, Trace } from '../../report/results.js';
import { Meaning } from '../../semantics/meaning.js';
import { ProtocolMeaning } from '../../semantics/protocol/meaning.js';
import type { ProtocolMember } from '../../semantics/protocol/member.js';
import { invariance } from '../../semantics/questions.js';
import type { CheckOptions } from '../check/check.js';
import { refutingRun } from '../check/claims.js';
import { Circuit } from '../circuit.js';
import type { Context } from '../context.js';
import { checkedNetlist } from '../input/design.js';
import { describeObstacle, protocolMember, readProtocol, type RangedProtocol } from '../input/protocol.js';
import { runTasks, type Inconclusive } from '../tasks.js';
import { checkSystem } from './check.js';
import { NO_DEADLOCK, type SystemSource } from './source.js';

/** Without a time limit, the search of the members ends after some seconds. */
const WORK_FOR_MEMBERS = 100_000_000;
const MOST_MEMBERS = 8;
/** The text of the one property that all the `unsafe` clauses make. */
const SAFETY = 'not unsafe';

function circuitOf({ model }: ProtocolMember, context: Context): Circuit {
  return new Circuit(checkedNetlist(new Map(), model, context), variable('end', 1), context);
}

function canStart({ model }: ProtocolMember, context: Context): boolean {
  const { flat } = checkedNetlist(new Map(), model, context);
  return context.solver.hasRun(new Meaning(flat, variable('end', 1)).behaviour([]));
}

function failureOf(member: ProtocolMember, text: string): Signal {
  return text === NO_DEADLOCK ? member.deadlock : member.unsafe;
}

/** The trace without the output `deadlock`, which is no part of the state. */
function systemTrace(circuit: Circuit, steps: readonly Int32Array[], more: Partial<Trace>): Trace {
  const trace = circuit.trace(steps, [], more);
  const signals = Object.fromEntries(Object.entries(trace.signals).filter(([name]) => name !== 'deadlock'));
  return Object.assign(trace, { signals, outputs: trace.outputs.filter((name) => name in signals) });
}

export function protocolSystem(read: RangedProtocol, context: Context): SystemSource {
  const { unsafe, lemmas } = read.protocol;
  const meaning = new ProtocolMeaning(read.protocol, read.ranges);
  const traceOf = ({ size, states }: SystemRun, { text }: { text: string }): Trace => {
    const member = protocolMember(read, size!, context);
    const circuit = circuitOf(member, context);
    const required = new Map(
      member.cells.map(({ store, processes, signal }) => [
        signal,
        states.map((state) => member.codeOf(store, meaning.valueIn(state, store, processes[0]))),
      ]),
    );
    // With the next values required too, the simulator sees at once that it has tried the wrong transition.
    for (const { input, output } of member.model.latches)
      if (required.has(output)) required.set(input, required.get(output)!.slice(1));
    const isInRange = [...required.values()].every((codes) => codes.every((code) => code >= 0));
    const outcome = isInRange ? circuit.run({ length: states.length, required }) : undefined;
    if (outcome?.kind !== 'run' || outcome.steps.at(-1)![failureOf(member, text)] !== 1)
      throw new InternalError(`the counterexample to \`${text}\` does not replay`);
    return systemTrace(circuit, outcome.steps, { width: size });
  };
  return {
    system: meaning.system,
    properties: [meaning.avoiding({ text: SAFETY, states: or(unsafe) })],
    lemmas: lemmas.map((lemma) => meaning.avoiding(lemma)),
    traceOf,
  };
}

function failureAt(read: RangedProtocol, size: number, text: string, context: Context): Trace | undefined {
  const member = protocolMember(read, size, context);
  if (context.options.width === undefined && !canStart(member, context)) {
    context.warnings.add(`at size ${size} there is no start state`);
    return undefined;
  }
  const circuit = circuitOf(member, context);
  const failure = failureOf(member, text);
  const run = refutingRun(invariance(circuit.meaning, hasValue(failure, 0)), circuit, context);
  if (run && run.steps.at(-1)![failure] !== 1)
    throw new InternalError(`the counterexample to \`${text}\` satisfies it`);
  return (
    run && systemTrace(circuit, run.steps, { ...run.note, ...(context.options.width === undefined && { width: size }) })
  );
}

/** Looks for a failure in the members, or in the one that the option `width` names. */
function searchMembers(read: RangedProtocol, text: string, context: Context): Trace | Inconclusive | undefined {
  const { budget, options } = context;
  const { obstacles } = read.ranges;
  const infinite = obstacles.find(({ members }) => members === 'none');
  if (infinite)
    return { reason: `${describeObstacle(infinite)}, which is outside WS1S and leaves no finite member to search` };
  const partial = obstacles.find(({ members }) => members === 'partial');
  const outside = (): string => `${describeObstacle(partial ?? obstacles[0])}, which is outside WS1S`;
  if (options.width !== undefined)
    return (
      failureAt(read, options.width, text, context) ??
      (partial && { reason: `${outside()}; with a few values, nothing fails` })
    );
  const { least, most } = read.protocol;
  let failure: Trace | undefined;
  let checked: number | undefined;
  try {
    budget.attempt(options.timeout === undefined ? WORK_FOR_MEMBERS : Infinity, () => {
      for (let size = least; size <= Math.min(most, least + MOST_MEMBERS - 1) && !failure; checked = size++)
        failure = failureAt(read, size, text, context);
    });
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  return failure ?? { reason: outside(), ...(checked !== undefined && { checked }) };
}

export async function checkProtocol(
  source: Source,
  options: CheckOptions,
  context: Context,
): Promise<Omit<CheckResult, keyof Result>> {
  const read = readProtocol(source, context);
  const { name, unsafe } = read.protocol;
  if (unsafe.length === 0 && !options.deadlock)
    context.warnings.add(`${source.name} has no \`unsafe\` clause, so no state is unsafe`);
  if (read.ranges.obstacles.length === 0 && options.width === undefined)
    return checkSystem(protocolSystem(read, context), options, context);
  const text = options.deadlock ? NO_DEADLOCK : SAFETY;
  const result = await runTasks([{ text, refute: () => searchMembers(read, text, context) }], context);
  return { ...result, covers: [], scope: { tops: [name], assertions: 0, properties: 1, assumptions: 0 } };
}

// The ports of a model that its `.inputs` and `.outputs` do not list.

import type { Design } from '../../circuit/design.js';
import type { Model, Signal } from '../../circuit/model.js';
import { BlifLexer } from './generated/BlifLexer.js';
import type { Directive } from './statements.js';

/** The signals that the model's components read, and those that they drive. */
function usesIn(model: Model, models: Design['models']): { read: Set<Signal>; driven: Set<Signal> } {
  const read = new Set(model.tables.flatMap(({ inputs }) => inputs));
  const driven = new Set(model.tables.flatMap(({ outputs }) => outputs));
  for (const { input, output, clock } of model.latches) {
    read.add(input);
    driven.add(output);
    if (clock) read.add(clock.signal);
  }
  for (const instance of model.instances) {
    const inner = models.get(instance.model);
    const inputs = new Set(inner?.inputs.map((input) => inner.names[input]));
    for (const { formal, actual } of instance.connections) (inputs.has(formal) ? read : driven).add(actual);
  }
  return { read, driven };
}

export function listsPorts(statements: readonly Directive[]): boolean {
  return statements.some(({ type }) => type === BlifLexer.INPUTS || type === BlifLexer.OUTPUTS);
}

export function clocksIn(statements: readonly Directive[]): string[] {
  return statements.flatMap(({ keyword, words }) => (keyword === '.clock' ? words : []));
}

/** What nothing drives is an input, and what nothing reads is an output. */
export function inferPorts(model: Model, models: Design['models']): void {
  const { read, driven } = usesIn(model, models);
  for (const signal of model.names.keys()) {
    if (!driven.has(signal)) model.inputs.push(signal);
    else if (!read.has(signal)) model.outputs.push(signal);
  }
}

/** A clock is an input, unless the model makes it itself. */
export function addClockPorts(model: Model, clocks: readonly string[], models: Design['models']): void {
  if (clocks.length === 0) return;
  const { driven } = usesIn(model, models);
  for (const name of clocks) {
    const clock = model.signal(name);
    if (!driven.has(clock) && !model.inputs.includes(clock)) model.inputs.push(clock);
  }
}

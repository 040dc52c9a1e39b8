// Finds an input that looks like a reset: held at one level, it gives registers known values whatever else happens.

import type { Budget } from '../../base/budget.js';
import { cheapest, distinct } from '../../base/collections.js';
import type { Model, Signal } from '../../circuit/model.js';
import { unknownStarts } from '../../circuit/netlist.js';
import { UNSET } from '../../simulator/step.js';
import { ternarySteps } from '../../simulator/ternary.js';

export interface LikelyReset {
  readonly name: string;
  /** As `--reset` takes it. */
  readonly condition: string;
  /** After so many steps, holding it longer sets no more registers. */
  readonly steps: number;
}

const MOST_INPUTS_TRIED = 24;
const MOST_STEPS = 32;
const RESET_NAME = /rst|reset|clr|clear|init/i;

/** How many of the registers are known after each step, for as long as that grows. */
function* progress(model: Model, input: Signal, level: number, budget: Budget): Generator<number> {
  const unset = new Set(unknownStarts(model));
  const nextValues = model.latches.filter(({ output }) => unset.has(output)).map((latch) => latch.input);
  const steps = ternarySteps(model, (each) => (each === input ? level : UNSET), budget);
  for (let [step, known] = [0, 0]; step < MOST_STEPS; step++) {
    const values = steps.next().value;
    const before = known;
    known = nextValues.filter((next) => values[next] !== UNSET).length;
    if (known <= before) return;
    yield known;
  }
}

export function likelyReset(model: Model, budget: Budget): LikelyReset | undefined {
  const scalars = distinct(model.inputs).filter(
    (input) => model.domains[input].size === 2 && !/[\]>]$/.test(model.names[input]),
  );
  const named = scalars.filter((input) => RESET_NAME.test(model.names[input]));
  const trials = (named.length > 0 ? named : scalars)
    .slice(0, MOST_INPUTS_TRIED)
    .flatMap((input) =>
      [0, 1].map((level) => ({ input, level, known: progress(model, input, level, budget).next().value ?? 0 })),
    );
  const best = trials.length > 0 ? cheapest(trials, ({ known }) => -known) : undefined;
  // Without a telling name, a gate that merely feeds a register or two is no reset.
  const least = named.length > 0 ? 1 : Math.max(1, unknownStarts(model).length / 2);
  if (!best || best.known < least) return undefined;
  const name = model.names[best.input];
  const spelt = /^[\w$.]+$/.test(name) ? name : `"${name}"`;
  return {
    name,
    condition: best.level === 1 ? spelt : `!${spelt}`,
    steps: [...progress(model, best.input, best.level, budget)].length,
  };
}

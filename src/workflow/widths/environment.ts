// `--reset` and `--assume` on buses. A condition that names more than single bits is left out: it only takes runs away.

import { range } from '../../base/collections.js';
import { signalsIn, type Condition } from '../../circuit/condition.js';
import type { Model, Signal } from '../../circuit/model.js';
import { HIGH, LOW, type Net } from '../../hardware/gates.js';
import type { OnBuses } from '../../read/elaborator/design.js';
import { Irregular } from '../../widths/cases.js';
import { isSame, NOUGHT, UNIT } from '../../widths/linear.js';
import type { RegisterBank } from '../../widths/registers.js';
import { vectorOf, type Vector } from '../../widths/vectors.js';
import type { Environment } from '../environment/read.js';
import type { Scene } from './scene.js';

/** Conditions on the signals of one member. */
export interface Surroundings extends Environment {
  readonly model: Model;
}

export interface Surrounded {
  readonly assumed: Net;
  /** Holds in the first so many steps. */
  readonly reset?: { readonly net: Net; readonly steps: number };
}

/** The reset as an assumption, with the registers that time it. `isChecked` is 1 once it is over. */
export function timed(
  { assumed, reset }: Surrounded,
  { vectors: { gates, buses } }: Scene,
): { registers: RegisterBank[]; assumed: Net; isChecked: Net } {
  const timer = [HIGH, ...range(reset?.steps ?? 0).map(() => buses.wire({ name: 'reset', isFree: true }))];
  const registers = timer.slice(1).map((stored, step): RegisterBank => ({
    name: `after_step_${step}`,
    stored: vectorOf([stored]),
    next: vectorOf([timer[step]]),
    start: () => vectorOf([LOW]),
    isShown: false,
  }));
  const isChecked = timer.at(-1)!;
  return { registers, isChecked, assumed: gates.and(assumed, gates.or(isChecked, reset?.net ?? HIGH)) };
}

export function surrounded(
  design: OnBuses,
  surroundings: Surroundings | undefined,
  { vectors: { gates } }: Scene,
): Surrounded {
  if (!surroundings) return { assumed: HIGH };
  const { model, reset, steps, assumptions } = surroundings;
  const bitOf = (signal: Signal): Net | undefined => {
    const port = design.ports.get(model.names[signal]);
    const isBit = port && !(port instanceof Irregular) && port.direction === 'input' && isSame(port.width, UNIT);
    return isBit ? (port.value as Vector)[0].at(NOUGHT) : undefined;
  };
  const netOf = (condition: Condition): Net => {
    switch (condition.kind) {
      case 'is':
        return gates.any(
          [0, 1].map((value) =>
            condition.values.some(([low, high]) => low <= value && value <= high)
              ? bitOf(condition.signal)! ^ value ^ 1
              : LOW,
          ),
        );
      case 'same':
        return gates.xor(bitOf(condition.signals[0])!, bitOf(condition.signals[1])!) ^ 1;
      case 'not':
        return netOf(condition.operand) ^ 1;
      case 'iff':
        return gates.xor(netOf(condition.left), netOf(condition.right)) ^ 1;
      default:
        return gates[condition.kind === 'and' ? 'all' : 'any'](condition.operands.map(netOf));
    }
  };
  const carriesOver = (condition: Condition): boolean =>
    signalsIn(condition).every((signal) => bitOf(signal) !== undefined);
  return {
    assumed: gates.all(assumptions.filter(carriesOver).map(netOf)),
    reset: reset && carriesOver(reset) ? { net: netOf(reset), steps } : undefined,
  };
}

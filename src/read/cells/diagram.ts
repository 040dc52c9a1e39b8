// A small function that is given by a table, as a reduced decision diagram, from which each instance builds its gates.

import type { Budget } from '../../base/budget.js';
import { memoized } from '../../base/collections.js';
import { HIGH, X, type Gates, type Net } from '../../hardware/gates.js';

export const MOST_TABLE_INPUTS = 12;

/** A constant, or a choice by one input. */
export type Diagram = Net | Choice;

interface Choice {
  readonly id: string;
  readonly input: number;
  readonly low: Diagram;
  readonly high: Diagram;
  /** Without this, an `x` gives what the other two agree on. */
  readonly unknown?: Diagram;
}

/**
 * `choices` has for each input the levels to try, such as `01`, `01x` or `1`. `valueAt` gets one level for each input,
 * and gives a constant, or nothing if any value will do.
 */
export function diagramOf(
  choices: readonly string[],
  valueAt: (levels: string) => Net | undefined,
  budget: Budget,
): Diagram {
  const known = new Map<string, Choice>();
  const idOf = (diagram?: Diagram): string => (typeof diagram === 'object' ? diagram.id : `${diagram}`);
  const below = (levels: string): Diagram | undefined => {
    const input = levels.length;
    budget.spend(20);
    if (input === choices.length) return valueAt(levels);
    const [low, high, third] = Array.from(choices[input], (level) => below(levels + level));
    if (low === undefined || high === undefined) return low ?? high;
    if (low === high && (third ?? low) === low) return low;
    const isPlain = third === X && typeof low === 'number' && typeof high === 'number' && low !== high;
    const unknown = isPlain ? undefined : third;
    const key = [input, ...[low, high, unknown].map(idOf)].join(' ');
    return memoized(known, key, () => ({ id: `#${known.size}`, input, low, high, unknown }));
  };
  return below('') ?? X;
}

export function readsInput(diagram: Diagram, input: number): boolean {
  if (typeof diagram === 'number') return false;
  return diagram.input === input || readsInput(diagram.low, input) || readsInput(diagram.high, input);
}

export function netOf(root: Diagram, inputs: readonly Net[], gates: Gates): Net {
  const built = new Map<Choice, Net>();
  const build = (diagram: Diagram): Net => {
    if (typeof diagram === 'number') return diagram;
    return memoized(built, diagram, () => {
      const { input, low, high, unknown } = diagram;
      const select = inputs[input];
      const binary = gates.mux(select, build(high), build(low));
      return unknown === undefined || select <= HIGH
        ? binary
        : gates.mux(gates.probe('isUnknown', select), build(unknown), binary);
    });
  };
  return build(root);
}

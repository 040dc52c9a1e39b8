import type { Simulation } from '../report/results.js';
import type { DesignInput } from '../workflow/options.js';
import { findTrace, type SimulateOptions } from '../workflow/simulate.js';
import { answer } from './answer.js';

export type { SimulateOptions };

/** A run of the design that meets the given demands. */
export function simulate(design: DesignInput, options: SimulateOptions = {}): Promise<Simulation> {
  return answer(options, (context) => findTrace(design, options, context), { verdict: 'unknown', trace: null });
}

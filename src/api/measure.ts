import type { Measurement } from '../report/results.js';
import type { DesignInput } from '../workflow/options.js';
import { takeMeasures, type MeasureOptions } from '../workflow/temporal/measure.js';
import { answer } from './answer.js';

export type { MeasureOptions };

/** Least and greatest delays, counts and values, each with a run that has it. */
export function measure(design: DesignInput, options: MeasureOptions): Promise<Measurement> {
  return answer(options, (context) => takeMeasures(design, options, context), { measures: [], verdict: 'unknown' });
}

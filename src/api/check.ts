import type { CheckResult } from '../report/results.js';
import type { CheckOptions } from '../workflow/check/check.js';
import { checkProperties } from '../workflow/check/dispatch.js';
import type { Property } from '../workflow/input/properties.js';
import type { DesignInput } from '../workflow/options.js';
import { answer } from './answer.js';

export type { CheckOptions, Property };

/** Do the properties hold of the design? Without any, those that the design itself states. */
export function check(
  design: DesignInput,
  properties: readonly Property[] = [],
  options: CheckOptions = {},
): Promise<CheckResult> {
  return answer(options, (context) => checkProperties(design, properties, options, context), {
    verdict: 'unknown',
    properties: [],
    covers: [],
  });
}

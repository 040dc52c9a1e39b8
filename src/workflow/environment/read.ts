import { InputError } from '../../base/errors.js';
import { signalsIn, type Condition } from '../../circuit/condition.js';
import type { Model } from '../../circuit/model.js';
import { listedSignals } from '../../circuit/shown.js';
import { readInvariants } from '../../read/property/read.js';
import type { Context } from '../context.js';

export interface Environment {
  /** Holds in the first `steps` steps, in which nothing is compared or checked. */
  readonly reset?: Condition;
  readonly steps: number;
  readonly assumptions: readonly Condition[];
}

const MOST_RESET_STEPS = 1000;

export function environmentOf(model: Model, context: Context): Environment {
  const { reset, resetSteps, assume = [] } = context.options;
  if (resetSteps !== undefined && reset === undefined) throw new InputError('`--reset-steps` needs `--reset`');
  if (resetSteps !== undefined && !(Number.isInteger(resetSteps) && resetSteps >= 1 && resetSteps <= MOST_RESET_STEPS))
    throw new InputError(`the number of reset steps must be a whole number from 1 to ${MOST_RESET_STEPS}`);
  context.hasEnvironment = true;
  const read = (text: string, name: string): Condition => {
    const source = context.source(text, name);
    const operands = context
      .reading(source, () => readInvariants(source, model, context))
      .map((each) => each.condition);
    return { kind: 'and', operands };
  };
  const assumptions = assume.map((text) => read(text, '<assume>'));
  if (reset === undefined) return { steps: 0, assumptions };
  const condition = read(reset, '<reset>');
  const others = signalsIn(condition).filter((signal) => !model.inputs.includes(signal));
  if (others.length > 0)
    throw new InputError(`\`--reset\` is about inputs, and ${listedSignals(model, others)} is none`);
  return { reset: condition, steps: resetSteps ?? 1, assumptions };
}

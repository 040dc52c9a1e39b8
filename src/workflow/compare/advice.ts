// Designs often differ only in what they leave open: the start values, and each `x`. The question is then asked in the
// other likely ways, to tell the user which of them to type.

import { distinct } from '../../base/collections.js';
import { InputError, LimitError } from '../../base/errors.js';
import { listed } from '../../base/words.js';
import type { Model, Signal } from '../../circuit/model.js';
import { unknownStarts, type Netlist } from '../../circuit/netlist.js';
import { Unfinished } from '../../decide/solver.js';
import { Context } from '../context.js';
import { likelyReset, type LikelyReset } from '../explain/resets.js';
import type { Options } from '../options.js';
import type { Partners } from './wiring.js';

/** Another way to ask. */
export interface Variant {
  readonly options: Pick<Options, 'init' | 'reset' | 'resetSteps'>;
  /** In place of equivalence, whether the design on this side refines the other. */
  readonly refining?: number;
  /** Outputs to leave out, by the first design's signals. */
  readonly ignored?: readonly Signal[];
}

export interface Asked {
  readonly netlists: readonly Netlist[];
  readonly partners: Partners;
  readonly files: readonly string[];
  readonly isEquivalence: boolean;
  /** Decides a variant, in a context that has its options. */
  holds(variant: Variant, context: Context): boolean;
}

const SECONDS_FOR_A_VARIANT = 8;

/** The outputs that are an `x` and nothing else in one design. Synthesis leaves them so for a feature that is off. */
function idleOutputs({ netlists, partners: { ports, inputCount } }: Asked): Signal[] {
  const [first, second] = netlists.map(({ flat }, side) => {
    const free = new Set(flat.unknowns);
    for (const { inputs, outputs } of flat.tables) if (inputs.length === 1 && free.has(inputs[0])) free.add(outputs[0]);
    return ports[side].map((port) => free.has(port));
  });
  if (first.every((isIdle, index) => isIdle === second[index])) return [];
  const idle = ports[0].filter((_, index) => first[index] || second[index]);
  return idle.length < ports[0].length - inputCount ? idle : [];
}

/** In an equivalence with an `x`, the design with fewer of them, which may refine the other. */
function refiningSide({ netlists, isEquivalence }: Asked): number | undefined {
  const [first, second] = netlists.map(({ flat }) => flat.unknowns.length);
  return isEquivalence && first + second > 0 ? Number(first > second) : undefined;
}

/** Those that assume less come first: a reset is what the chip really gets, and zeros at the start are not. */
function variantsOf(asked: Asked, options: Options, reset?: LikelyReset): Variant[] {
  const hasStarts = asked.netlists.some(({ flat }) => unknownStarts(flat).length > 0);
  const resets = reset ? distinct([1, reset.steps]).map((resetSteps) => ({ reset: reset.condition, resetSteps })) : [];
  const sides = distinct([undefined, refiningSide(asked)]);
  const starts = hasStarts && options.init !== 'zero' ? [{}, { init: 'zero' as const }] : [{}];
  const idle = idleOutputs(asked);
  const variants = starts.flatMap((start) =>
    sides.flatMap((refining) => [{}, ...resets].map((each) => ({ options: { ...start, ...each }, refining }))),
  );
  return idle.length > 0 ? variants.map((variant) => ({ ...variant, ignored: idle })) : variants.slice(1);
}

/** A question that stays open is likelier to be true, and quicker to prove, as a refinement after the reset. */
function eased(variant: Variant, asked: Asked, reset?: LikelyReset): Variant {
  const refining = refiningSide(asked);
  if (variant.refining === refining && (variant.options.reset || !reset)) return variant;
  return { ...variant, refining, options: { ...(reset && { reset: reset.condition }), ...variant.options } };
}

/** Whole vectors by their own name. */
function portNames({ vectors, names }: Model, ports: readonly Signal[]): string[] {
  const whole = [...vectors].filter(([, bits]) => bits.every((bit) => ports.includes(bit)));
  const rest = ports.filter((port) => !whole.some(([, bits]) => bits.includes(port)));
  return [...whole.map(([name]) => name), ...rest.map((port) => names[port])];
}

function quoted(word: string): string {
  return /^[\w./:=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

function describe(
  variant: Variant,
  isProved: boolean,
  { netlists, files, isEquivalence }: Asked,
  given: Options,
  reset?: LikelyReset,
): string {
  const { options, refining, ignored = [] } = variant;
  const idle = portNames(netlists[0].flat, ignored);
  const flags = [
    ...(options.reset ? ['--reset', quoted(options.reset)] : []),
    ...((options.resetSteps ?? 1) > 1 ? ['--reset-steps', String(options.resetSteps)] : []),
    ...(options.init ? ['--init', options.init] : []),
    ...idle.flatMap((name) => ['--ignore', quoted(name)]),
  ];
  const order = refining === 1 ? [1, 0] : [0, 1];
  const [one, other] = order.map((side) => files[side]);
  const relation = isEquivalence && refining === undefined ? 'the designs are equal' : `${one} refines ${other}`;
  const conditions = [
    ...(options.reset ? ['after a reset'] : []),
    ...(options.init ? ['if all registers start at 0'] : []),
    ...(refining === undefined ? [] : ['where an `x` means "don\'t care"']),
    ...(idle.length > 0 ? [`apart from ${listed(idle)}, where one has only an \`x\``] : []),
  ].join(', ');
  const tops =
    given.secondTop === undefined
      ? []
      : order.flatMap((side) => ['--top', quoted([given.top!, given.secondTop!][side])]);
  const command = ['elgot', 'refines', quoted(one), quoted(other), ...tops, ...flags].join(' ');
  const typed = refining === undefined ? `\`${flags.join(' ')}\`` : `\`${command}\`, with your other options`;
  const known = isProved ? `${relation} ${conditions}` : `no difference was found in a few seconds ${conditions}`;
  return `${options.reset ? `\`${reset!.name}\` looks like a reset, and ` : ''}${known}: try ${typed}`;
}

/** The first variant that is not refuted within a few seconds, in words. It leaves the main question's solver alone. */
export function adviceOn(asked: Asked, { options, budget }: Context): string | undefined {
  const { engine, undriven, init, reset: givenReset, resetSteps, assume, maxMemory, signal } = options;
  const contextFor = (more: Variant['options']): Context => {
    const timeout = Math.min(SECONDS_FOR_A_VARIANT, ((options.timeout ?? Infinity) - budget.seconds) / 2);
    const kept = { engine, undriven, init, reset: givenReset, resetSteps, assume, maxMemory, signal };
    return new Context({ ...kept, ...more, timeout: Math.max(timeout, Number.MIN_VALUE) });
  };
  /** Nothing if a few seconds are not enough. */
  const holds = (variant: Variant): boolean | undefined => {
    const inner = contextFor(variant.options);
    try {
      return asked.holds(variant, inner);
    } catch (error) {
      // A large pair may use up all its time before the search begins.
      const hadItsTime = error instanceof LimitError && inner.options.timeout === SECONDS_FOR_A_VARIANT;
      if (error instanceof Unfinished || hadItsTime) return undefined;
      throw error;
    }
  };
  try {
    const reset =
      givenReset === undefined
        ? asked.netlists.map(({ flat }) => likelyReset(flat, contextFor({}).budget)).find(Boolean)
        : undefined;
    for (const variant of variantsOf(asked, options, reset)) {
      const verdict = holds(variant);
      const easier = verdict === undefined ? eased(variant, asked, reset) : variant;
      const outcome = easier === variant ? verdict : holds(easier);
      if (outcome !== false) return describe(easier, outcome === true, asked, options, reset);
    }
  } catch (error) {
    // Advice never costs the user the answer that they asked for.
    if (!(error instanceof LimitError || error instanceof InputError)) throw error;
  }
  return undefined;
}

// Decides a pair, with advice where what the designs leave open is in the way.

import { unknownStarts } from '../../circuit/netlist.js';
import { Unfinished } from '../../decide/solver.js';
import type { Finding } from '../../report/results.js';
import type { Context } from '../context.js';
import type { sharedEnvironment } from '../environment/shared.js';
import { decided } from '../tasks.js';
import { adviceOn, type Variant } from './advice.js';
import { CircuitPair } from './pair.js';

const SECONDS_BEFORE_ADVICE = 4;

/** Loaded only when needed, as it brings the parser of conditions. */
export async function environmentReader(): Promise<typeof sharedEnvironment> {
  return (await import('../environment/shared.js')).sharedEnvironment;
}

async function adviser(
  { netlists, partners, settings }: CircuitPair,
  context: Context,
): Promise<() => string | undefined> {
  const readEnvironment = await environmentReader();
  const holds = ({ refining, ignored = [] }: Variant, inner: Context): boolean => {
    const turned = <Item>([first, second]: readonly Item[]): [Item, Item] =>
      refining === 1 ? [second, first] : [first, second];
    const both = settings.both && refining === undefined;
    const ports = turned(
      partners.ports.map((own) => own.filter((_, index) => !ignored.includes(partners.ports[0][index]))),
    );
    return new CircuitPair(turned(netlists), { ...partners, ports }, { both, readEnvironment }, inner).holds();
  };
  return () => adviceOn({ netlists, partners, files: settings.files!, isEquivalence: settings.both, holds }, context);
}

export async function findingOf(pair: CircuitPair, context: Context): Promise<Finding> {
  const { options, budget, warnings } = context;
  const leavesOpen = pair.netlists.some(({ flat }) => flat.unknowns.length + unknownStarts(flat).length > 0);
  const advise = leavesOpen ? await adviser(pair, context) : undefined;
  let advice: string | undefined;
  let isAdvised = false;
  const ring = (): void => {
    [advice, isAdvised] = [advise!(), true];
    if (advice) options.advise?.(advice);
  };
  // Whoever has said how the designs start has had the advice already.
  if (advise && options.reset === undefined && options.init !== 'zero')
    budget.alarm = {
      seconds: budget.seconds + Math.min(SECONDS_BEFORE_ADVICE, (options.timeout ?? Infinity) / 4),
      ring,
    };
  let finding: Finding;
  try {
    finding = decided(pair.refute());
  } catch (error) {
    if (!(error instanceof Unfinished)) throw error;
    finding = decided({ reason: error.message, depth: error.depth, proved: pair.outputsAmong(error.agreeing) });
  } finally {
    budget.alarm = undefined;
  }
  if (finding.counterexample && !isAdvised && !pair.failsFromEveryStart) advice = advise?.();
  if (advice && finding.verdict !== 'holds' && !pair.failsFromEveryStart) warnings.add(advice);
  return finding;
}

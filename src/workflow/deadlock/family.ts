// Whether some member of a family comes to a state without a successor.

import { sharedWidths, type Family } from '../../circuit/family.js';
import { isTotal } from '../../circuit/relation.js';
import { call, variable } from '../../logic/build.js';
import { variablesOf } from '../../logic/system.js';
import type { CheckResult, Result } from '../../report/results.js';
import { FamilyMeaning } from '../../semantics/family/meaning.js';
import { FamilySystem } from '../../semantics/family/system.js';
import type { Context } from '../context.js';
import { lemmasOf } from '../family/check.js';
import { searchMembers, SoundFamily } from '../family/family.js';
import { memberNetlist } from '../input/design.js';
import { noDeadlock } from '../system/check.js';
import { proveFamily } from '../system/proofs.js';
import { NO_DEADLOCK } from '../system/source.js';
import { runTasks, type TaskOutcome } from '../tasks.js';
import { findDeadlock } from './check.js';

async function findInFamily(family: Family, context: Context): Promise<TaskOutcome> {
  const sound = new SoundFamily(family, variable(family.parameter, 1), context);
  if (sound.meaning.isTotal) return undefined;
  const own = new FamilySystem(sound.meaning);
  // A start state usually counts only if it has a step. Here the others are what is sought.
  const blocks = family.blocks.map((block) => ({
    ...block,
    model: block.model.with({ tables: block.model.tables.filter((table) => isTotal(table, block.model)) }),
  }));
  const unblocked = new FamilyMeaning({ ...family, blocks }, sound.meaning.width, context.options.init === 'zero');
  const start = call(
    unblocked.predicate(
      unblocked.latched.map((name) => ({ name, role: 'state' })),
      true,
    ),
    variablesOf(own.system, 'now'),
  );
  const system = { ...own.system, start };
  const proof = proveFamily({ system, property: noDeadlock(system), lemmas: lemmasOf(sound, own, context) }, context);
  if (proof && 'invariant' in proof) {
    await context.certify(() => proof.certificate, 'holds');
    return { invariant: proof.invariant };
  }
  const { found, searched } = await searchMembers([sound], proof?.size ?? family.least, context, (width) => {
    const trace = findDeadlock(memberNetlist(family, width, context), context);
    return trace && Object.assign(trace, { width });
  });
  return found ?? { reason: `no invariant was found, and ${searched}` };
}

export async function checkFamilyDeadlock(family: Family, context: Context): Promise<Omit<CheckResult, keyof Result>> {
  return {
    ...(await runTasks([{ text: NO_DEADLOCK, refute: () => findInFamily(family, context) }], context)),
    covers: [],
    scope: { tops: [family.name], assertions: 0, properties: 1, assumptions: 0 },
    widths: sharedWidths([family]),
  };
}

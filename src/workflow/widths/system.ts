// Designs on buses as a system of any size, for a proof that needs an invariant.

import { HIGH, type Net } from '../../hardware/gates.js';
import { variable } from '../../logic/build.js';
import { FamilySystem } from '../../semantics/family/system.js';
import type { RegisterBank } from '../../widths/registers.js';
import { bitsOf, hasFixedWidth, vectorOf } from '../../widths/vectors.js';
import { lemmasOf, stepProperties, type StepProperty } from '../family/check.js';
import { SoundFamily } from '../family/family.js';
import type { Stated } from '../input/properties.js';
import type { SystemGoal } from '../system/proofs.js';
import type { VerilogFamily } from './family.js';
import { namesIn, pieceOf, type Wired } from './pieces.js';
import type { Scene } from './scene.js';

/** What must be 1 in every step, or else the so-manyth of some stated properties, in the steps that are checked. */
export type Wanted =
  | { readonly text: string; readonly holds: Net }
  | { readonly given: readonly Stated[]; readonly index: number; readonly isChecked: Net };

const [ASSUMED, HOLDS] = ['$assumed', '$holds'];

/** A register of fixed width has nothing to do with positions, so each of its bits is a Boolean. */
function asScalars(bank: RegisterBank): RegisterBank[] {
  const [stored, next, start] = [bank.stored, bank.next, bank.start()].map((vector) => bitsOf(vector, bank.name));
  return stored.map((net, bit) => ({
    name: `${bank.name}[${bit}]`,
    stored: vectorOf([net]),
    next: vectorOf([next[bit]]),
    start: () => vectorOf([start[bit]]),
    isShown: false,
  }));
}

export function systemGoal(
  family: VerilogFamily,
  design: Wired,
  assumed: Net,
  wanted: Wanted,
  scene: Scene,
): SystemGoal {
  const { context, staging } = scene;
  const names = namesIn(
    [...('given' in wanted ? wanted.given.map(({ input }) => input) : []), ...(context.options.lemmas ?? [])],
    context,
  );
  const registers = design.registers.flatMap((bank) =>
    hasFixedWidth(bank.stored) && bank.stored.length > 1 && !names.has(bank.name) ? asScalars(bank) : bank,
  );
  const scalars = new Map([
    [ASSUMED, vectorOf([assumed])],
    [HOLDS, vectorOf(['given' in wanted ? wanted.isChecked ^ HIGH : wanted.holds])],
  ]);
  const piece = pieceOf(
    family,
    { ...design, registers },
    { isNamed: (name) => names.has(name), hidesOutputs: true, scalars },
    scene,
  );
  const sound = new SoundFamily(piece, variable(family.parameter, 1), context);
  const own = new FamilySystem(sound.meaning, ASSUMED, staging.from + 2 * staging.step);
  const holds = { name: HOLDS, role: 'wire' } as const;
  const stated: StepProperty | undefined =
    'given' in wanted ? stepProperties(sound, wanted.given, context)[wanted.index] : undefined;
  const formula = own.inEveryStep(
    { kind: 'or', operands: [...sound.meaning.bits(holds), ...(stated ? [stated.formula] : [])] },
    [holds, ...(stated?.views ?? [])],
  );
  return {
    system: own.system,
    property: { text: 'text' in wanted ? wanted.text : stated!.text, formula },
    lemmas: lemmasOf(sound, own, context),
  };
}

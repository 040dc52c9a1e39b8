// Two Verilog designs on the same buses, with the same inputs.

import type { Netlist } from '../../circuit/netlist.js';
import { HIGH, LOW, X, type Net } from '../../hardware/gates.js';
import type { OnBuses } from '../../read/elaborator/design.js';
import { Irregular } from '../../widths/cases.js';
import {
  followed,
  pairedByBehaviour,
  pairedByName,
  startsDiffer,
  type Correspondence,
  type RegisterBank,
} from '../../widths/registers.js';
import { widthOf, type Vector, type Vectors } from '../../widths/vectors.js';
import type { MatchedPorts } from '../compare/ports.js';
import type { Context } from '../context.js';
import type { SystemGoal } from '../system/proofs.js';
import type { WidthQuestion } from './decide.js';
import { surrounded, timed, type Surroundings } from './environment.js';
import type { VerilogFamily } from './family.js';
import { groupsOf, vectorsOf } from './ports.js';
import type { Scene, WidthGoal } from './scene.js';
import { systemGoal } from './system.js';

type Both<Item> = readonly [Item, Item];
type Pairing = (
  registers: Both<readonly RegisterBank[]>,
  vectors: Vectors,
  reset?: Net,
) => Correspondence[] | undefined;

/** The members of the least width, whose ports show how all are paired. */
export interface Sample {
  readonly members: readonly Netlist[];
  readonly partners: MatchedPorts;
  readonly surroundings?: Surroundings;
}

interface Attempt {
  readonly both: boolean;
  readonly pairing: Pairing;
  readonly afterReset: boolean;
}

const PAIRINGS: readonly Pairing[] = [
  pairedByName,
  (registers, vectors, reset) =>
    registers.flat().length > 1 ? pairedByBehaviour(registers, vectors, reset) : undefined,
];

/** A step must mean the same to both. A clock needs no partner, but then neither may have one. */
function checkClocks(designs: readonly OnBuses[], paired: readonly Vector[], scene: Scene): void {
  const [own, other] = designs.map((design) => scene.clockOf(design));
  if (own === undefined || other === undefined || own === other) return;
  const isPaired = paired.flat().some(({ fill }) => [own, other].some((clock) => clock >> 1 === fill! >> 1));
  if (isPaired || (own & 1) !== (other & 1))
    throw new Irregular('the designs have different clocks', designs[1].elaboration.clocks[0].place);
}

/** `differences` has a net for each output. */
function miterOf(
  families: readonly VerilogFamily[],
  { members, partners }: Sample,
  scene: Scene,
): { designs: OnBuses[]; differences: Net[] } {
  const designs = families.map((family) => scene.add(family));
  const [inputs, outputs] = [[0, partners.inputCount], [partners.inputCount]].map((ends) =>
    groupsOf(
      members.map(({ flat }) => flat),
      partners.ports.map((ports) => ports.slice(...ends)),
    ).map((group) => vectorsOf(group, designs, scene.vectors)),
  );
  for (const [own, other] of inputs) scene.tie(other, own);
  checkClocks(designs, inputs.flat(), scene);
  return { designs, differences: outputs.map(([own, other]) => scene.chains.isEqual(own, other) ^ 1) };
}

/** With `afterReset`, the registers need agree only once a reset of one step is over. */
function pairedSteps(
  families: readonly VerilogFamily[],
  sample: Sample,
  { both, pairing, afterReset }: Attempt,
  scene: Scene,
): WidthGoal[] | undefined {
  const { vectors, chains, context } = scene;
  const { gates, buses } = vectors;
  const { designs, differences } = miterOf(families, sample, scene);
  const { assumed, reset } = surrounded(designs[0], sample.surroundings, scene);
  const pairs = pairing([designs[0].registers, designs[1].registers], vectors, afterReset ? reset?.net : undefined);
  if (!pairs || (afterReset && !reset)) return undefined;
  const isOver = afterReset ? buses.wire({ name: 'reset', isFree: true }) : HIGH;
  for (const pair of pairs) {
    const { stored } = pair.follower;
    const anything = designs[0].elaboration.storage(
      { width: widthOf(stored), planes: 1 },
      { name: 'start', isFree: true },
    );
    scene.tie(stored, vectors.mux(isOver, followed(pair, pair.leader.stored, vectors), anything));
  }
  const starting = { startsAtZero: context.options.init === 'zero', specification: designs[1].registers, both };
  const steps = pairs.map((pair) => chains.isEqual(pair.follower.next, followed(pair, pair.leader.next, vectors)) ^ 1);
  return [
    afterReset ? LOW : startsDiffer(pairs, starting, vectors),
    ...differences.map((differs) => gates.all([assumed, isOver, differs])),
    ...steps.map((differs) => gates.all([assumed, gates.or(isOver, reset?.net ?? HIGH), differs])),
  ].flatMap((bad) => scene.never(bad));
}

/** By name and by behaviour, from the start and after a reset. */
export function miterProofs(
  families: readonly VerilogFamily[],
  sample: () => Sample,
  both: boolean,
  { options }: Context,
): WidthQuestion['proofs'] {
  return (options.reset === undefined ? [false] : [false, true]).flatMap((afterReset) =>
    PAIRINGS.map((pairing) => (scene: Scene) => pairedSteps(families, sample(), { both, pairing, afterReset }, scene)),
  );
}

/** The outputs must agree from all pairs of starts, but namesakes that may both start at any value start alike. */
export function miterSystem(
  families: readonly VerilogFamily[],
  sample: Sample,
  both: boolean,
  scene: Scene,
): SystemGoal {
  const { vectors, context } = scene;
  const { designs, differences } = miterOf(families, sample, scene);
  const [own, other] = designs.map(({ registers }) => registers);
  const starting = { startsAtZero: context.options.init === 'zero', specification: other, both };
  const namesakes = pairedByName([own, other]).filter(
    (pair) =>
      !starting.startsAtZero &&
      pair.follower.start().some(({ fill }) => fill === X) &&
      startsDiffer([pair], starting, vectors) === LOW,
  );
  const second = other.map((bank): RegisterBank => {
    const pair = namesakes.find(({ follower }) => follower === bank);
    return { ...bank, name: `second.${bank.name}`, start: pair ? () => pair.leader.stored : bank.start };
  });
  const { registers, isChecked, assumed } = timed(surrounded(designs[0], sample.surroundings, scene), scene);
  const signals = designs.flatMap(({ elaboration }, side) =>
    side === 0
      ? elaboration.signals
      : elaboration.signals.map((signal) => ({ ...signal, name: `second.${signal.name}` })),
  );
  const holds = vectors.gates.and(isChecked, vectors.gates.any(differences)) ^ 1;
  return systemGoal(
    families[0],
    { ports: designs[0].ports, signals, registers: [...own, ...second, ...registers] },
    assumed,
    { text: 'the outputs agree', holds },
    scene,
  );
}

// Two Verilog designs at every width: one miter on buses, with their registers paired.

import { splitName } from '../../base/buses.js';
import { distinct } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import type { Family } from '../../circuit/family.js';
import type { Netlist } from '../../circuit/netlist.js';
import type { Comparison, ComparisonScope, Result } from '../../report/results.js';
import {
  followed,
  pairedByBehaviour,
  pairedByName,
  startsDiffer,
  type Correspondence,
  type RegisterBank,
} from '../../widths/registers.js';
import { widthOf, type Vector, type Vectors } from '../../widths/vectors.js';
import { HIGH, LOW, type Net } from '../../hardware/gates.js';
import type { OnBuses } from '../../read/elaborator/design.js';
import { Irregular } from '../../widths/cases.js';
import { surrounded, type Surroundings } from './environment.js';
import type { CompareOptions } from '../compare/compare.js';
import { environmentReader } from '../compare/finding.js';
import { CircuitPair } from '../compare/pair.js';
import { matchPorts, type MatchedPorts } from '../compare/ports.js';
import type { Context } from '../context.js';
import { isEnvironmentGiven } from '../environment/environment.js';
import { isFamily, memberNetlist } from '../input/design.js';
import { decided } from '../tasks.js';
import { WidthSearch, type WidthQuestion } from './decide.js';
import type { VerilogFamily } from './family.js';
import { groupsOf, vectorsOf } from './ports.js';
import { widthsOf } from './range.js';
import type { Scene, WidthGoal } from './scene.js';

type Both<Item> = readonly [Item, Item];
type Pairing = (
  registers: Both<readonly RegisterBank[]>,
  vectors: Vectors,
  reset?: Net,
) => Correspondence[] | undefined;

/** The members of the least width, whose ports show how all are paired. */
interface Sample {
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

/** With `afterReset`, the registers need agree only once a reset of one step is over. */
function miter(
  families: readonly VerilogFamily[],
  { members, partners, surroundings }: Sample,
  { both, pairing, afterReset }: Attempt,
  scene: Scene,
): WidthGoal[] | undefined {
  const { vectors, chains, context } = scene;
  const { gates, buses } = vectors;
  const designs = families.map((family) => scene.add(family));
  const [inputs, outputs] = [[0, partners.inputCount], [partners.inputCount]].map((ends) =>
    groupsOf(
      members.map(({ flat }) => flat),
      partners.ports.map((ports) => ports.slice(...ends)),
    ).map((group) => vectorsOf(group, designs, vectors)),
  );
  for (const [own, other] of inputs) scene.tie(other, own);
  checkClocks(designs, inputs.flat(), scene);
  const { assumed, reset } = surrounded(designs[0], surroundings, scene);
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
  const differ = ([own, other]: readonly Vector[]): Net => chains.isEqual(own, other) ^ 1;
  const starting = { startsAtZero: context.options.init === 'zero', specification: designs[1].registers, both };
  const steps = pairs.map((pair) => differ([pair.follower.next, followed(pair, pair.leader.next, vectors)]));
  return [
    afterReset ? LOW : startsDiffer(pairs, starting, vectors),
    ...outputs.map((pair) => gates.all([assumed, isOver, differ(pair)])),
    ...steps.map((differs) => gates.all([assumed, gates.or(isOver, reset?.net ?? HIGH), differs])),
  ].flatMap((bad) => scene.never(bad));
}

export async function compareWidths(
  designs: Both<VerilogFamily | Family>,
  { both, files, options }: { both: boolean; files: readonly string[]; options: CompareOptions },
  context: Context,
): Promise<Omit<Comparison, keyof Result>> {
  const { match = 'name' } = options;
  const families = designs.filter((design): design is VerilogFamily => !isFamily(design));
  const widths = await widthsOf(families, context, designs.find(isFamily));
  const readEnvironment = isEnvironmentGiven(options) ? await environmentReader() : undefined;
  const environmentOf = readEnvironment && (await import('../environment/read.js')).environmentOf;
  // A condition may call a port by either design's name. One that names a port of the second alone is left out.
  const surroundingsOf = ([own, other]: readonly Netlist[], { ports }: MatchedPorts): Surroundings | undefined => {
    const model = own.flat.copy();
    ports[1].forEach(
      (port, index) =>
        model.signals.has(other.flat.names[port]) || model.signals.set(other.flat.names[port], ports[0][index]),
    );
    try {
      return environmentOf && { model, ...environmentOf(model, context) };
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  };
  let sample: Sample | undefined;
  const mixed = families.length < 2 ? await import('./mixed.js') : undefined;
  const question: WidthQuestion = {
    families,
    async members(width, reader) {
      const members: Netlist[] = [];
      for (const design of designs)
        members.push(isFamily(design) ? memberNetlist(design, width, context) : await design.member(width, reader));
      return members;
    },
    claimOf([own, other]) {
      const partners = matchPorts([own, other], match, options);
      sample ??= { members: [own, other], partners, surroundings: surroundingsOf([own, other], partners) };
      const pair = new CircuitPair([own, other], partners, { both, files, readEnvironment }, context);
      return { question: pair.question, refute: () => pair.refute() };
    },
    proofs: mixed
      ? [(scene) => mixed.equalSteps(designs, options, both, scene)]
      : (options.reset === undefined ? [false] : [false, true]).flatMap((afterReset) =>
          PAIRINGS.map((pairing) => (scene: Scene) => miter(families, sample!, { both, pairing, afterReset }, scene)),
        ),
  };
  const search = new WidthSearch(question, widths, context);
  const finding = decided(await search.refute());
  await context.emit(
    () => search.question,
    `Valid exactly if the first design is proved ${both ? 'equivalent to' : 'to refine'} the second at every width.`,
  );
  return { ...finding, widths, ...(sample && { scope: scopeOf(sample) }) };
}

/** Each port counts once. */
function scopeOf({ members, partners }: Sample): ComparisonScope {
  const [own, other] = members.map(({ flat }) => flat);
  const { paired, ignored } = partners.scope;
  const portOf = (name: string): string => splitName(name).base;
  const outputs = distinct(
    partners.ports[0].slice(partners.inputCount).map((signal) => portOf(own.names[signal])),
  ).length;
  const pairs = new Map(paired?.map((pair) => [String(pair.map(portOf)), [portOf(pair[0]), portOf(pair[1])] as const]));
  const renamed = [...pairs.values()].filter(([first, second]) => first !== second);
  return {
    tops: [own.name, other.name],
    outputs,
    ...(renamed.length > 0 && { paired: renamed }),
    ...(ignored && { ignored: distinct(ignored.map(portOf)) }),
  };
}

// Two Verilog designs at every width.

import { splitName } from '../../base/buses.js';
import { distinct } from '../../base/collections.js';
import { InputError } from '../../base/errors.js';
import type { Family } from '../../circuit/family.js';
import type { Netlist } from '../../circuit/netlist.js';
import type { Comparison, ComparisonScope, Result } from '../../report/results.js';
import type { CompareOptions } from '../compare/compare.js';
import { environmentReader } from '../compare/finding.js';
import { CircuitPair } from '../compare/pair.js';
import { matchPorts, type MatchedPorts } from '../compare/ports.js';
import type { Context } from '../context.js';
import { isEnvironmentGiven } from '../environment/environment.js';
import { isFamily, memberNetlist } from '../input/design.js';
import { decided } from '../tasks.js';
import { WidthSearch, type WidthQuestion } from './decide.js';
import type { Surroundings } from './environment.js';
import type { VerilogFamily } from './family.js';
import { miterProofs, miterSystem, type Sample } from './miter.js';
import { widthsOf } from './range.js';

export async function compareWidths(
  designs: readonly (VerilogFamily | Family)[],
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
      : miterProofs(families, () => sample!, both, context),
    asSystem: (scene) =>
      mixed ? mixed.productGoal(designs, options, both, scene) : miterSystem(families, sample!, both, scene),
  };
  const search = new WidthSearch(question, widths, context);
  const finding = decided(await search.refute());
  await context.certify(() => search.question, finding.verdict);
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

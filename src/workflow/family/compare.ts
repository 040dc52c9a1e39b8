// Two families, at all the widths that they share. Sequential ones are compared step by step, with latches matched by
// name: equal steps make equal traces. Unequal steps may lie where no run goes, which an invariant can show.

import { InputError, InternalError } from '../../base/errors.js';
import { bitName, type Family, type Port } from '../../circuit/family.js';
import { findRun } from '../../simulator/run.js';
import { sameDomain, spell } from '../../circuit/values.js';
import type { Valuation } from '../../decide/valuation.js';
import { and, everywhere, iff, implies, not, variable } from '../../logic/build.js';
import type { Formula, Program } from '../../logic/syntax.js';
import type { Trace } from '../../report/results.js';
import type { View } from '../../semantics/family/meaning.js';
import { FamilySystem, productOf } from '../../semantics/family/system.js';
import { lemmasOf } from './check.js';
import { Circuit } from '../circuit.js';
import type { Context } from '../context.js';
import { memberNetlist } from '../input/design.js';
import { CircuitPair } from '../compare/pair.js';
import { isOnlyClock, type Match } from '../compare/pairing.js';
import { checkClocks, matchPorts } from '../compare/ports.js';
import type { SystemGoal } from '../system/proofs.js';
import type { TaskOutcome } from '../tasks.js';
import { leastWidth, narrowestModel, searchMembers, SoundFamily } from './family.js';

type Both<Item> = readonly [Item, Item];

function extent({ range }: Port, match: Match): string {
  const ends = range ? [range.from, range.to].map(({ base, offset }) => `${base} ${offset}`) : [];
  return String(match === 'name' ? ends.sort() : ends);
}

/** The names of the ports, paired. Buses must be declared alike, so that they pair up at every width. */
function pairedPorts(families: Both<SoundFamily>, match: Match, width: number, context: Context): Both<View[]> {
  const pairs = (['inputs', 'outputs'] as const).flatMap((side) => {
    const [own, other] = families.map(({ family, sample }) => {
      const ports = family[side].filter(({ name }) => !isOnlyClock(sample, sample.flat.signals.get(name)));
      return match === 'name'
        ? ports.toSorted((one, next) => (one.name + extent(one, match) < next.name + extent(next, match) ? -1 : 1))
        : ports;
    });
    const fits = (port: Port, index: number): boolean =>
      (match === 'order' || port.name === other[index].name) &&
      extent(port, match) === extent(other[index], match) &&
      sameDomain(
        families[0].family.types.get(port.name)!.domain,
        families[1].family.types.get(other[index].name)!.domain,
      );
    if (own.length === other.length && own.every(fits)) return own.map((port, index) => [port.name, other[index].name]);
    matchPorts(
      [memberNetlist(families[0].family, width, context), memberNetlist(families[1].family, width, context)],
      match,
    );
    throw new InputError(
      `unmatched ports: the two families do not declare the same ${side} for all widths`,
      families[1].family.place,
    );
  });
  const unique = [...new Map(pairs.map((pair) => [pair.join(' '), pair])).values()];
  const [first, second] = [0, 1].map((side) => unique.map((pair): View => ({ name: pair[side], role: 'wire' })));
  if ([first, second].some((views) => new Set(views.map(({ name }) => name)).size < views.length)) {
    throw new InputError('unmatched ports: one bus would have to match two', families[1].family.place);
  }
  return [first, second];
}

function haveSameLatches(
  [{ meaning: one }, { meaning: other }]: Both<SoundFamily>,
  shared: Formula,
  context: Context,
): boolean {
  const types = (name: string): Both<Family['types'] extends ReadonlyMap<string, infer Type> ? Type : never> => [
    one.family.types.get(name)!,
    other.family.types.get(name)!,
  ];
  if (String(one.latched) !== String(other.latched)) return false;
  if (
    one.latched
      .map(types)
      .some(([own, foreign]) => own.isBus !== foreign.isBus || !sameDomain(own.domain, foreign.domain))
  )
    return false;
  const alike = one.latched.map((name) =>
    everywhere((position) =>
      iff(
        one.layout.covers(one.layout.latches, name, position),
        other.layout.covers(other.layout.latches, name, position),
      ),
    ),
  );
  return alike.length === 0 || leastWidth(one.width, and([shared, not(and(alike))]), context) === undefined;
}

/** What each family does from the state and inputs of the witness. */
function differingStep(
  families: Both<SoundFamily>,
  views: Both<readonly View[]>,
  witness: Valuation,
  width: number,
  context: Context,
): Trace | undefined {
  const bits = new Map(
    views.flatMap((list) => list.map((view, index) => [view, families[0].meaning.bits(views[0][index])] as const)),
  );
  const [own, other] = families.map((family, side) => {
    const { flat } = memberNetlist(family.family, width, context);
    const isGiven = ({ name, role }: View): boolean =>
      role === 'state' || (role === 'wire' && family.family.inputs.some((input) => input.name === name));
    const unstarted = flat.with({ resets: [] });
    const outcome = findRun(
      unstarted,
      family.script(flat, views[side].filter(isGiven), witness, (view) => bits.get(view)!),
      context.budget,
    );
    if (outcome.kind !== 'run') return undefined;
    const entries = views[side].flatMap((view, index) =>
      family.signalsOf(flat, view).map(({ signal, position }) => {
        const name = bitName(
          views[0][index].name + (view.role === 'next' ? "'" : ''),
          family.family.types.get(view.name)!.isBus ? position : undefined,
        );
        return { name, value: spell(flat.domains[signal], outcome.steps[0][signal]), given: isGiven(view) };
      }),
    );
    return new Map(entries.map((entry) => [entry.name, entry]));
  });
  if (!own || !other) return undefined;
  const names = (given: boolean): string[] =>
    [...own.values()].filter((entry) => entry.given === given).map(({ name }) => name);
  const signals = Object.fromEntries([...own].map(([name, { value }]) => [name, [value]]));
  const differences = [...other]
    .filter(([name, { value }]) => value !== own.get(name)?.value)
    .map(([name, { value }]) => [name, value]);
  return {
    length: 1,
    width,
    signals,
    inputs: names(true),
    outputs: names(false),
    only: 'first',
    other: Object.fromEntries(differences),
  };
}

export interface SameSteps {
  readonly narrowest: number;
  readonly ports: Both<View[]>;
  /** The ports, and then the latches. */
  readonly views: Both<View[]>;
  /** Absent if the latches do not match. */
  readonly question?: Program;
}

/** That each step of the first family is one of the second, and if `both`, conversely. */
export function sameSteps(families: Both<SoundFamily>, match: Match, both: boolean, context: Context): SameSteps {
  const [first, second] = families;
  const { width } = first.meaning;
  const shared = and(families.map(({ meaning }) => meaning.layout.hasWidth()));
  const narrowest = leastWidth(width, shared, context);
  if (narrowest === undefined) throw new InputError('the two families have no width in common', second.family.place);
  const ports = pairedPorts(families, match, narrowest, context);
  checkClocks(
    [first.sample, second.sample],
    ports[0].map(({ name }, index) => [
      first.sample.flat.signals.get(name) ?? -1,
      second.sample.flat.signals.get(ports[1][index].name) ?? -1,
    ]),
  );
  const views: Both<View[]> = [
    [...ports[0], ...first.meaning.latchViews()],
    [...ports[1], ...second.meaning.latchViews()],
  ];
  if (!haveSameLatches(families, shared, context)) return { narrowest, ports, views };
  const relations = (first.meaning.latched.length > 0 ? [true, false] : [false]).map((atStart) => {
    const own = first.step(views[0], atStart);
    return (both ? iff : implies)(own, { ...second.step(views[1], atStart), arguments: own.arguments });
  });
  const variables = [width, ...views[0].flatMap((view) => first.meaning.bits(view))];
  const formula = implies(and([shared, first.meaning.frame(views[0])]), and(relations));
  return { narrowest, ports, views, question: { variables, formula } };
}

/** A lemma is about the first family. */
export function agreementOf(
  families: Both<SoundFamily>,
  ports: Both<View[]>,
  both: boolean,
  context: Context,
): SystemGoal {
  const { system, agreement } = productOf(
    families.map(({ meaning }) => meaning),
    ports,
    both,
  );
  const lemmas = lemmasOf(families[0], new FamilySystem(families[0].meaning), context);
  return { system, property: { text: 'the designs agree', formula: agreement }, lemmas };
}

export async function compareFamilies(
  written: Both<Family>,
  match: Match,
  both: boolean,
  context: Context,
): Promise<TaskOutcome> {
  const width = variable(written[0].parameter, 1);
  const families = [new SoundFamily(written[0], width, context), new SoundFamily(written[1], width, context)] as const;
  const [first] = families;
  const { narrowest, ports, views, question } = sameSteps(families, match, both, context);
  const pairAt = (at: number): CircuitPair => {
    const members = [memberNetlist(written[0], at, context), memberNetlist(written[1], at, context)] as const;
    return new CircuitPair(members, matchPorts(members, match), { both }, context);
  };
  const search = async (from: number, cause: string, step?: Trace): Promise<TaskOutcome> => {
    const proof = (await import('../system/proofs.js')).proveFamily(
      agreementOf(families, ports, both, context),
      context,
    );
    if (proof && 'invariant' in proof) {
      await context.certify(() => proof.certificate, 'holds');
      return { invariant: proof.invariant };
    }
    const { found, searched } = await searchMembers(families, Math.max(from, proof?.size ?? 0), context, (at) =>
      pairAt(at).refute({ width: at }),
    );
    return found ?? { reason: `${cause}, no invariant was found, and ${searched}`, step };
  };
  if (!question) {
    await context.emit(
      () => ({ variables: [], formula: { kind: 'constant', value: false } }),
      'The latches do not match, so nothing is proved.',
    );
    return search(narrowest, 'the latches cannot be matched by name');
  }
  await context.emit(
    () => question,
    `Valid exactly if each step of the first family ${both ? 'is one of the second, and conversely' : 'is one of the second'}.`,
  );
  const failure = narrowestModel({ ...question, formula: not(question.formula) }, families, context);
  if (!failure && context.options.certificate) await context.certify(() => question, 'holds');
  if (!failure) return undefined;
  if (first.meaning.latched.length > 0) {
    const step = differingStep(families, views, failure.witness, failure.width, context);
    const differs = Object.keys(step?.other ?? {}).length > 0;
    return search(
      failure.width,
      `the ${differs ? 'steps' : 'start values or the possible steps'} differ at width ${failure.width}`,
      differs ? step : undefined,
    );
  }

  const pair = pairAt(failure.width);
  for (const side of both ? [0, 1] : [0]) {
    const circuit: Circuit = pair.circuits[side];
    const outcome = circuit.run(
      families[side].script(circuit.model, ports[side], failure.witness, (view) =>
        first.meaning.bits(ports[0][ports[side].indexOf(view)]),
      ),
    );
    if (outcome.kind === 'run') return pair.explain(side, outcome.steps, { width: failure.width });
  }
  throw new InternalError(`the counterexample at width ${failure.width} does not replay`);
}

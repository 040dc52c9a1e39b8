// Properties of one step of a family. What holds from every state holds at every time. What does not may still hold
// from every reachable one: then an invariant is sought, and failing that, small members are searched for a trace.

import { InternalError } from '../../base/errors.js';
import { hasValue } from '../../circuit/condition.js';
import { largestOffset, type Family } from '../../circuit/family.js';
import { addMonitor } from '../../circuit/monitor.js';
import { and, exists, implies, not, variable } from '../../logic/build.js';
import type { Netlist } from '../../circuit/netlist.js';
import { afterReset } from '../environment/environment.js';
import type { Formula, Program } from '../../logic/syntax.js';
import { readInvariants } from '../../read/property/read.js';
import type { Trace } from '../../report/results.js';
import type { View } from '../../semantics/family/meaning.js';
import { FamilySystem } from '../../semantics/family/system.js';
import type { NamedFormula } from '../../logic/system.js';
import { invariantClaim, type Claim } from '../check/claims.js';
import { readStatements } from '../input/constraint.js';
import type { Context } from '../context.js';
import { memberNetlist } from '../input/design.js';
import { warnIfVacuous } from '../explain/vacuity.js';
import { stated, type Stated } from '../input/properties.js';
import type { Task, TaskOutcome } from '../tasks.js';
import { narrowestModel, searchMembers, SoundFamily } from './family.js';
import { FamilyNames } from './names.js';

type FamilyClaim = Task & Pick<Claim, 'question'>;

interface Statement {
  readonly text: string;
  readonly formula: Formula;
  readonly premise?: Formula;
}

/** A property of one step. */
export interface StepProperty {
  readonly text: string;
  readonly formula: Formula;
  /** What the formula is about. */
  readonly views: readonly View[];
  /** That it holds from every state. */
  readonly question: Program;
  /** A step of least width that breaks it. */
  failure(): { width: number; trace: () => Trace } | undefined;
  /** That it holds in the runs of one member, to which this adds a monitor. */
  onMember(member: Netlist, width: number): Claim;
}

/** Adds to a member the signal `violated`, which is 1 at the steps at which the formula, which is about `views`, is true. */
function monitored(
  sound: SoundFamily,
  netlist: Netlist,
  width: number,
  views: readonly View[],
  violation: Formula,
  context: Context,
): { circuit: ReturnType<SoundFamily['member']>; violated: number; named: number[] } {
  const { meaning, family } = sound;
  const signals = views.map(
    (view) => new Map(sound.signalsOf(netlist.flat, view).map(({ position, signal }) => [position, signal])),
  );
  const tracks = views.flatMap((view, index) =>
    meaning.bits(view).map((own, bit) => ({ own, bit, signals: signals[index] })),
  );
  const { dfa } = context.solver.automaton({
    variables: [meaning.width, ...tracks.map(({ own }) => own)],
    formula: violation,
  });
  const violated = addMonitor(netlist.flat, dfa, width + 2 * largestOffset(family) + 2, (track, letter) => {
    if (track === 0) return letter - 1 === width ? 1 : 0;
    const { own, bit, signals: at } = tracks[track - 1];
    const signal = at.get(own.order === 0 ? 0 : letter - 1);
    return signal === undefined ? 0 : { signal, bit };
  });
  return { circuit: sound.member(width, netlist), violated, named: signals.flatMap((at) => [...at.values()]) };
}

function stepPropertyOf(
  { text, formula, premise }: Statement,
  names: FamilyNames,
  sound: SoundFamily,
  context: Context,
): StepProperty {
  const { meaning } = sound;
  const definitions = [...names.definitions.values()];
  const defined = (body: Formula): Formula =>
    exists(
      definitions.map((each) => each.variable),
      and([...definitions.map((each) => each.formula), body]),
    );
  const violation = defined(not(formula));
  const visible = [
    ...sound.ports,
    ...names.views.filter(({ name, role }) => role !== 'wire' || !sound.ports.some((port) => port.name === name)),
  ];
  const steps = and([meaning.frame(visible), sound.step(visible, false)]);
  const question = {
    variables: [meaning.width, ...visible.flatMap((view) => meaning.bits(view))],
    formula: implies(steps, not(violation)),
  };

  const failure: StepProperty['failure'] = () => {
    const found = narrowestModel({ ...question, formula: not(question.formula) }, [sound], context);
    if (!found && premise)
      warnIfVacuous(
        text,
        () => !context.solver.findModel({ ...question, formula: and([steps, defined(premise)]) }),
        context,
      );
    if (!found) return undefined;
    const { width, witness } = found;
    const trace = (): Trace => {
      const member = memberNetlist(sound.family, width, context);
      const { circuit, violated, named } = monitored(sound, member, width, names.views, violation, context);
      const outcome = circuit.run(sound.script(circuit.model, visible, witness));
      if (outcome.kind !== 'run' || !outcome.steps[0][violated])
        throw new InternalError(`the counterexample to \`${text}\` does not replay`);
      return circuit.trace(outcome.steps, named, { width });
    };
    return { width, trace };
  };
  const onMember: StepProperty['onMember'] = (member, width) => {
    const { circuit, violated, named } = monitored(sound, member, width, names.views, violation, context);
    const holds = afterReset(hasValue(violated, 0), member.flat.specification.reset?.isOver);
    return invariantClaim(text, holds, circuit, context, () => named);
  };
  return { text, formula: not(violation), views: names.views, question, failure, onMember };
}

export function stepProperties(sound: SoundFamily, properties: readonly Stated[], context: Context): StepProperty[] {
  return properties.flatMap((property) => {
    const source = context.source(property.input, '<invariant>');
    const names = new FamilyNames(sound.meaning, source.text, context);
    const statements: Statement[] =
      property.language === 'formula'
        ? readStatements(property.input, names, context)
        : context
            .reading(source, () => readInvariants(source, names.model, context))
            .map(({ text, condition }) => ({ text, formula: names.invariant(condition) }));
    return statements.map((statement) => stepPropertyOf(statement, names, sound, context));
  });
}

/** The option `lemmas` has formulas about one step. Each stands for the states from which every step satisfies it. */
export function lemmasOf(sound: SoundFamily, own: FamilySystem, context: Context): NamedFormula[] {
  const given = (context.options.lemmas ?? []).map((formula) => stated({ formula }, context));
  return stepProperties(sound, given, context).map(({ text, formula, views }) => ({
    text,
    formula: own.inEveryStep(formula, views),
  }));
}

export function familyClaims(family: Family, properties: readonly Stated[], context: Context): FamilyClaim[] {
  const sound = new SoundFamily(family, variable(family.parameter, 1), context);
  return stepProperties(sound, properties, context).map(({ text, formula, views, question, failure, onMember }) => {
    const refute = async (): Promise<TaskOutcome> => {
      const step = failure();
      if (!step || sound.meaning.latched.length === 0) return step?.trace();
      const own = new FamilySystem(sound.meaning);
      const property = { text, formula: own.inEveryStep(formula, views) };
      const proof = (await import('../system/proofs.js')).proveFamily(
        { system: own.system, property, lemmas: lemmasOf(sound, own, context) },
        context,
      );
      if (proof && 'invariant' in proof) {
        claim.question = proof.certificate;
        return { invariant: proof.invariant };
      }
      const { found, searched } = await searchMembers([sound], proof?.size ?? step.width, context, (width) => {
        const trace = onMember(memberNetlist(family, width, context), width).refute();
        return trace && Object.assign(trace, { width });
      });
      return (
        found ?? { reason: `it fails from some state at width ${step.width}, no invariant was found, and ${searched}` }
      );
    };
    const claim = { text, question, refute };
    return claim;
  });
}

// Properties of one step of a family. What holds from every state holds at every time; what does not may still hold
// from every reachable one, so then small members are searched for a real trace.

import { InternalError } from '../../base/errors.js';
import { hasValue } from '../../circuit/condition.js';
import { largestOffset, type Family } from '../../circuit/family.js';
import { addMonitor } from '../../circuit/monitor.js';
import { and, exists, implies, not, variable } from '../../logic/build.js';
import type { Formula } from '../../logic/syntax.js';
import { readInvariants } from '../../read/property/read.js';
import type { Trace } from '../../report/results.js';
import type { View } from '../../semantics/family/meaning.js';
import { invariantClaim, type Claim } from '../check/claims.js';
import { readStatements } from '../input/constraint.js';
import type { Context } from '../context.js';
import { memberNetlist } from '../input/design.js';
import { warnIfVacuous } from '../explain/vacuity.js';
import type { Stated } from '../input/properties.js';
import type { Inconclusive, Task } from '../tasks.js';
import { narrowestModel, searchMembers, SoundFamily } from './family.js';
import { FamilyNames } from './names.js';

type FamilyClaim = Task & Pick<Claim, 'question'>;

interface Statement {
  readonly text: string;
  readonly formula: Formula;
  readonly premise?: Formula;
}

/** A member whose signal `violated` is 1 at the steps at which the formula, which is about `views`, is true. */
function monitored(
  sound: SoundFamily,
  width: number,
  views: readonly View[],
  violation: Formula,
  context: Context,
): { circuit: ReturnType<SoundFamily['member']>; violated: number; named: number[] } {
  const { meaning, family } = sound;
  const netlist = memberNetlist(family, width, context);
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

function claimOf(
  { text, formula, premise }: Statement,
  names: FamilyNames,
  sound: SoundFamily,
  context: Context,
): FamilyClaim {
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

  const refute = async (): Promise<Trace | undefined | Inconclusive> => {
    const failure = narrowestModel({ ...question, formula: not(question.formula) }, [sound], context);
    if (!failure && premise)
      warnIfVacuous(
        text,
        () => !context.solver.findModel({ ...question, formula: and([steps, defined(premise)]) }),
        context,
      );
    if (!failure) return undefined;
    if (meaning.latched.length === 0) {
      const { circuit, violated, named } = monitored(sound, failure.width, names.views, violation, context);
      const outcome = circuit.run(sound.script(circuit.model, visible, failure.witness));
      if (outcome.kind !== 'run' || !outcome.steps[0][violated])
        throw new InternalError(`the counterexample to \`${text}\` does not replay`);
      return circuit.trace(outcome.steps, named, { width: failure.width });
    }
    const { found, searched } = await searchMembers([sound], failure.width, context, (width) => {
      const { circuit, violated, named } = monitored(sound, width, names.views, violation, context);
      const trace = invariantClaim(text, hasValue(violated, 0), circuit, context, named).refute();
      return trace && Object.assign(trace, { width });
    });
    return found ?? { reason: `it fails from some state at width ${failure.width}, and ${searched}` };
  };
  return { text, question, refute };
}

export function familyClaims(family: Family, properties: readonly Stated[], context: Context): FamilyClaim[] {
  const sound = new SoundFamily(family, variable(family.parameter, 1), context);
  return properties.flatMap((property) => {
    const source = context.source(property.input, '<invariant>');
    const names = new FamilyNames(sound.meaning, source.text, context);
    const statements: Statement[] =
      property.language === 'formula'
        ? readStatements(property.input, names, context)
        : context
            .reading(source, () => readInvariants(source, names.model, context))
            .map(({ text, condition }) => ({ text, formula: names.invariant(condition) }));
    return statements.map((statement) => claimOf(statement, names, sound, context));
  });
}

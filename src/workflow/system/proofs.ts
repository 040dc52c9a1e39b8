// What every source of a system does with the prover: lemmas first, an invariant to show, and a certificate.

import { counted } from '../../base/words.js';
import type { Program } from '../../logic/syntax.js';
import type { NamedFormula, RegularSystem } from '../../logic/system.js';
import { certificateOf, type Lemma } from '../../regular/invariant.js';
import { Prover } from '../../regular/prover.js';
import { WordDomain } from '../../regular/words.js';
import type { Context } from '../context.js';

export interface SystemGoal {
  readonly system: RegularSystem;
  readonly property: NamedFormula;
  readonly lemmas: readonly NamedFormula[];
}

export interface InvariantProof {
  readonly invariant: readonly string[];
  readonly certificate: Program;
}

const WORK_FOR_A_LEMMA = 20_000_000;
/** A family's members are searched afterwards, and so need some of the time. */
const WORK_FOR_A_FAMILY = 150_000_000;

/** Each lemma that is proved helps from then on. Returns the others, which may still be inductive with a property. */
export function proveLemmas(prover: Prover, lemmas: readonly NamedFormula[], context: Context): NamedFormula[] {
  return lemmas.filter((lemma, index) => {
    const outcome = prover.decide(lemma, WORK_FOR_A_LEMMA, lemmas.slice(index + 1));
    if (!outcome || 'lemmas' in outcome) return !outcome;
    const { size, states } = outcome.run;
    context.warnings.add(
      `the lemma \`${lemma.text}\` is false, and is not used: it fails after ${counted(states.length - 1, 'step')}${size === undefined ? '' : ` at size ${size}`}`,
    );
    return false;
  });
}

/** The conjuncts that were needed beside the property. */
export function describeInvariant(prover: Prover, property: NamedFormula): string[] {
  const isOwn = (lemma: Lemma): boolean => lemma.formula === property.formula;
  return prover.proved
    .filter((lemma) => !isOwn(lemma))
    .map(({ text = 'a regular set of states, which `--certificate` writes out' }) => text);
}

/** A proof, or the least size at which the system breaks the property, or nothing. */
export function proveFamily(
  { system, property, lemmas }: SystemGoal,
  context: Context,
): InvariantProof | { size: number } | undefined {
  const prover = new Prover(new WordDomain(system, context.solver, context.budget), context.budget);
  const work = WORK_FOR_A_FAMILY * Math.max(1, (context.options.timeout ?? 0) / 30);
  const outcome = prover.decide(property, work, proveLemmas(prover, lemmas, context));
  if (!outcome || 'run' in outcome) return outcome && { size: outcome.run.size! };
  return { invariant: describeInvariant(prover, property), certificate: certificateOf(system, prover.proved) };
}

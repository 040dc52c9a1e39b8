// What every source of a system does with the prover: lemmas first, an invariant to show, and a certificate.

import { counted } from '../../base/words.js';
import { allOf } from '../../logic/build.js';
import type { Program } from '../../logic/syntax.js';
import type { NamedFormula } from '../../logic/system.js';
import { certificateOf, type Lemma } from '../../regular/invariant.js';
import type { Prover } from '../../regular/prover.js';
import type { Context } from '../context.js';

const WORK_FOR_A_LEMMA = 20_000_000;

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

export function certificateFor(provers: readonly Prover[]): Program {
  return allOf(provers.map(({ system, proved }) => certificateOf(system, proved)));
}

// A system without sizes has no members. But the runs that keep below a bound are finite too, and can be learnt from.

import { and, exists, variable } from '../logic/build.js';
import { isBelow, variablesOf } from '../logic/system.js';
import type { Inquiry, InvariantSearch } from './inquiry.js';
import type { Lemma } from './invariant.js';
import { Learning } from './learning.js';
import { Encoding, Members, Refuted } from './members.js';

export function boundedLearning(inquiry: Inquiry): InvariantSearch {
  const { system, solver, budget } = inquiry;
  const sizes = { variable: variable('bound', 1), least: 1, most: Infinity, step: 1, margin: 0 };
  const inside = isBelow(variablesOf(system, 'now'), sizes.variable);
  const bounded = { ...system, sizes, frame: and([system.frame, inside]) };
  let proposed: Lemma[] = [];
  const refuteInduction: Inquiry['refuteInduction'] = (lemmas) => {
    proposed = lemmas.map(({ formula }) => ({ formula: exists([sizes.variable], and([inside, formula])) }));
    return inquiry.refuteInduction(proposed);
  };
  const learning = new Learning(
    { ...inquiry, system: bounded, refuteInduction },
    new Members(new Encoding(bounded, sizes, solver, budget)),
  );
  return {
    advance() {
      try {
        const outcome = learning.advance();
        return Array.isArray(outcome) ? proposed : outcome;
      } catch (error) {
        // A run beyond the bound may be shorter, and iteration will find that.
        if (error instanceof Refuted) return 'done';
        throw error;
      }
    },
  };
}

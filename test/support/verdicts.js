// Holds a verdict for all widths against the verdicts for single members.

import { check, equiv } from '../../dist/node/library.js';
import { widthsOf } from './members.js';
import { randomFrom, range } from './random.js';
import { randomFamily, STORAGES } from './widths.js';

const SECONDS_FOR_ALL = 3;
const SECONDS_FOR_ONE = 0.5;

const fileOf = (text) => ({ name: 'random.sv', text });

/** `ask` takes the options that choose the widths. */
export function comparison(seed, needsRegister) {
  const { pick, chance, below } = randomFrom(seed + 1_000_000);
  const starts = chance(0.7);
  const design = randomFamily(seed, { needsRegister, starts });
  const mutant = randomFamily(seed, {
    needsRegister,
    starts: chance(0.9) ? starts : !starts,
    storage: pick(STORAGES),
    mutated: needsRegister && chance(0.4) ? undefined : below(design.sites),
  });
  const start = starts ? {} : pick([{}, { init: 'zero' }, { reset: 'reset' }]);
  const ask = (options) => equiv(fileOf(design.text), fileOf(mutant.text), { ...start, ...options });
  return { design, ask, text: `${design.text}${mutant.text}${JSON.stringify(start)}` };
}

export function assertion(seed) {
  const design = randomFamily(seed);
  const ask = async (options) => {
    const result = await check(fileOf(design.asserting), [], options);
    // There is none if time runs out while the design is read.
    return result.properties[0] ?? result;
  };
  return { design, ask, text: design.asserting };
}

/** The verdict, and a `fault` if some member contradicts it. A member that takes too long is `undecided`. */
export async function judged({ design, ask }) {
  const { name, least, step } = design;
  const options = { top: name, forAll: 'N', oneReader: true };
  const { verdict, counterexample, checked } = await ask({
    ...options,
    least,
    multipleOf: step,
    timeout: SECONDS_FOR_ALL,
  });
  const failing = counterexample?.width;
  const last = verdict === 'holds' ? Infinity : (failing ?? checked ?? 0);
  const nearFailure = failing ? range(3).map((back) => failing - back * step) : [];
  const widths = new Set([...widthsOf(design), ...nearFailure].filter((width) => width >= least && width <= last));
  let undecided = 0;
  for (const width of widths) {
    const member = await ask({ ...options, width, timeout: SECONDS_FOR_ONE });
    if (member.verdict !== 'holds' && member.verdict !== 'fails') undecided++;
    else if ((member.verdict === 'fails') !== (width === failing))
      return {
        verdict,
        undecided,
        fault: `for all widths it ${verdict} (${last}), but at width ${width} it ${member.verdict}`,
      };
  }
  return { verdict, failing, undecided };
}

// `--reset`, `--reset-steps` and `--assume`, against enumeration and MONA.

import test from 'ava';
import { check, equiv, reach, refines, simulate } from '../../dist/index.js';
import { layers, shortestExtra } from '../support/enumerate.js';
import { machineText, randomMachine, recodedPair, resynthesized, underReset } from '../support/machines.js';
import { randomFrom, seeds } from '../support/random.js';
import { folderWith, mona, testWith } from '../support/run.js';

const ASSUMPTIONS = [
  { assume: [] },
  { assume: [] },
  { assume: ['r + !a'], allows: ({ r, a }) => r || !a },
  { assume: ['a'], allows: ({ a }) => a },
];

function* pairs(count) {
  for (const seed of seeds(count)) {
    const random = randomFrom(seed);
    const first = randomMachine(random);
    const machines = [first, resynthesized(random, first)];
    const [resetSteps, { assume, allows }] = [random.between(0, 3), random.pick(ASSUMPTIONS)];
    const engine = ['auto', 'sat', 'bdd', 'automata'][seed % 4];
    const meanings = machines.map((machine) => underReset(machine, resetSteps, allows));
    yield {
      seed: `seed ${seed}`,
      texts: machines.map(machineText),
      options: { engine, assume, ...(resetSteps > 0 && { reset: 'r', resetSteps }) },
      extra: [shortestExtra(...meanings), shortestExtra(...meanings.toReversed())],
      found: layers(meanings[0]),
      meaning: meanings[0],
      resetSteps,
    };
  }
}

const outcome = ({ verdict, counterexample }) => [verdict, counterexample?.length ?? Infinity];
const expected = (length) => [length === Infinity ? 'holds' : 'fails', length];

test('comparisons with unknown starts, renamed latches and a reset agree with enumeration', async (t) => {
  const lengths = new Set();
  for (const { seed, texts, options, extra } of pairs(40)) {
    t.deepEqual(outcome(await equiv(...texts, options)), expected(Math.min(...extra)), seed);
    t.deepEqual(outcome(await refines(...texts, options)), expected(extra[0]), seed);
    lengths.add(extra[0]);
  }
  t.true([2, 3, 4, Infinity].every((length) => lengths.has(length)));
});

test('comparisons of a machine with its one-hot copy agree with enumeration', async (t) => {
  const verdicts = new Set();
  for (const seed of seeds(8)) {
    const machines = recodedPair(randomFrom(seed));
    for (const pair of [machines, machines.toReversed()]) {
      const result = await refines(...pair.map(machineText), { reset: 'r', engine: 'sat' });
      const length = shortestExtra(...pair.map((machine) => underReset(machine, 1)));
      t.deepEqual(outcome(result), expected(length), `seed ${seed}`);
      verdicts.add(result.verdict);
    }
  }
  t.is(verdicts.size, 2);
});

test('properties and state counts are about the steps after the reset', async (t) => {
  const verdicts = new Set();
  for (const { seed, texts, options, found, meaning, resetSteps } of pairs(12)) {
    const isBad = ({ time, state, o }) => time === resetSteps && state % 4 === 1 && o === 1;
    const length = found.findIndex((layer) => layer.some(isBad)) + 1 || Infinity;
    const reached = found.slice(resetSteps).flat();
    const canSet = (step) =>
      layers({ ...meaning, first: [step] }).some((layer) => layer.some(({ state }) => state & 1));
    const { properties } = await check(
      texts[0],
      [{ invariant: '!(s0 * !s1 * o)' }, { ctl: 'AG !(s0 * !s1 * o)' }, { ctl: '!s0' }, { ctl: 'AG EF s0' }],
      options,
    );
    t.deepEqual(properties.slice(0, 2).map(outcome), [expected(length), expected(length)], seed);
    t.deepEqual(
      properties.slice(2).map(({ verdict }) => verdict === 'holds'),
      [found[resetSteps].every(({ state }) => !(state & 1)), reached.every(canSet)],
      seed,
    );
    t.is((await reach(texts[0], options)).states, String(new Set(reached.map(({ state }) => state)).size), seed);
    properties.forEach(({ verdict }, index) => verdicts.add(`${index} ${verdict}`));
  }
  t.is(verdicts.size, 8);
});

testWith('mona')('MONA finds the printed question valid exactly if enumeration says that it holds', async (t) => {
  const folder = folderWith(t);
  for (const { seed, texts, options, extra, found, resetSteps } of pairs(4)) {
    const isSafe = found.flat().every(({ time, state }) => time < resetSteps || state % 4 !== 1);
    for (const [ask, holds] of [
      [(more) => equiv(...texts, more), Math.min(...extra) === Infinity],
      [(more) => refines(...texts, more), extra[0] === Infinity],
      [(more) => check(texts[0], [{ invariant: '!s0 + s1' }], more), isSafe],
      [(more) => simulate(texts[0], { ...more, steps: 2, inputs: 'r\n0\n0' }), resetSteps === 0],
    ]) {
      let program;
      await ask({ ...options, emitMona: (text) => (program = text) });
      const { status, stdout } = mona(folder, program);
      t.deepEqual([status, stdout.includes('Formula is valid')], [0, holds], seed);
    }
  }
});

/** `o` is `a` of the step before, or 0 after a step with `r`. */
const delay = '.model delay\n.inputs r a\n.outputs o\n.latch d o 3\n.names r a d\n01 1\n';
const zero = '.model zero\n.inputs r a\n.outputs o\n.names o\n';

test('a simulation starts with the reset and keeps to the assumptions', async (t) => {
  const { signals } = (await simulate(delay, { steps: 12, reset: 'r', resetSteps: 3, assume: ['a'] })).trace;
  t.regex(signals.r.join(''), /^111.*0/);
  t.is(signals.a.join(''), '1'.repeat(12));
});

test('the reset may come again, and is then compared', async (t) => {
  const deaf = '.model deaf\n.inputs r a\n.outputs o\n.latch d o 3\n.latch one up 0\n.names one\n1\n';
  const once = `${deaf}.names up r a d\n001 1\n1-1 1\n`;
  t.deepEqual(outcome(await equiv(delay, once, { reset: 'r' })), ['fails', 3]);
});

test('an assumption about an output hides no difference in it', async (t) => {
  t.is((await equiv(delay, zero, { reset: 'r', assume: ['!a'] })).verdict, 'holds');
  t.deepEqual(outcome(await equiv(delay, zero, { reset: 'r', assume: ['!o'] })), ['fails', 3]);
});

test('an environment that allows no run is refused', async (t) => {
  for (const options of [{ assume: ['a', '!a'] }, { reset: 'r * !r' }, { reset: 'r', assume: ['!r'] }]) {
    for (const ask of [
      () => equiv(delay, zero, options),
      () => refines(delay, zero, options),
      () => check(delay, [{ invariant: '!o' }], options),
      () => check(delay, [{ ctl: 'AG EF o' }], options),
      () => reach(delay, options),
    ])
      await t.throwsAsync(ask, { name: 'InputError', message: /no (infinite )?run/ });
    t.is((await simulate(delay, options)).verdict, 'fails');
  }
});

test('a reset must be about inputs, and last a whole number of steps', async (t) => {
  for (const [options, message] of [
    [{ reset: 'o' }, /about inputs, and `o` is none/],
    [{ resetSteps: 2 }, /needs `--reset`/],
    [{ reset: 'r', resetSteps: 0 }, /whole number from 1/],
    [{ reset: 'rst' }, /`rst`/],
  ])
    await t.throwsAsync(equiv(delay, zero, options), { name: 'InputError', message });
});

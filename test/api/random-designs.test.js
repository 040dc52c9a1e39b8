import test from 'ava';
import { check, compile, equiv, reach, refines, simulate, solve } from '../../dist/index.js';
import { designText, mutated, randomDesign } from '../support/designs.js';
import { enumerate, hasTrace, layers, shortestExtra } from '../support/enumerate.js';
import { randomFrom, seeds } from '../support/random.js';
import { folderWith, mona, testWith } from '../support/run.js';

const ENGINES = ['automata', 'bdd', 'sat', 'auto'];

/** Pairs of similar designs that both have a run. Each engine meets other ones. */
function* pairs(count, engine = ENGINES[0]) {
  for (const seed of seeds(count).map((round) => round * ENGINES.length + ENGINES.indexOf(engine))) {
    const random = randomFrom(seed);
    const first = randomDesign(random);
    const designs = [first, mutated(random, first)];
    const meanings = designs.map(enumerate);
    if (meanings.some((meaning) => meaning.first.length === 0)) continue;
    const condition = { o: random.below(first.sizes.o), s0: random.below(first.sizes.s0) };
    yield { seed: `seed ${seed}`, texts: designs.map(designText), meanings, condition };
  }
}

for (const engine of ENGINES) {
  test(`${engine}: equivalence and refinement agree with enumeration on verdict, length and trace`, async (t) => {
    const verdicts = new Set();
    for (const { seed, texts, meanings } of pairs(90, engine)) {
      const extra = [shortestExtra(meanings[0], meanings[1]), shortestExtra(meanings[1], meanings[0])];
      for (const [decide, length] of [
        [equiv, Math.min(...extra)],
        [refines, extra[0]],
      ]) {
        const { verdict, counterexample: trace } = await decide(...texts, { engine });
        t.deepEqual([verdict, trace?.length ?? Infinity], [length === Infinity ? 'holds' : 'fails', length], seed);
        if (trace)
          t.deepEqual(
            meanings.map((meaning) => hasTrace(meaning, trace)),
            [trace.only === 'first', trace.only === 'second'],
            seed,
          );
        verdicts.add(length);
      }
    }
    t.true([1, 2, 3, Infinity].every((length) => verdicts.has(length)));
  });

  test(`${engine}: invariants and state counts agree with enumeration`, async (t) => {
    for (const { seed, texts, meanings, condition } of pairs(70, engine)) {
      const found = layers(meanings[0]);
      const length =
        found.findIndex((layer) => layer.some(({ o, s0 }) => o === condition.o && s0 === condition.s0)) + 1;
      const atom = `o=${condition.o} * s0=${condition.s0}`;
      const { properties } = await check(texts[0], [{ invariant: `!(${atom})` }, { formula: `"${atom}" = empty` }], {
        engine,
      });
      for (const { verdict, counterexample: trace } of properties) {
        t.deepEqual([verdict, trace?.length ?? 0], [length ? 'fails' : 'holds', length], seed);
        if (trace) t.true(hasTrace(meanings[0], trace), seed);
      }
      const seen = new Set();
      const depth = found
        .map((layer) => seen.size < layer.reduce((all, values) => all.add(meanings[0].state(values)), seen).size)
        .lastIndexOf(true);
      t.like(await reach(texts[0], { engine }), { states: String(seen.size), depth }, seed);
    }
  });
}

test('a design is refused exactly if it has no infinite run, and otherwise simulates to one of its traces', async (t) => {
  let refused = 0;
  for (const seed of seeds(250)) {
    const design = randomDesign(randomFrom(seed), 0.9);
    const meaning = enumerate(design);
    const run = simulate(designText(design), { steps: 4 });
    if (meaning.first.length > 0) t.true(hasTrace(meaning, (await run).trace), `seed ${seed}`);
    else refused += Number(Boolean(await t.throwsAsync(run, { message: /no infinite run/ }, `seed ${seed}`)));
  }
  t.true(refused > 5);
});

test('the printed question, decided as a plain formula, has the verdict of the direct construction', async (t) => {
  for (const { seed, texts } of pairs(12)) {
    let program;
    const { verdict } = await equiv(...texts, { emitMona: (text) => (program = text) });
    t.is((await solve(program)).verdict === 'valid', verdict === 'holds', seed);
  }
});

testWith('mona')(
  'MONA finds the printed question valid exactly if it holds, and reads the compiled design',
  async (t) => {
    const folder = folderWith(t);
    for (const { seed, texts, condition } of pairs(15)) {
      const questions = [
        (options) => equiv(...texts, options),
        (options) => check(texts[0], [{ invariant: `o=${condition.o} + !s0=0` }, { formula: 'end >= 0' }], options),
      ];
      for (const ask of questions) {
        let program;
        const { verdict } = await ask({ emitMona: (text) => (program = text) });
        const { status, stdout } = mona(folder, program);
        t.deepEqual([status, stdout.includes('Formula is valid')], [0, verdict === 'holds'], seed);
      }
      t.regex(
        mona(folder, (await compile(texts[0])).program).stdout,
        /A satisfying example of least length \(1\)/,
        seed,
      );
    }
  },
);

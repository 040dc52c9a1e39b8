// The engines on netlists too large to enumerate: against each other, against ABC, and on what is true by construction.

import test from 'ava';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, equiv, reach, solve } from 'elgot';
import {
  chain,
  counter,
  multiplier,
  prefixAdder,
  randomNetlist,
  rippleAdder,
  vonNeumannAdder,
  withFault,
} from '../support/netlists.js';
import { randomFrom, range, seeds } from '../support/random.js';
import { folderWith, run, testWith } from '../support/run.js';

const SEARCHING = ['bdd', 'sat', 'auto'];
const SAFE = [{ invariant: 'bad=0' }];
const summary = ({ verdict, counterexample }) => [verdict, counterexample?.length];

/** Runs ABC on `one.blif` and `other.blif`, and returns what it prints and `out.blif`. */
function abc(cwd, script, one, other = '') {
  for (const [name, text] of Object.entries({ one, other, out: '' })) writeFileSync(join(cwd, `${name}.blif`), text);
  return {
    printed: run('berkeley-abc', ['-q', script], { cwd, timeout: 20_000 }).stdout,
    written: readFileSync(join(cwd, 'out.blif'), 'utf8'),
  };
}

test.serial('all engines agree on verdict and length for faults in random sequential netlists', async (t) => {
  const lengths = new Set();
  for (const seed of seeds(60)) {
    const random = randomFrom(seed);
    const design = randomNetlist(random, { inputs: 2, latches: 7, gates: 30 });
    const pair = [design, withFault(random, design)];
    const expected = summary(await equiv(...pair, { engine: 'automata' }));
    const { states, depth } = await reach(design, { engine: 'automata' });
    for (const engine of SEARCHING)
      t.deepEqual(summary(await equiv(...pair, { engine })), expected, `${engine}, seed ${seed}`);
    t.like(await reach(design), { states, depth });
    lengths.add(expected[1]);
  }
  t.true(lengths.size > 5 && lengths.has(undefined));
});

testWith('berkeley-abc')(
  'verdict and length are ABC’s for seeded faults in netlists that it has retimed and rewritten',
  async (t) => {
    const cwd = folderWith(t);
    const lengths = new Set();
    for (const seed of seeds(12)) {
      const random = randomFrom(seed);
      const design = randomNetlist(random, { inputs: 5, latches: 18, gates: 120 });
      const { written } = abc(
        cwd,
        'read one.blif; strash; dc2; retime -M 1; if -K 4; write out.blif',
        // Most single faults in a random netlist never show.
        range(4 * (seed % 4)).reduce((faulty) => withFault(random, faulty), design),
      );
      const ask = (command) => abc(cwd, `miter one.blif other.blif; ${command}`, design, written).printed;
      const isEqual = /Networks are equivalent/.test(ask('dprove'));
      const frame = isEqual ? undefined : /asserted in frame (\d+)/.exec(ask('bmc3 -F 40'))?.[1];
      if (!isEqual && frame === undefined) {
        t.log(`ABC has no answer for seed ${seed}`);
        continue;
      }
      const expected = frame === undefined ? ['holds', undefined] : ['fails', Number(frame) + 1];
      for (const engine of ['sat', 'auto'])
        t.deepEqual(summary(await equiv(design, written, { engine })), expected, `${engine}, seed ${seed}`);
      lengths.add(expected[1]);
    }
    t.true(lengths.size > 3 && lengths.has(undefined));
  },
);

testWith('berkeley-abc')('the verdict is ABC’s for seeded faults in adders', async (t) => {
  const cwd = folderWith(t);
  for (const seed of seeds(12)) {
    const pair = [rippleAdder(24), withFault(randomFrom(seed), prefixAdder(24))];
    const expected = /are equivalent/.test(abc(cwd, 'cec one.blif other.blif', ...pair).printed) ? 'holds' : 'fails';
    for (const engine of SEARCHING)
      t.is((await equiv(...pair, { engine })).verdict, expected, `${engine}, seed ${seed}`);
  }
});

testWith('berkeley-abc')(
  'a design with over a hundred unknown start values equals a rewritten copy, and not a faulty one',
  async (t) => {
    const design = vonNeumannAdder(28).replace(/^(\.latch .*) 0$/gm, '$1 3');
    const { written } = abc(folderWith(t), 'read one.blif; strash; dc2; if -K 4; write out.blif', design);
    t.is((await equiv(design, written, { timeout: 30 })).verdict, 'holds');
    t.is((await equiv(design, design.replace(/^10{28} 1$/m, ''), { timeout: 30 })).verdict, 'fails');
  },
);

test.serial('arithmetic that is true by construction is proved', async (t) => {
  t.is((await check(vonNeumannAdder(16), SAFE)).verdict, 'holds');
  t.is((await equiv(multiplier(8), multiplier(8, true))).verdict, 'holds');
  for (const engine of SEARCHING)
    t.deepEqual(summary((await check(counter(6), SAFE, { engine })).properties[0]), ['fails', 64]);
});

test.serial('a state count beyond 2^53 is exact', async (t) => {
  const lines = Array.from({ length: 70 }, (_, index) => `.latch s${index} s${index + 1} 0`);
  t.like(await reach(`.model shift\n.inputs s0\n${lines.join('\n')}`), { states: String(2n ** 70n), depth: 70 });
});

test.serial('a printed question is recognised as stepwise, and so needs no automaton', async (t) => {
  let program;
  await equiv(rippleAdder(40), prefixAdder(40), { emitMona: (text) => (program = text) });
  t.like(await solve(program, { timeout: 30 }), { verdict: 'valid', engine: 'sat', example: { length: 1 } });
});

test.serial('unknown says what was proved, and how deep nothing was found', async (t) => {
  const { verdict, proved } = await equiv(multiplier(24), multiplier(24, true), { timeout: 2 });
  t.true(verdict === 'unknown' && proved.includes('p0') && !proved.includes('p24'));
  const [property] = (await check(counter(40), SAFE, { timeout: 1 })).properties;
  t.true(property.verdict === 'unknown' && property.depth > 0);
});

test.serial('a chain 200,000 gates deep overflows no stack', async (t) => {
  t.deepEqual(summary((await check(chain(200_000), SAFE)).properties[0]), ['fails', 1]);
});

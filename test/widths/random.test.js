import test from 'ava';
import { Readings, runsByIcarus, runsByYosys, widthsOf } from '../support/members.js';
import { range, seeds } from '../support/random.js';
import { folderWith, testWith } from '../support/run.js';
import { assertion, comparison, judged } from '../support/verdicts.js';
import { randomFamily } from '../support/widths.js';

const MODULES_IN_A_CALL = 20;

const seedsOf = (count) => seeds(count).slice(Number(process.env.ELGOT_FIRST_SEED ?? 0));

function* batchesOf(all) {
  for (const batch of range(Math.ceil(all.length / MODULES_IN_A_CALL)))
    yield all.slice(batch * MODULES_IN_A_CALL, (batch + 1) * MODULES_IN_A_CALL).map((seed) => randomFamily(seed));
}

/** Counts what happens, so that a test can show that it has not passed for lack of cases. */
class Tally {
  counts = {};

  add(what, count = 1) {
    this.counts[what] = this.of(what) + count;
  }

  of(what) {
    return this.counts[what] ?? 0;
  }
}

const ORACLES = { Icarus: runsByIcarus, Yosys: runsByYosys };
const testWithBoth = testWith('iverilog') === test.skip ? test.skip : testWith('yosys');

testWithBoth('members, and the symbolic reading at their widths, agree with Icarus Verilog and Yosys', async (t) => {
  const [all, folder, tally] = [seedsOf(10), folderWith(t), new Tally()];
  for (const designs of batchesOf(all)) {
    const oracles = Object.entries(ORACLES).map(([name, runsOf]) => [name, runsOf(folder, designs)]);
    for (const design of designs) {
      const readings = new Readings(design);
      for (const [name, oracle] of oracles) tally.add(`read by ${name}`, Number(!!oracle(design, design.least)));
      tally.add(readings.obstacle ? `irregular: ${readings.obstacle.replace(/`.*`/, 'a variable')}` : 'regular');
      for (const width of widthsOf(design)) {
        const [member, symbolic] = [readings.member(width), readings.symbolic(width)];
        const where = `at width ${width}:\n${design.text}`;
        for (const [name, oracle] of oracles) {
          const expected = oracle(design, width);
          if (expected) t.deepEqual(member, expected, `the member, against ${name}, ${where}`);
        }
        if (symbolic) t.deepEqual(symbolic, member, `the symbolic reading ${where}`);
        tally.add('members');
        tally.add('members of regular ranges', Number(symbolic !== undefined));
      }
    }
    // AVA stops a test that seems idle.
    t.timeout(120_000);
    await new Promise(setImmediate);
  }
  t.log(tally.counts);
  for (const name of Object.keys(ORACLES)) t.true(tally.of(`read by ${name}`) >= all.length * 0.75);
  t.true(tally.of('regular') >= all.length * 0.7);
  t.true(tally.of('members of regular ranges') >= tally.of('members') * 0.6);
});

const QUESTIONS = [
  ['mutant', (seed) => comparison(seed, false)],
  ['registers', (seed) => comparison(seed, true)],
  ['assertion', assertion],
];

test.serial('a verdict for all widths is that of the members, and names the least width that fails', async (t) => {
  const [all, tally] = [seedsOf(9), new Tally()];
  for (const seed of all) {
    const [kind, questionOf] = QUESTIONS[seed % QUESTIONS.length];
    const question = questionOf(seed);
    const { verdict, fault, failing, undecided } = await judged(question);
    t.is(fault, undefined, `seed ${seed}:\n${question.text}`);
    tally.add(verdict);
    tally.add(`${kind}: ${verdict}`);
    tally.add('fails only past the least width', Number(failing > question.design.least));
    tally.add('members undecided', undecided);
    t.timeout(120_000);
  }
  t.log(tally.counts);
  t.true(tally.of('holds') >= all.length * 0.2);
  t.true(tally.of('fails') >= all.length * 0.2);
});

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

/** Each member, and the symbolic reading at its width, must run as the oracle does. */
async function compareWith(t, runsOf, all) {
  const [folder, tally] = [folderWith(t), new Tally()];
  for (const designs of batchesOf(all)) {
    const oracle = runsOf(folder, designs);
    for (const design of designs) {
      const readings = new Readings(design);
      const widths = widthsOf(design);
      tally.add(oracle(design, design.least) ? 'modules compared' : 'modules that the oracle cannot read');
      tally.add(readings.obstacle ? `irregular: ${readings.obstacle.replace(/`.*`/, 'a variable')}` : 'regular');
      for (const width of widths) {
        const [member, symbolic] = [readings.member(width), readings.symbolic(width)];
        const expected = oracle(design, width);
        const where = `at width ${width}:\n${design.text}`;
        if (expected) t.deepEqual(member, expected, `the member ${where}`);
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
  t.true(tally.of('modules compared') >= all.length * 0.75);
  t.true(tally.of('regular') >= all.length * 0.7);
  t.true(tally.of('members of regular ranges') >= tally.of('members') * 0.6);
}

testWith('iverilog')('members and symbolic readings agree with Icarus Verilog', (t) =>
  compareWith(t, runsByIcarus, seedsOf(10)),
);

const testWithBoth = testWith('iverilog') === test.skip ? test.skip : testWith('yosys');

testWithBoth('they agree with Yosys too', (t) => compareWith(t, runsByYosys, seedsOf(10)));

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

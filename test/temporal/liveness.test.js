import test from 'ava';
import { check } from '../../dist/index.js';
import { randomFrom, range, seeds } from '../support/random.js';
import { formulaText, randomAtom, randomMachine } from '../support/temporal.js';

/** `build` gets the literals of inputs and latches, and returns `[next, start]` for each latch, and the sections. */
function aiger(inputCount, latchCount, build) {
  const inputs = range(inputCount).map((index) => 2 * (index + 1));
  const latches = range(latchCount).map((index) => 2 * (inputCount + index + 1));
  const gates = [];
  const and = (left, right) => {
    const gate = 2 * (inputCount + latchCount + gates.length + 1);
    gates.push(`${gate} ${left} ${right}`);
    return gate;
  };
  const { steps, constraints = [], justice, fairness = [] } = build(inputs, latches, and);
  const counts = [inputCount + latchCount + gates.length, inputCount, latchCount, 0, gates.length, 0];
  const lines = [
    ['aag', ...counts, constraints.length, 1, fairness.length].join(' '),
    ...inputs,
    ...steps.map((step, index) => [latches[index], ...step].join(' ')),
    ...[...constraints, justice.length, ...justice, ...fairness, ...gates],
  ];
  return { name: 'design.aag', text: `${lines.join('\n')}\n` };
}

function randomAiger(random) {
  return aiger(random.between(1, 2), random.between(1, 5), (inputs, latches, and) => {
    const pool = [...inputs, ...latches];
    const literal = () => random.pick(pool) ^ random.below(2);
    const some = (counts) => range(random.pick(counts)).map(literal);
    for (let count = random.between(2, 8); count > 0; count--) pool.push(and(literal(), literal()));
    return {
      steps: latches.map((latch) => [literal(), random.pick([0, 1, latch])]),
      constraints: some([0, 0, 1, 2]),
      justice: some([1, 2]),
      fairness: some([0, 1]),
    };
  });
}

/** A wait that a scrambler of 120 latches may end, and that a timer ends too, if there is one. */
function waiting(hasTimer) {
  const random = randomFrom(1);
  return aiger(9, 123, ([enable, ...noise], [early, late, done, ...data], and) => {
    const or = (left, right) => and(left ^ 1, right ^ 1) ^ 1;
    const choice = (when, then, otherwise) => or(and(when, then), and(when ^ 1, otherwise));
    const xor = (left, right) => choice(left, right ^ 1, right);
    const mixed = (index) => xor(noise[index] ?? data[index - 1], and(random.pick(data), random.pick(data) ^ 1));
    // No order of the variables suits so many random products.
    const products = range(300).map(() => and(random.pick(data), random.pick(data)));
    const ends = or(products.reduce(xor), hasTimer ? late : 0);
    return {
      steps: [
        [1, 0],
        [early, 0],
        [or(done, ends), 0],
        ...data.map((bit, index) => [choice(enable, mixed(index), bit), index % 2 ? bit : 0]),
      ],
      justice: [done ^ 1],
    };
  });
}

async function compare(t, count, situation) {
  const counts = { holds: 0, fails: 0 };
  for (const seed of seeds(count)) {
    const [design, properties, options] = situation(randomFrom(seed));
    const by = (engine) => check(design, properties, { ...options, engine });
    const expected = await by('bdd').catch((error) => t.regex(error.message, /no infinite run/) && undefined);
    if (!expected) continue;
    const { verdict, engine, warnings, properties: results } = await by('sat');
    const isVacuous = (all) => all.some((warning) => warning.includes('no fair run'));
    t.deepEqual(
      [verdict, engine, isVacuous(warnings)],
      [expected.verdict, 'sat', isVacuous(expected.warnings)],
      `seed ${seed}`,
    );
    const { counterexample: trace } = results[0];
    if (trace) t.true(trace.loop < trace.length && trace.shortest === false, `seed ${seed}`);
    counts[verdict]++;
  }
  t.true(Math.min(counts.holds, counts.fails) > count / 6, JSON.stringify(counts));
}

test.serial('sat agrees with bdd on justice, under constraints, fairness and free start values', (t) =>
  compare(t, 130, (random) => [randomAiger(random), []]),
);

test.serial('sat agrees with bdd on the plain liveness formulas, over partial tables', (t) =>
  compare(t, 80, (random) => {
    const { text, size } = randomMachine(random);
    const atom = () => `(${formulaText(randomAtom(random, size))})`;
    const [p, q] = [atom(), atom()];
    const property = random.pick([
      ...[`F ${p}`, `G F ${p}`, `F G ${p}`, `G(${p} -> F ${q})`, `(G F ${p}) -> (G F ${q})`].map((ltl) => ({ ltl })),
      { ltl: `(G(${p} -> F ${q})) + (G F ${atom()})` },
      ...[`AF ${p}`, `AG AF ${p}`, `AG(${p} -> AF ${q})`].map((ctl) => ({ ctl })),
    ]);
    return [text, [property], { fair: range(random.below(3)).map(atom) }];
  }),
);

test.serial('the search decides a design that is too large for diagrams', async (t) => {
  t.like(await check(waiting(true), [], { engine: 'sat' }), { verdict: 'holds', engine: 'sat' });
  t.like(await check(waiting(false), [], { engine: 'bdd', timeout: 0.1 }), { verdict: 'unknown' });
});

test.serial('`auto` leaves small designs to diagrams, and turns to the search on a large one', async (t) => {
  t.like(await check(randomAiger(randomFrom(1)), []), { engine: 'bdd' });
  t.like(await check(waiting(false), []), { verdict: 'fails', engine: 'sat' });
});

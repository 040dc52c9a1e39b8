// Random concurrent assertions, against a plain evaluator of the standard's meaning.

import test from 'ava';
import { check } from '../../dist/node/library.js';
import { findRun } from '../../dist/simulator/run.js';
import { Context } from '../../dist/workflow/context.js';
import { readNetlist } from '../../dist/workflow/input/design.js';
import { BOTTOM, ENDLESS, randomProperty, TOP } from '../support/assertions.js';
import { product, randomFrom, range, seeds } from '../support/random.js';

const LETTERS = product([
  [0, 1],
  [0, 1],
]).map(([a, b]) => ({ a, b, r: 0 }));
const continued = (word, letter) => [...word, ...range(ENDLESS).map(() => letter)];

function randomStatements(random, count, verb) {
  return range(count).map((index) => {
    const property = randomProperty(random, random.pick([0, 1, 1, 1, 2]), verb === 'cover');
    const isDisabled = random.chance(0.3);
    const text = `p${index}: ${verb} property (@(posedge clk) ${isDisabled ? 'disable iff (r)' : ''} ${property.text});`;
    return { ...property, text, isUndisturbed: (word, from) => !isDisabled || word.slice(from).every(({ r }) => !r) };
  });
}

const moduleOf = (head, statements) => ({
  name: 'm.sv',
  text: `module m${head}\n${statements.map(({ text }) => text).join('\n')}\nendmodule`,
});

test.serial('an assertion fails when the standard says so, on all short traces', async (t) => {
  for (const seed of seeds(1)) {
    const random = randomFrom(seed);
    const statements = randomStatements(random, 12, 'assert');
    const context = new Context({});
    const { flat: model } = await readNetlist(moduleOf('(input clk, a, b, r);', statements), context);
    const words = product(range(4).map(() => LETTERS));
    const longer = range(12).map(() =>
      range(8).map(() => ({ ...random.pick(LETTERS), r: Number(random.chance(0.15)) })),
    );
    // For each prefix and statement: the attempts that have failed by then.
    const failures = new Map([['[]', statements.map(() => [])]]);
    for (const word of [...words, ...longer]) {
      const required = new Map(
        ['a', 'b', 'r'].map((name) => [model.signals.get(name), word.map((each) => each[name])]),
      );
      const { steps } = findRun(model, { length: word.length, required }, context.budget);
      word.forEach((_, step) => {
        const prefix = word.slice(0, step + 1);
        if (failures.has(JSON.stringify(prefix))) return;
        const before = failures.get(JSON.stringify(prefix.slice(0, -1)));
        const hopeful = continued(prefix, TOP);
        const failed = statements.map(({ text, holds, isUndisturbed }, index) => {
          const fresh = range(step + 1).filter(
            (from) => !before[index].includes(from) && isUndisturbed(prefix, from) && !holds(hopeful, from),
          );
          const fails = steps[step][model.signals.get(`p${index}_fails`)] === 1;
          // An attempt that has failed may be seen to fail again.
          if (fresh.length > 0 ? !fails : fails && before[index].length === 0)
            t.fail(`seed ${seed}: ${text} ${fails ? 'fails' : 'does not fail'} on ${JSON.stringify(prefix)}`);
          return [...before[index], ...fresh];
        });
        failures.set(JSON.stringify(prefix), failed);
      });
    }
  }
  t.pass();
});

test.serial('assertions and covers have the standard’s verdict on a run that loops', async (t) => {
  for (const seed of seeds(1)) {
    const random = randomFrom(seed + 1000);
    const [stem, length] = [2, random.between(3, 5)];
    const letters = range(length).map((step) => ({ ...random.pick(LETTERS), r: Number(step === 1) }));
    const bits = (name) =>
      `${length}'b${letters
        .map((each) => each[name])
        .reverse()
        .join('')}`;
    const head = `(input clk); reg [2:0] n = 0; always @(posedge clk) n <= n == ${length - 1} ? ${stem} : n + 1;
      ${['a', 'b', 'r'].map((name) => `wire ${name} = ${bits(name)} >> n;`).join(' ')}`;
    const word = range(3 * ENDLESS).map(
      (step) => letters[step < stem ? step : stem + ((step - stem) % (length - stem))],
    );
    const attempts = range(length + 4);

    const assertions = randomStatements(random, 12, 'assert');
    const covers = randomStatements(random, 12, 'cover').map((each) => ({ ...each, text: `c${each.text}` }));
    const result = await check(moduleOf(head, [...assertions, ...covers]));
    assertions.forEach(({ text, holds, isUndisturbed }, index) => {
      const own = result.properties.filter((each) => new RegExp(`^p${index}(\\b|_)`).test(each.text));
      // The reset in the second step ends the first attempt, unless that has failed already.
      const holdsUntilReset = (from) => from > 0 || holds(continued(word.slice(0, 1), TOP), from);
      const expected = attempts.every((from) =>
        isUndisturbed(word, from) ? holds(word, from) : holdsUntilReset(from),
      );
      t.is(own.length > 0 && own.every(({ verdict }) => verdict === 'holds'), expected, `seed ${seed}: ${text}`);
    });
    covers.forEach(({ text, holds, isEngaged, isUndisturbed }, index) => {
      const isReached = (steps) => {
        const prefix = word.slice(0, steps);
        const hopeless = continued(prefix, BOTTOM);
        return range(steps).some(
          (from) => isUndisturbed(prefix, from) && isEngaged(hopeless, from) && holds(hopeless, from),
        );
      };
      t.is(result.covers[index].trace?.length, range(ENDLESS + 4).find(isReached), `seed ${seed}: ${text}`);
    });
  }
});

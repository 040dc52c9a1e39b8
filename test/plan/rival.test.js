import test from 'ava';
import { availableParallelism } from 'node:os';
import { LimitError } from '../../dist/base/errors.js';
import '../../dist/node/library.js';
import { Context } from '../../dist/workflow/context.js';
import { withRival } from '../../dist/workflow/rival.js';

const testWithCores = availableParallelism() > 1 ? test.serial : test.skip;

/** The first plan never ends, so any answer is the rival's. */
function raced(command, text, options = {}, timeout = 60) {
  const context = new Context({ timeout });
  return withRival({ command, source: { name: 'f.mona', text }, options }, context, () => {
    for (;;) context.budget.spend(1);
  });
}

testWithCores('a second core answers where the first plan does not', (t) => {
  t.like(raced('solve', 'var1 x; var2 X; x = 2 & X = {x, x + 1};'), {
    verdict: 'satisfiable',
    example: { length: 4, values: { x: 2, X: [2, 3] } },
  });
  t.regex(raced('mona', 'ws2s; all1 x: x < x.0;', { quiet: true, analyse: true }), /^Formula is valid/);
});

testWithCores('a program that touches files has no rival, and a rival that fails is not heard', (t) => {
  for (const text of ['var0 b; export("b.dfa", b);', 'this is no formula'])
    t.throws(() => raced('solve', text, {}, 1.5), { instanceOf: LimitError });
});

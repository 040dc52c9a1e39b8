import test from 'ava';
import { check, equiv } from '../../dist/index.js';

/** `q` keeps its unknown start value, and `y` is a function of it and of the input. */
const design = (rows) => `.model m\n.inputs a\n.outputs y\n.latch q q 3\n.names a q y\n${rows}\n`;
const properties = [{ invariant: '!y' }, { formula: 'y = empty' }, { ltl: 'G F !y' }, { ctl: 'AG EF !y' }];

test('a property that fails from one start value only says so', async (t) => {
  for (const property of properties)
    t.regex((await check(design('-1 1'), [property])).warnings.join(), /depends on the start value of `q`/);
});

test('a bug that shows from every start is not blamed on the start', async (t) => {
  // Whichever start the trace has, one of these two loses that trace with `--init zero`.
  for (const rows of ['01 1\n10 1', '11 1\n00 1'])
    for (const engine of ['automata', 'bdd', 'sat']) {
      for (const property of properties.slice(0, 3))
        t.deepEqual((await check(design(rows), [property], { engine })).warnings, []);
      const zero = '.model z\n.inputs a\n.outputs y\n.names y\n';
      t.deepEqual((await equiv(design(rows), zero, { engine })).warnings, []);
    }
});

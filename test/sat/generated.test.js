// The solver's committed output: that it is up to date, and that its JavaScript form stands in for the module.

import test from 'ava';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fingerprint } from '../../src/sat/assembly/fingerprint.js';
import { root, run } from '../support/run.js';

test('the output is that of the present sources', (t) => {
  for (const name of ['binary.ts', 'script.ts', 'step-binary.ts', 'step-script.ts'])
    t.true(
      readFileSync(join(root, 'src/sat/generated', name), 'utf8').includes(
        fingerprint(name.startsWith('step') ? 'step' : '.'),
      ),
      'run `node src/sat/assembly/generate.js`',
    );
});

test('without WebAssembly, the solver learns the same clauses', (t) => {
  const script = `
    import { createHash } from 'node:crypto';
    import { Budget } from './dist/base/budget.js';
    import { SatSolver } from './dist/sat/solver.js';
    import { randomFrom, range } from './test/support/random.js';
    const [solver, random, hash] = [new SatSolver(new Budget()), randomFrom(1), createHash('sha256')];
    solver.onLearn = (clause) => hash.update(clause.join());
    range(180).forEach(() => solver.newLiteral());
    range(800).forEach(() => solver.add(range(3).map(() => random.below(360))));
    console.log(solver.solve([0, 2]), solver.solve([]), solver.conflicts, hash.digest('hex'));`;
  const [usual, without] = ['', 'delete globalThis.WebAssembly;'].map(
    (before) => run(process.execPath, ['--input-type=module', '-e', before + script], { cwd: root }).stdout,
  );
  t.regex(usual, /^(true|false) (true|false) \d{4,} /);
  t.is(without, usual);
});

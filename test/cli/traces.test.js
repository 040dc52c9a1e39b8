import test from 'ava';
import { check, equiv } from 'elgot';
import { elgot, folderWith } from '../support/run.js';

const numbered = (count, text) => Array.from({ length: count }, (_, index) => text(index));

/** `late` shows whether all of `wide` was 1 two steps ago. The other ports have no part in that. */
function design(register, isBroken) {
  const wide = numbered(20, (index) => `wide[${index}]`).join(' ');
  return [
    `.model m\n.inputs ${numbered(10, (index) => `in${index}`).join(' ')} ${wide}`,
    `.outputs ${numbered(10, (index) => `out${index}`).join(' ')} late`,
    ...numbered(10, (index) => `.names in${index} out${index}\n1 1`),
    isBroken ? '.names _1_' : `.names ${wide} _1_\n${'1'.repeat(20)} 1`,
    `.latch _1_ ${register} 0\n.latch ${register} late 0`,
    `.latch inverse inverse ${Number(isBroken)}\n.end\n`,
  ].join('\n');
}

const [GOOD, BROKEN] = [design('seen[3]', false), design('seen_reg_3_.Q', true)];
const labelsIn = (text) => Array.from(text.matchAll(/^ {2}(\w\S*)/gm), ([, label]) => label);

test('a large trace starts with what matters, and folds the rest', (t) => {
  const cwd = folderWith(t, { 'a.blif': GOOD, 'b.blif': BROKEN });
  const { stdout } = elgot(['equiv', 'a.blif', 'b.blif'], { cwd });
  t.deepEqual(labelsIn(stdout), ['step', 'late', 'wide[19:0]']);
  t.regex(stdout, /0xfffff/);
  t.regex(stdout, /20 more signals: in0, /);
  t.regex(stdout, /at step 1: `seen\[3\]` is 1 in a.blif, but `seen_reg_3_.Q` is 0 in b.blif/);
  const whole = elgot(['check', 'a.blif', '--invariant', '!late', '--all-signals'], { cwd });
  t.like(labelsIn(whole.stdout), ['step', 'late', 'wide[19:0]', 'in0']);
  t.is(labelsIn(whole.stdout).length, 23);
});

test('the data keeps every signal, and a dump only the names of the user', async (t) => {
  let dump;
  const { counterexample } = await equiv(BROKEN, GOOD, { vcd: (text) => (dump = text) });
  t.is(Object.keys(counterexample.signals).length, 41);
  t.like(counterexample.divergence, { step: 1, first: { value: '0' }, second: { name: 'seen[3]', value: '1' } });
  t.regex(dump, / inverse /);
  t.notRegex(dump, / _1_ /);
  t.deepEqual((await check(GOOD, [{ invariant: '!late' }])).properties[0].counterexample.named, ['late']);
});

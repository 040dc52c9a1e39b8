import test from 'ava';
import { elgot } from '../support/run.js';

const sharedIn = (command) =>
  /^Shared options:\n([^]*?)\n\n/m.exec(elgot([command, '--help']).stdout)[1].match(/(?<=^ {2})--[\w-]+/gm);

test('the help of a command lists the shared options that matter to it, and no others', (t) => {
  const cases = {
    solve: { listed: ['--engine', '--library', '--export-anywhere'], hidden: ['--init', '--top', '--width', '--vcd'] },
    equiv: { listed: ['--top', '--init', '--engine', '--vcd', '--emit-mona'], hidden: ['--export-anywhere'] },
    expand: { listed: ['--width', '--init'], hidden: ['--engine', '--vcd', '--emit-mona', '--without'] },
    measure: { listed: ['--vcd'], hidden: ['--engine', '--emit-mona'] },
    automaton: { listed: ['--top', '--library'], hidden: ['--engine', '--vcd'] },
  };
  for (const [command, { listed, hidden }] of Object.entries(cases)) {
    const shown = sharedIn(command);
    const wanted = ['--json', '--timeout', ...listed];
    t.deepEqual(
      [...wanted, ...hidden].filter((flag) => shown.includes(flag)),
      wanted,
      command,
    );
  }
});

test('an option that the help leaves out is still accepted, and its value is still checked', (t) => {
  const solve = (...flags) => elgot(['solve', '-', ...flags], { input: 'true;' }).status;
  t.is(solve('--init', 'zero', '--top', 'main', '--width', '4'), 0);
  t.is(solve('--init', 'one'), 2);
});

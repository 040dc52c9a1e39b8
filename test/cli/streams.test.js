import test from 'ava';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folderWith, root, run } from '../support/run.js';

/** Runs a line of bash, in which `elgot` is the command. */
const shell = (cwd, line) =>
  run('bash', ['-c', `elgot() { "$NODE" "$ELGOT" "$@"; }; ${line}`], {
    cwd,
    env: { ...process.env, NODE: process.execPath, ELGOT: join(root, 'bin/elgot.js') },
    timeout: 60_000,
  });

/** Its one output is its one input. */
const WIRE = 'aag 1 1 0 1 0\n2\n2\n';

test('an output that the shell has opened is added to, and not replaced', (t) => {
  const cwd = folderWith(t, { 'wire.aag': WIRE });
  shell(cwd, 'ln -s /dev/fd/3 link');
  const logAfter = (command) => {
    shell(cwd, `echo earlier > log; elgot ${command}`);
    return readFileSync(join(cwd, 'log'), 'utf8');
  };
  for (const target of ['/dev/stdout >> log', 'log >> log'])
    t.regex(logAfter(`check wire.aag --witness ${target}`), /^earlier\n1\nb0\n\n1\n\.\n.*fails/, target);
  for (const target of ['/dev/stderr 2>> log', '/dev/fd/3 3>> log', 'link 3>> log'])
    t.is(logAfter(`check wire.aag --witness ${target}`), 'earlier\n1\nb0\n\n1\n.\n', target);
  t.regex(logAfter('check wire.aag --vcd /dev/stdout >> log'), /^earlier\n[^]*\$enddefinitions[^]*fails/);
  t.regex(logAfter('check wire.aag --emit-mona /dev/stdout >> log'), /^earlier\n[^]*ws1s;[^]*fails/);
  t.regex(logAfter('compile wire.aag -o /dev/stdout >> log'), /^earlier\n[^]*pred wire/);
});

test('a pipe is read once, even if the command needs a larger stack', (t) => {
  const cwd = folderWith(t, { 'deep.mona': `var0 a, b; ${'(a & (b | '.repeat(6000)}a${'))'.repeat(6000)} <=> ~a;` });
  for (const line of [
    'elgot solve --json <(cat deep.mona)',
    'cat deep.mona | elgot solve --json /dev/fd/0',
    'mkfifo pipe; cat deep.mona > pipe & elgot solve --json pipe',
  ])
    t.is(JSON.parse(shell(cwd, line).stdout).verdict, 'unsatisfiable', line);
});

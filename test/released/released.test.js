// What each release offered and stored must go on working. The folders beside this file are never edited.

import test from 'ava';
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import * as library from 'elgot';
import { fromLink } from '../../dist/playground/work.js';
import { elgot, folderWith, root, run } from '../support/run.js';

const release = join(root, 'test/released/349ddc9');
const textOf = (name) => readFileSync(join(release, name), 'utf8').trim();

function copyOfRelease(t, files) {
  const cwd = folderWith(t, files);
  cpSync(release, cwd, { recursive: true });
  return cwd;
}

test('every export is still there', (t) => {
  for (const name of textOf('exports.txt').split('\n')) t.is(typeof library[name], 'function', name);
});

test('every command still takes every flag', (t) => {
  const values = { '--init': 'any', '--undriven': 'any', '--engine': 'auto', '--match': 'name', '--format': 'dot' };
  const switches = ['--json', '--stats', '--export-anywhere', '--inductive'];
  for (const [command, ...flags] of textOf('flags.txt')
    .split('\n')
    .map((line) => line.split(' '))) {
    const given = flags
      .filter((flag) => flag !== '--help')
      .flatMap((flag) => (switches.includes(flag) ? [flag] : [flag, values[flag] ?? '1']));
    // Of the flags that it does not know, the program complains of the first.
    t.regex(elgot([command, ...given, '--not-a-flag']).stderr, /unknown option '--not-a-flag'/, command);
    t.is(elgot([command, '--help']).status, 0);
  }
});

test('a stored automaton still adds', (t) => {
  const program = 'var2 X, Y, Z; X = {0, 1} & Y = {0} & import("sum.dfa", X -> X, Y -> Y, Z -> Z);';
  const cwd = copyOfRelease(t, { 'use.mona': program });
  t.deepEqual(JSON.parse(elgot(['solve', 'use.mona', '--json'], { cwd }).stdout).example.values.Z, [2]);
});

test('a library entry is still found, and not compiled again', (t) => {
  const cwd = copyOfRelease(t);
  const entries = () =>
    readdirSync(join(cwd, 'library')).map((name) => [name, statSync(join(cwd, 'library', name)).ino]);
  const before = entries();
  t.is(
    JSON.parse(elgot(['solve', 'sum.mona', '--library', 'library', '--json'], { cwd }).stdout).verdict,
    'satisfiable',
  );
  t.deepEqual(entries(), before);
});

test('a saved trace still replays, and still tells the two designs apart', (t) => {
  const replayed = (design) => elgot(['simulate', design, '--inputs', 'trace.json', '--json'], { cwd: release });
  t.like(
    JSON.parse(replayed('lights.mv').stdout).trace.signals,
    JSON.parse(textOf('trace.json')).counterexample.signals,
  );
  t.deepEqual(JSON.parse(replayed('impatient.mv').stdout).trace.signals.CarSig, ['0', '0']);
});

test('a playground link still opens whole', async (t) => {
  const { question, files } = await fromLink(textOf('link.txt'));
  t.is(question, 'equiv');
  t.deepEqual(files.map(({ name }) => name).sort(), ['control.mv', 'impatient.mv', 'lights.mv']);
  for (const { name, text } of files) t.is(text.trim(), textOf(name));
});

test('a program of that time still compiles, and gets the same answers', (t) => {
  const cwd = copyOfRelease(t);
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(root, join(cwd, 'node_modules/elgot'));
  const compiler = [
    join(root, 'node_modules/typescript/bin/tsc'),
    '--strict',
    '--module',
    'nodenext',
    '--target',
    'es2023',
  ];
  t.like(run(process.execPath, [...compiler, 'program.mts'], { cwd }), { status: 0, stdout: '' });
  t.deepEqual(JSON.parse(run(process.execPath, ['program.mjs'], { cwd }).stdout), {
    top: 'toggle',
    length: 3,
    refines: 'holds',
    verdicts: ['fails', 'holds', 'holds', 'fails', 'holds'],
    q: '1',
    states: '2',
    least: '1',
    p: 2,
    made: ['holds', 'holds'],
    texts: [true, true, true],
    line: 1,
  });
});

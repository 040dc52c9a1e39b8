import test from 'ava';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { check, equiv, InputError } from '../../dist/node/library.js';
import { chain, multiplier } from '../support/netlists.js';
import { range } from '../support/random.js';
import { elgot, example, folderWith, load, root, run, testWith } from '../support/run.js';

const nested = (inner) => `${'('.repeat(200_000)}${inner}${')'.repeat(200_000)};`;
const doubling = range(41)
  .map(
    (level) =>
      `.model m${level}\n.inputs a\n.outputs z\n${level < 40 ? `.subckt m${level + 1} a=a z=t\n.subckt m${level + 1} a=t z=z` : '.names a z\n0 1'}\n.end\n`,
  )
  .join('');
const hard = { 'a.blif': multiplier(14), 'b.blif': multiplier(14, true) };

test('past a limit comes a clear refusal', (t) => {
  const cases = [
    ['reach', doubling, /more than 10000000 components/],
    ['solve', nested('true'), /nested too deeply/],
    ['check examples/arbiter.mv', nested('grant0'), /nested too deeply/],
    ['reach', '.model m\n.mv x 4000000000\n', /at most 1073741824 values/],
    ['solve', 'var1 x; x = 2000000000;', /536870912/],
    ['reach', 'aag 2000000000 2000000000 0 0 0\n2\n', /header promises/],
    ['reach', 'aig 2000000000 0 0 0 2000000000\n', /header promises/],
  ];
  for (const [command, input, message] of cases) {
    const { status, stderr } = elgot([...command.split(' '), '-'], { input });
    t.is(status, 2, stderr);
    t.regex(stderr, message);
  }
});

test('nesting that overflows the first stack still gets its answer, once', (t) => {
  const input = `var0 a, b; ${'(a & (b | '.repeat(6000)}a${'))'.repeat(6000)} <=> a;`;
  t.like(elgot(['solve', '-'], { input }), {
    status: 0,
    stdout: elgot(['solve', '-'], { input: 'var0 a, b; a <=> a;' }).stdout,
  });
  t.like(elgot(['check', 'examples/arbiter.mv', '-'], { input: `${'('.repeat(12_000)}grant0${')'.repeat(12_000)}` }), {
    status: 1,
  });
  t.is(elgot(['mona', '-'], { input }).stdout.match(/standing in|is valid/g).length, 2);
});

test('limits hold while reading and while deciding, and leave no output behind', (t) => {
  const cwd = folderWith(t, {
    ...hard,
    'long.blif': chain(300_000),
    'far.mona': 'var1 x; x = 500000000;',
    'old.dot': 'old',
  });
  for (const command of [
    'reach long.blif --timeout 0.2',
    'reach long.blif --max-memory 120',
    'automaton a.blif -o old.dot --timeout 0.3',
    'solve far.mona --max-memory 150',
  ]) {
    const { status, stdout } = elgot(command.split(' '), { cwd });
    t.is(status, 3, command);
    t.regex(stdout, /^unknown: the (time|memory) limit/);
  }
  t.regex(
    elgot(['reach', 'long.blif'], { cwd, env: { NODE_OPTIONS: '--max-old-space-size=150' } }).stdout,
    /heap is full/,
  );
  t.is(readFileSync(join(cwd, 'old.dot'), 'utf8'), 'old');
  t.is(readdirSync(cwd).length, 5);
});

test('a call can be watched, and cancelled from a timer', async (t) => {
  const controller = new AbortController();
  const seen = [];
  const progress = (now) => (seen.push(now), setTimeout(() => controller.abort(), 10));
  await t.throwsAsync(equiv(...Object.values(hard), { progress, signal: controller.signal }), {
    name: 'AbortError',
    any: true,
  });
  t.true(seen[0].seconds > 0);
});

test('a call that can be cancelled has the same callbacks and errors', async (t) => {
  const signal = AbortSignal.timeout(60_000);
  const dumps = [];
  const pair = ['array', 'wrong_bit'].map((name) => example(`multipliers/${name}.blif`));
  t.is((await equiv(...pair, { signal, load, vcd: (text) => dumps.push(text) })).verdict, 'fails');
  t.is(dumps.length, 1);
  const error = await t.throwsAsync(check(example('arbiter.mv'), [{ invariant: 'grant9' }], { signal }), {
    instanceOf: InputError,
  });
  t.like(error, { location: { line: 1 }, hint: 'did you mean `grant0`?' });
});

test('Ctrl-C stops a long run', async (t) => {
  const child = spawn(process.execPath, [join(root, 'bin/elgot.js'), 'equiv', 'a.blif', 'b.blif'], {
    cwd: folderWith(t, hard),
  });
  setTimeout(() => child.kill('SIGINT'), 700);
  t.deepEqual(await once(child, 'exit'), [null, 'SIGINT']);
});

testWith('script')('a terminal gets progress and colour, and a pipe neither', (t) => {
  const cwd = folderWith(t, { ...hard, 'c.blif': multiplier(2), 'd.blif': multiplier(2).replace('11 1', '10 1') });
  const inTerminal = (command, more) =>
    run('script', ['-qec', `"$NODE" "$ELGOT" ${command}`, '/dev/null'], {
      cwd,
      env: {
        TERM: 'xterm',
        NODE: process.execPath,
        ELGOT: join(root, 'bin/elgot.js'),
        PATH: process.env.PATH,
        ...more,
      },
    }).stdout;
  t.regex(inTerminal('equiv a.blif b.blif --timeout 1.8'), /1 s: searching/);
  t.is(elgot(['equiv', 'a.blif', 'b.blif', '--timeout', '1.4'], { cwd }).stderr, '');
  t.true(inTerminal('equiv c.blif d.blif').includes('\u001b['));
  t.false(inTerminal('equiv c.blif d.blif', { NO_COLOR: '1' }).includes('\u001b['));
});

test('each command has an example in its help', (t) => {
  const commands = [
    ...elgot(['--help'])
      .stdout.split('Commands:')[1]
      .matchAll(/^ {2}(\w+)/gm),
  ].map(([, name]) => name);
  t.true(commands.length > 10);
  for (const name of commands.filter((each) => each !== 'help'))
    t.regex(elgot([name, '--help']).stdout, new RegExp(`Example:\\n  elgot ${name}`));
});

import test from 'ava';
import { join } from 'node:path';
import { automaton, check, equiv, simulate } from '../../dist/index.js';
import { traceTable } from '../../dist/report/table.js';
import { counter, randomNetlist } from '../support/netlists.js';
import { randomFrom, range, seeds } from '../support/random.js';
import { example, folderWith, load, run, testWith } from '../support/run.js';

const ODD = ['"quoted"', '<script>alert(1)</script>', '!bang', '$end', 'back\\slash', 'a&lt;b'];
const oddDesign = `.model odd\n.inputs ${ODD.join(' ')}\n.outputs z\n.names ${ODD.join(' ')} z\n111111 1\n`;
const lights = ['lights', 'impatient'].map((name) => example(`crossing/${name}.mv`));

test('a terminal gets waveforms that fit, with the difference marked, and colour only if it wants it', (t) => {
  const trace = {
    length: 500,
    inputs: ['a'],
    outputs: ['state', 'q[0]', 'q[1]'],
    signals: {
      a: range(500).map((step) => String(step % 2)),
      state: range(500).map(() => 'IDLE'),
      'q[0]': range(500).map(() => '1'),
      'q[1]': range(500).map(() => '1'),
    },
    other: { 'q[0]': '0' },
    irrelevant: { a: [2] },
  };
  const narrow = traceTable({ trace, otherName: 'B' }, { columns: 40, colour: false });
  t.true(narrow.every((line) => line.length <= 40 && !line.includes('\u001b')));
  t.regex(narrow.join('\n'), /a +_+\/‾+·+[^]*IDLE[^]*\.\.\.[^]*499[^]*q\[1:0\] +3[^]*<- B gives 2/);
  t.true(traceTable({ trace }, { columns: 80, colour: true }).some((line) => line.includes('\u001b[1;31m')));
  t.regex(traceTable({ trace }).join('\n'), /a +0 +1 +- +1/);
});

test('a counterexample still fails with other values wherever an input is said not to matter', async (t) => {
  let varied = 0;
  for (const seed of seeds(60)) {
    const random = randomFrom(seed);
    const designs = [0, 1].map((side) =>
      randomNetlist(randomFrom(seed * 2 + side), { inputs: 4, latches: 5, gates: 14 }),
    );
    const { counterexample: trace } = await equiv(...designs, { init: 'zero' });
    if (!trace?.irrelevant) continue;
    const value = (name, step) =>
      trace.irrelevant[name]?.includes(step) ? random.below(2) : trace.signals[name][step];
    const inputs = [
      trace.inputs,
      ...range(trace.length).map((step) => trace.inputs.map((name) => value(name, step))),
    ].join('\n');
    const runs = await Promise.all(designs.map((design) => simulate(design, { inputs, init: 'zero' })));
    for (const name of Object.keys(trace.other))
      t.not(...runs.map((each) => each.trace.signals[name].at(-1)), `seed ${seed}`);
    varied++;
  }
  t.true(varied > 15);
  const { properties } = await check(example('arbiter.mv'), [{ invariant: '!grant0' }]);
  t.false(properties[0].counterexample.irrelevant.request1.includes(0));
  t.true(properties[0].counterexample.irrelevant.request2.includes(4));
});

testWith('vcd2fst')("GTKWave's reader finds every signal of both designs in a dump", async (t) => {
  const reread = async (ask) => {
    let text;
    await ask({ load, vcd: (given) => (text = given) });
    const cwd = folderWith(t, { 'run.vcd': text });
    t.is(run('vcd2fst', ['run.vcd', 'run.fst'], { cwd }).status, 0);
    const [scopes, names, values] = [[], new Map(), {}];
    let time = 0;
    for (const line of run('fst2vcd', [join(cwd, 'run.fst')]).stdout.split('\n')) {
      const words = line.split(' ');
      const [, value, code] = /^[bs](\S+) (\S+)$/.exec(line) ?? /^([01x])(\S+)$/.exec(line) ?? [];
      if (words[0] === '$scope') scopes.push(words[2]);
      else if (words[0] === '$upscope') scopes.pop();
      else if (words[0] === '$var') names.set(words[3], [...scopes, words[4]].join('/'));
      else if (/^#\d/.test(line)) time = Number(line.slice(1));
      else if (names.has(code)) (values[names.get(code)] ??= []).push(`${time}:${value}`);
    }
    return values;
  };
  const pair = await reread((options) => equiv(...lights, options));
  t.deepEqual([pair['Lights/CarSig'], pair['Impatient/CarSig']], [['0:0', '1:1'], ['0:0']]);
  const inputs = 'request0,request1,request2\n1,0,0\n1,0,0\n1,0,0';
  const arbiter = await reread((options) => simulate(example('arbiter.mv'), { ...options, inputs }));
  t.deepEqual(arbiter['arbiter/client0/state'].slice(0, 2), ['0:IDLE', '1:WAITING']);
  t.deepEqual(arbiter['arbiter/token'].slice(0, 2), ['0:00', '1:01']);
  t.is(Object.keys(await reread((options) => simulate(oddDesign, options))).length, ODD.length + 1);
});

test('a design is drawn without its sink, with values by name, and a trace in red', async (t) => {
  const toggle =
    '.model t\n.inputs go\n.outputs s\n.mv s, n 2 OFF ON\n.table go s -> n\n0 - =s\n1 OFF ON\n1 ON OFF\n.latch n s\n.reset s\nOFF\n';
  const edges = ({ text }) =>
    [...text.matchAll(/"(\d)" -> "(\d)" \[ label = "(.*?)"(.*)/g)].map(
      ([, from, to, label, rest]) => `${from}${to} ${label}${rest.includes('penwidth') ? ' red' : ''}`,
    );
  t.deepEqual(edges(await automaton(toggle)).sort(), [
    '00 &#33;go & s=OFF',
    '01 go & s=OFF',
    '10 go & s=ON',
    '11 &#33;go & s=ON',
  ]);
  const red = edges(await automaton(toggle, { trace: 'go,s\n1,OFF\n0,OFF' })).filter((edge) => edge.endsWith('red'));
  t.deepEqual(red, ['01 go & s=OFF red', '12 s=OFF red']);
});

test('names stay text in SVG, and a huge automaton is not laid out', async (t) => {
  const { text } = await automaton(oddDesign, { format: 'svg' });
  const shown = text
    .replace(/<[^>]*>/g, '')
    .replace(/&(lt|gt|quot|amp);/g, (_, name) => ({ lt: '<', gt: '>', quot: '"', amp: '&' })[name]);
  for (const name of ODD) t.true(shown.includes(name), name);
  t.false(text.includes('<script'));
  const refusal = await t.throwsAsync(automaton(counter(9), { format: 'svg' }), {
    message: /at most 100 are laid out/,
  });
  t.regex(refusal.hint, /x\.dot/);
});

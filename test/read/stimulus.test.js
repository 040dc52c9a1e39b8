import test from 'ava';
import { Model } from '../../dist/circuit/model.js';
import { check, simulate } from '../../dist/index.js';
import { readStimulus } from '../../dist/read/stimulus/read.js';

const DESIGN = '.inputs go stop n[0] n[1] n[2]\n.outputs y\n.names go y\n1 1\n';
const run = (inputs, design = DESIGN) => simulate(design, { inputs });

const tables = {
  'mixed line ends': ['go,stop\r\n1,0\n"0","1"\r\n1,1\r'],
  'another letter case': ['GO,Stop\n1,0\n0,1\n1,1\n'],
  'a title that names signals': ['Test of go and stop, second try\n\ngo;stop\n1;0\n0;1\n1;1\n'],
  'export details and group names': ['Date:,2020-01-02\n"Open quote\nInputs,\ngo,stop\n1,0\n0,1\n1,1\n'],
  'a code fence': ['```csv\ngo,stop\n1,0\n0,1\n1,1\n```\n'],
  'an extra column': ['go,remark,stop\n1,first,0\n0,,1\n1,go stop,1\n', /no signal `remark`/],
  'units in words': ['go,stop\nbit,[1]\n1,0\n0,1\n1,1\n', /line 2 .* units/],
  'a unit of time': ['time,go,stop\nns,,\n0,1,0\n5,0,1\n10,1,1\n', /line 2 .* units/],
  'dashes for units': ['time,go,stop\n-,-,-\n0,1,0\n5,0,1\n10,1,1\n', /line 2 .* units/],
};

for (const [how, [text, warning = /^$/]] of Object.entries(tables)) {
  test(`a stimulus may have ${how}`, async (t) => {
    const { trace, warnings } = await run(text);
    t.like(trace, { length: 3, signals: { go: [...'101'], stop: [...'011'] } });
    t.regex(warnings.join(), warning);
  });
}

test('a first step may leave every value open', async (t) => {
  for (const text of ['go,stop\n-,-\n1,1\n', 'time,go\n0,-\n1,1\n']) t.is((await run(text)).trace.length, 2);
});

test('a column may name a bus or a part of one', async (t) => {
  const bits = async (text) => {
    const { signals } = (await run(text)).trace;
    return signals.go.map((_, step) => [2, 1, 0].map((bit) => signals[`n[${bit}]`][step]).join(''));
  };
  t.deepEqual(await bits('N\n6\n0x1\n0b011\nb100\n'), ['110', '001', '011', '100']);
  t.deepEqual(await bits('n[0:2]\n6\n'), ['011']);
  t.deepEqual(await bits('n[2:1],n[0]\n2,1\n'), ['101']);
});

test('a declared vector has its left index as the most significant', (t) => {
  const source = { name: 'steps.csv', text: 'v\n2\n' };
  const model = new Model('top', { source, offset: 0 });
  const signals = ['v[0]', 'v[1]'].map((name) => model.signal(name));
  model.vectors.set('v', signals);
  const { required } = readStimulus(source, model, new Set());
  t.deepEqual([required.get(signals[0]), required.get(signals[1])], [[1], [0]]);
});

test('what could be misread is refused at its line', async (t) => {
  for (const [text, line, message, design] of [
    ['Title\r\n\r\nn\r\n8\r\n', 4, /does not fit/],
    ['n\n010\n', 2, /binary or decimal/],
    ['n\n(hex)\n1\n', 2, /no value `\(hex\)`/],
    ['go\nhigh\n1\n', 2, /no value `high`/],
    ['n,n[1]\n1,1\n', 1, /two columns/],
    ['og,stpo\n1,1\n', 1, /no signal `og`/],
    ['AB\n1\n', 1, /could be any of/, '.inputs ab Ab\n'],
  ])
    t.is((await t.throwsAsync(run(text, design), { message })).location.line, line, text);
});

test('a comment in a property file ends at any kind of line end', async (t) => {
  const file = { name: 'mixed.ctl', text: 'AG(y=1 -> go=1);\n# the next one fails\rAG(y=1);\r\n' };
  const { properties } = await check(DESIGN, [{ file }]);
  t.is(properties.map(({ verdict }) => verdict).join(), 'holds,fails');
});

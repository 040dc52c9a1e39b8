import test from 'ava';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { automaton, check, compile, equiv, expand, reach, refines } from '../../dist/index.js';
import { randomFrom, range, seeds } from '../support/random.js';
import { example, folderWith, load, mona, run, testWith } from '../support/run.js';

const family = (body, ports = '.inputs a[0:n-1]\n.outputs y[0:n-1]', parameter = 'n') =>
  `.model f\n.parameter ${parameter}\n${ports}\n${body}\n.end\n`;
const loop = (body, bounds = '0 to n-1') => `.for i from ${bounds}\n${body}\n.endfor`;
const COPY = loop('.conn a[i] y[i]');
const ripple = example('families/adders/ripple.blif');

const faults = [
  [loop('.conn a[i] y[i]', '0 to n-1 step 2'), /^at width 2, `y\[1\]` has no driver/],
  [`${COPY}\n${loop('.conn a[0] y[i]', '5 to n-1')}`, /^at width 6, `y\[5\]` has two drivers/],
  [`${COPY}\n${loop('.conn a[i] z', '2 to n-1')}`, /^at width 4, `z` has two drivers/],
  [`${COPY}\n${loop('.conn a[i+1] z[i]', '3 to n-1')}`, /^at width 4, the index of `a\[4\]` is out of range/],
  [`${COPY}\n${loop('.conn a[i] z[i-7]', '6 to n-1')}`, /^at width 7, the index of `z\[-1\]`/],
  [
    `${COPY}\n.conn a[0] c[0]\n${loop('.conn c[i] c[i+1]', '0 to n-1 step 2')}\n${loop('.conn c[i+2] c[i+1]', '1 to n-2 step 2')}`,
    /^at width 3, combinational cycle/,
  ],
  [loop('.conn a[2*i] y[i]'), /`2\*i` is not regular: it scales/],
  [loop('.conn a[n-1-i] y[i]'), /`n-1-i` is not regular/],
  [loop(loop('.conn a[i] y[i]')), /not regular: a loop inside a loop/],
  [loop('.conn a[j] y[i]'), /`j` is neither the parameter nor/],
  [loop('.subckt f a=a y=y'), /recursive/],
  [`${COPY}\n${loop('.table a[i] -> z[i]', '4 to n-1')}\n.mv z 2`, /^at width 5, `f` has no infinite run/],
  [loop('.latch a[i] y[i] re a[i] 0'), /^at width 2, several clocks/],
  [
    `.subckt g a=a y=y\n.end\n${family(COPY, undefined, 'n from 1 step 2').replace('model f', 'model g')}`.replace(
      /\.end\n$/,
      '',
    ),
    /`g` has no member of width 2/,
  ],
];

for (const [body, message] of faults) {
  test(`a family is refused with ${message}`, async (t) => {
    const { location } = await t.throwsAsync(equiv(family(body), family(COPY)), { name: 'InputError', message });
    t.true(location.line > 0);
  });
}

test('a failure gives the least width, and buses as numbers', async (t) => {
  const { counterexample } = (await check(ripple, [{ formula: '9 in s => 9 in a | 9 in b' }], { load })).properties[0];
  const { a, b, s } = counterexample.buses;
  t.is(counterexample.width, 10);
  t.is(Number(a) + Number(b) + Number(counterexample.signals.cin), Number(s) + 1024 * counterexample.signals.cout);
  const { properties } = await check(
    ripple,
    [{ invariant: 's[2:0]=7 -> !cout' }, { invariant: 'a * b -> (s <-> c)' }],
    { load },
  );
  t.deepEqual(
    properties.map(({ counterexample: trace }) => trace?.width),
    [3, undefined],
  );
});

test('an inner family may be shifted and narrower', async (t) => {
  const inner = family(COPY, undefined, 'k from 0').replaceAll('n-1', 'k-1').replace('model f', 'model copy');
  const outer = family('.conn a[0] y[0]\n.subckt copy k=n-1 a=a[1:n-1] y[0:k-1]=y[1:n-1]');
  t.is((await equiv(outer + inner, family(COPY))).verdict, 'holds');
});

test('multi-valued and nondeterministic families refine as their tables do', async (t) => {
  const [rotating, changing] = ['R G\nG B\nB R', '- !=a[i]'].map((rows) =>
    family(`.mv a, y 3 R G B\n${loop(`.table a[i] -> y[i]\n${rows}`)}`),
  );
  t.is((await refines(rotating, changing)).verdict, 'holds');
  t.like(await refines(changing, rotating), { verdict: 'fails', counterexample: { width: 1, only: 'first' } });
  t.is((await check(rotating, [{ formula: '"a=R" = "y=G"' }])).verdict, 'holds');
  t.is((await equiv((await expand(changing, { width: 2 })).text, changing, { width: 2 })).verdict, 'holds');
});

test('steps that differ only where no run goes need an invariant; without one the answer shows the step', async (t) => {
  const twins = (start) => {
    const latches = loop(`.latch a[i] p[i] ${start}\n.latch a[i] q[i] ${start}`);
    return ['p', 'q'].map((name) => family(`${latches}\n${loop(`.conn ${name}[i] y[i]`)}`));
  };
  t.is((await equiv(...twins(0))).verdict, 'holds');
  t.is((await check(twins(0)[0], [{ formula: 'p = q' }])).verdict, 'holds');
  const { verdict, reason, step } = await equiv(...twins(3));
  t.deepEqual([verdict, step.width, Object.keys(step.other)], ['unknown', 1, ['y[0]']]);
  t.regex(reason, /steps differ at width 1/);
});

test('a sequential family fails with a real trace, at its least width', async (t) => {
  const shift = (start) =>
    family(
      `.conn a[0] q[0]\n${loop('.latch q[i] q[i+1] 0', '0 to n-1')}\n${loop('.conn q[i+1] y[i]')}\n.latch a[0] z ${start}`,
    );
  t.like((await check(shift(0), [{ formula: '2 notin y' }])).properties[0].counterexample, { width: 3, length: 4 });
  t.is((await equiv(shift(0), shift(0))).verdict, 'holds');
  t.is((await equiv(shift(0), shift(1))).verdict, 'holds');
  t.is((await equiv(shift(0), shift(3), { init: 'zero' })).verdict, 'holds');
  t.like(await equiv(family(loop('.latch a[i] y[i] 0')), family(COPY)), {
    verdict: 'fails',
    counterexample: { width: 1, length: 1 },
  });
});

test('a width turns a family into one circuit for any command', async (t) => {
  const counter = example('families/counters/counter.blif');
  t.like(await reach(counter, { load, width: 5, init: 'zero' }), { states: '32', depth: 1 });
  await t.throwsAsync(reach(counter, { load }), { message: /is a family/ });
  t.true((await automaton(ripple, { load })).states > 3);
});

testWith('mona')('MONA agrees on the printed question about families, and reads a compiled one', async (t) => {
  const folder = folderWith(t);
  const skip = example('families/adders/carry_skip.blif');
  for (const other of [skip, { ...skip, text: skip.text.replace('skips[i] c[i] rippled', 'skips[i] cin rippled') }]) {
    let program;
    const { verdict } = await equiv(ripple, other, { load, emitMona: (text) => (program = text) });
    t.regex(mona(folder, program).stdout, verdict === 'holds' ? /^Formula is valid/ : /^n = 8$/m);
  }
  t.regex(
    mona(folder, (await compile(example('families/counters/counter.blif'), { load })).program).stdout,
    /satisfying example/,
  );
});

/** Changes one bit of one cube, in some turns of the loop only. */
function withFault(random) {
  const cell = example('families/adders/full_adder.blif').text;
  const places = [...cell.matchAll(/[01-](?=[01-]* 1\n)/g)].map(({ index }) => index);
  const place = random.pick(places);
  const faulty = (cell.slice(0, place) + random.pick([...'01-']) + cell.slice(place + 1)).replace(
    'full_adder',
    'faulty',
  );
  const [from, step, slot] = [random.below(6), random.between(1, 3), random.below(3)];
  const use = (model) => `.subckt ${model} x=a[i] y=b[i] carry_in=c[i] sum=s[i] carry_out=c[i+1]`;
  const loops = range(step).map((offset) =>
    loop(use(offset === slot % step ? 'faulty' : 'full_adder'), `${from + offset} to n-1 step ${step}`),
  );
  const head = from > 0 ? loop(use('full_adder'), `0 to ${from - 1}`) : '';
  const body = ['.conn cin c[0]', head, ...loops, '.conn c[n] cout'].join('\n');
  return (
    family(body, '.inputs a[0:n-1] b[0:n-1] cin\n.outputs s[0:n-1] cout', `n from ${Math.max(1, from)}`) + cell + faulty
  );
}

testWith('berkeley-abc')(
  'for seeded faults, the verdict and least width are what ABC finds on the members',
  async (t) => {
    const cwd = folderWith(t);
    const found = new Set();
    for (const seed of seeds(25)) {
      const faulty = withFault(randomFrom(seed));
      const widths = range(10).slice(Number(/n from (\d)/.exec(faulty)[1]));
      for (const width of widths) {
        for (const [index, design] of [ripple, faulty].entries())
          writeFileSync(join(cwd, `${width}_${index}.blif`), (await expand(design, { load, width })).text);
      }
      const { stdout } = run(
        'berkeley-abc',
        ['-q', widths.map((width) => `cec ${width}_0.blif ${width}_1.blif`).join('; ')],
        { cwd },
      );
      const answers = stdout.match(/are (equivalent|NOT EQUIVALENT)/g);
      const least = widths[answers.indexOf('are NOT EQUIVALENT')];
      const { verdict, counterexample } = await equiv(ripple, faulty, { load });
      t.deepEqual(
        [answers.length, verdict, counterexample?.width],
        [widths.length, least ? 'fails' : 'holds', least],
        `seed ${seed}`,
      );
      found.add(least);
    }
    t.true(found.size > 5 && found.has(undefined));
  },
);

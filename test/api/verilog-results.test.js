// What only Verilog gives a result: declared vectors, covers, labels and `x`.

import test from 'ava';
import { check, equiv, refines } from '../../dist/node/library.js';
import { traceTable } from '../../dist/report/table.js';
import { describeCheck } from '../../dist/report/text.js';

const file = (name, text) => ({ name, text });
const counter = (range, body = '') =>
  file(
    'n.sv',
    `module t(input clk, output reg ${range} n = 0);\nalways @(posedge clk) n <= n + 1;\n${body}\nendmodule`,
  );
const increment = (range) => `module t(input ${range} a, output ${range} y); assign y = a + 1; endmodule`;

test("a vector's left index is its most significant, wherever it is shown", async (t) => {
  for (const range of ['[0:3]', '[3:0]', '[4:1]', '[-2:1]', '[1:-2]']) {
    let dump;
    const result = await check(counter(range), [{ invariant: 'n < 3' }], { vcd: (text) => (dump = text) });
    const saved = JSON.parse(JSON.stringify(result.properties[0].counterexample));
    t.deepEqual(saved.buses.n, ['0', '1', '2', '3']);
    t.true(traceTable({ trace: saved }).some((line) => line.trim().split(/ +/).join() === `n${range},0,1,2,3`));
    const [, code, declared] = /wire 4 (\w+) n (\S+)/.exec(dump);
    t.is(declared, range);
    t.regex(dump, new RegExp(`#1\n[^#]*b0001 ${code}\n`));
  }
});

test('vector ports pair from the left, and with bit names by name', async (t) => {
  for (const range of ['[0:3]', '[4:1]', '[-1:2]'])
    for (const match of ['name', 'order'])
      t.is((await equiv(increment('[3:0]'), increment(range), { match })).verdict, 'holds');
  const first = 'module t(input [0:1] a, output y); assign y = a[0]; endmodule';
  t.is((await equiv(first, '.model t\n.inputs a[0] a[1]\n.outputs y\n.names a[0] y\n1 1\n')).verdict, 'holds');
  t.is((await equiv(first, first.replace('[0:1]', '[1:0]'))).verdict, 'fails');
});

test('covers are reached by shortest traces under the assumptions, and leave the verdict alone', async (t) => {
  const covers = '\ntwo: cover (n == 2);\n\nsix: cover (n == 6);';
  const result = await check(counter('[2:0]', `always @* begin assume (n < 5); low: assert (n < 7); ${covers} end`));
  t.like(result, {
    verdict: 'holds',
    properties: [{ text: 'low_fails=0', label: 'low' }],
    covers: [
      { text: 'two', verdict: 'reached', trace: { length: 3 } },
      { text: 'six', verdict: 'unreachable', trace: null },
    ],
    scope: { assertions: 1, assumptions: 1 },
  });
  t.regex(describeCheck(result).join('\n'), /^holds: low\nreached: cover two\n[^]*unreachable: cover six/);
  const alone = await check(counter('[2:0]', `always @* begin ${covers} end`));
  t.notRegex(describeCheck(alone).join('\n'), /holds/);
  t.regex(alone.warnings.join(), /no assertion/);
});

test('a failure shows what an assertion reads, and no made-up name', async (t) => {
  const text = `module t(input clk, rst, d);
    reg q; reg [1:0] n = 0;
    always @(posedge clk or posedge rst) if (rst) q <= 0; else q <= d;
    always @(posedge clk) begin n <= n + 1; if (n == 2) assert ($past(q) == 0); end
  endmodule`;
  for (const inductive of [false, true]) {
    let dump;
    const { properties, warnings } = await check(file('t.sv', text), [], { inductive, vcd: (all) => (dump = all) });
    const names = Object.keys(properties[0].counterexample.signals);
    t.true(names.includes('q') && names.includes('n[1]'));
    t.notRegex([...names, ...warnings, ...dump.match(/(?<=^\$var ).*(?= \$end)/gm)].join(), /\$/);
  }
});

const choice = (name, otherwise) =>
  file(name, `module t(input s, a, output y); assign y = s ? a : ${otherwise}; endmodule`);

test('a difference that comes from an `x` names the `refines` that holds', async (t) => {
  const [open, fixed] = [choice('open.v', "1'bx"), choice('fixed.v', "1'b0")];
  for (const pair of [
    [open, fixed],
    [fixed, open],
  ])
    t.regex((await equiv(...pair)).warnings.join(), /`x` in open\.v.*`elgot refines fixed\.v open\.v`/);
  t.is((await refines(fixed, open)).verdict, 'holds');
  const wrong = file('wrong.v', 'module t(input s, a, output y); assign y = !a; endmodule');
  t.notRegex((await refines(wrong, open)).warnings.join(), /`x`/);
});

test('a property that fails by an `x` says so, and one that fails anyway does not', async (t) => {
  const warnings = async (property) => (await check(choice('open.v', "1'bx"), [property])).warnings.join();
  t.regex(await warnings({ invariant: 's || !y' }), /rests on an `x`/);
  t.regex(await warnings({ ltl: 'F (s || !y)' }), /may rest on an `x`/);
  t.notRegex(await warnings({ invariant: '!s || !y' }), /`x`/);
});

import test from 'ava';
import { readdirSync } from 'node:fs';
import { check, equiv, simulate } from '../../dist/node/library.js';
import { elgot, example, folderWith, testWith } from '../support/run.js';

test.serial('assertions are properties, under the assumptions', async (t) => {
  const { properties } = await check(example('verilog/fifo.sv'));
  t.deepEqual(
    properties.map(({ text, verdict }) => `${text} ${verdict}`),
    ['agrees_fails=0 holds', 'empty_fails=0 fails'],
  );
  t.deepEqual(properties[1].counterexample.buses.count, ['0', '1', '2', '3', '4']);
});

test.serial('a clocked assertion in a submodule fails at the step that breaks it', async (t) => {
  const design = `module inner(input c, input [1:0] v); always @(posedge c) assert (v != 2); endmodule
    module outer(input c); reg [1:0] q = 0; always @(posedge c) q <= q + 1; inner u(c, q); endmodule`;
  t.like((await check(design)).properties, [{ text: 'u.assert_1_fails=0', counterexample: { length: 3 } }]);
});

test.serial('flip-flops with enables and resets mean what BLIF says', async (t) => {
  const flipFlop = (edges) =>
    `module m(input c, r, e, d, output reg q = 1); always @(${edges}) if (r) q <= 0; else if (e) q <= d; endmodule`;
  const blif = (output) =>
    `.inputs c r e d\n.outputs q\n.names r e d s n\n011- 1\n00-1 1\n.latch n s re c 1\n.names r s q\n${output} 1\n`;
  t.is((await equiv(flipFlop('posedge c'), blif('-1'))).verdict, 'holds');
  t.is((await equiv(flipFlop('posedge c or posedge r'), blif('01'))).verdict, 'holds');
  t.is((await equiv(flipFlop('posedge c or posedge r'), blif('-1'))).verdict, 'fails');
});

test.serial('no value is picked for an `x` or for a missing start value', async (t) => {
  const design =
    "module m(input c, a, output y, output reg q); assign y = a ? 1'b1 : 1'bx; always @(posedge c) q <= 0; endmodule";
  const { properties } = await check(design, [{ invariant: 'y; !q; a -> y' }]);
  t.deepEqual(
    properties.map(({ verdict }) => verdict),
    ['fails', 'fails', 'holds'],
  );
});

test.serial('bits keep their declared indices, and parameters their values', async (t) => {
  const design = `module add #(parameter K = 1) (input [3:0] a, output [3:0] s); assign s = a + K; endmodule
    module top(input [0:1] bit, output [5:2] s); add #(3) u({2'b0, bit}, s); endmodule`;
  t.deepEqual((await simulate(design, { inputs: 'bit[0],bit[1]\n1,0' })).trace.buses.s, ['5']);
  t.deepEqual((await simulate(design, { top: 'add', inputs: 'a[0],a[1],a[2],a[3]\n1,0,0,0' })).trace.buses.s, ['2']);
});

test.serial('what has no meaning is refused where it stands', async (t) => {
  const refusals = [
    ['module m(input a, output y);\nassign y = ;\nendmodule', /Yosys cannot read this: syntax error/, 2],
    ['module m(input e, d, output reg q);\n\nalways @* if (e) q = d;\nendmodule', /level-sensitive/, 3],
    ['module m(input a, output y);\nother u(a, y);\nendmodule', /`other` is not defined/, 2],
    [
      'module m(input a, b, output reg p, q);\nalways @(posedge a) p <= q;\nalways @(posedge b) q <= p;\nendmodule',
      /several clocks/,
      3,
    ],
    ['module m(input [3:0] count);\nalways @* assert (cuont < 10);\nendmodule', /`cuont` is not declared/, 2],
    ['module s(input a); endmodule\nmodule m(input a); s u(a); always @* assert (u.a); endmodule', /hierarchical/, 2],
    ['module m(input a);\nchecks c(.a(a));\nendmodule', /`checks` is not defined/, 2],
    ['module c(input a); endmodule\nmodule m(input a); endmodule\nbind m.u c u(.a(a));', /`bind`/, 3],
    ["module m(input a, b, output y); assign y = a & b; assign y = 1'b0; endmodule", /two drivers/, 1],
    [
      'module m(input c, d, a, output reg q); always @(posedge c) q <= a;\nalways @(posedge d) assume (a);\nendmodule',
      /several clocks/,
      2,
    ],
  ];
  for (const [design, message, line] of refusals)
    t.is((await t.throwsAsync(simulate(design), { message })).location.line, line);
});

test.serial('what may make an assertion hold for the wrong reason earns a warning', async (t) => {
  const warnings = async (body) =>
    (
      await check(`module m(input c, a); reg [2:0] n = 0; always @(posedge c) n <= n + 1;\n${body}\nendmodule`)
    ).warnings.join();
  t.regex(await warnings('always @* begin assume (a); assume (!a); assert (0); end'), /even at the first step/);
  t.regex(await warnings('always @* begin assume (n < 3); assert (n != 5); end'), /end every run/);
  t.regex(
    await warnings(
      'always @* assert (1);\n// synthesis translate_off\ninitial if (0) $stop; else if (1) $stop;\n// synthesis translate_on',
    ),
    /translate_off/,
  );
  t.is(await warnings('always @* begin assume (a); assert (a); end'), '');
});

test.serial(
  'the top module is found though an instance has no outputs, and a failure shows what was read',
  async (t) => {
    const design =
      'module m(input c); reg [1:0] n = 0; always @(posedge c) n <= n + 1; idle u(c); always @* assert (n != 2); endmodule\nmodule idle(input c); endmodule';
    t.deepEqual((await check(design)).properties[0].counterexample.buses.n, ['0', '1', '2']);
    t.like((await check(design, [{ invariant: 'n!=3' }])).properties, [{ counterexample: { length: 4 } }]);
  },
);

test.serial('the limits hold while Yosys runs', (t) => {
  const endless = 'module m(output y); genvar i; for (i = 0; i < 2 ** 30; i++) begin wire [7:0] w = i; end endmodule';
  const reason = (...flags) => elgot(['simulate', '-', ...flags], { input: endless }).stdout;
  t.regex(reason('--timeout', '0.5'), /time limit/);
  t.regex(reason('--max-memory', '200'), /memory limit/);
});

test.serial('names of files and modules are never commands, and includes are found beside the file', (t) => {
  const name = 'a b/x; write_json leak; $(touch leak) "q".V';
  const cwd = folderWith(t, {
    [name]: '`include "one.vh"\nmodule \\m;write_json (output y); assign y = `ONE; endmodule',
    'a b/one.vh': '`define ONE 1\n',
  });
  t.is(elgot(['check', name, '--top', 'm;write_json', '--invariant', 'y'], { cwd }).status, 0);
  t.is(elgot(['reach', name, '--top', 'm; write_json leak'], { cwd }).status, 2);
  t.is(readdirSync(cwd, { recursive: true }).length, 3);
});

test.serial('with nothing on the PATH, a pair is proved and a faulty one refuted', (t) => {
  const adder = (sum) => `module m(input [3:0] a, b, output [3:0] y); assign y = ${sum}; endmodule`;
  const cwd = folderWith(t, { 'a.v': adder('a + b'), 'b.v': adder('(a ^ b) + 2 * (a & b)'), 'c.v': adder('a | b') });
  t.is(elgot(['equiv', 'a.v', 'b.v'], { cwd, env: { PATH: '' } }).status, 0);
  t.is(elgot(['equiv', 'a.v', 'c.v'], { cwd, env: { PATH: '' } }).status, 1);
  t.like(elgot(['equiv', 'a.v', 'b.v', '--yosys', 'no-such-program'], { cwd }), { status: 2, stdout: '' });
});

testWith('yosys')('another Yosys can be named, and its clocked assertions are not late', async (t) => {
  const design = `module m(input c, r); reg [2:0] n = 0;
    always @(posedge c or posedge r) if (r) n <= 0; else begin n <= n + 1; assert (n != 5); end endmodule`;
  const { properties, warnings } = await check(design, [], { yosys: 'yosys' });
  t.is(properties[0].counterexample.length, 6);
  t.regex(warnings.join(), /Yosys \d/);
});

test.serial('a fault in an included file, or in a macro, is shown where the user wrote it', async (t) => {
  const files = { 'inner.vh': '\n\nassign y = a +;\n', 'macros.vh': '`define SUM(p, q = 1) p + q +\n' };
  const load = (name) => ({ name, text: files[name] });
  const placeOf = async (body) =>
    (await t.throwsAsync(simulate({ name: 'm.v', text: `module m(input a, output y);\n${body}\nendmodule` }, { load })))
      .location;
  t.like(await placeOf('`include "inner.vh"'), { file: 'inner.vh', line: 3 });
  t.like(await placeOf('`include "macros.vh"\n\nassign y = `SUM(a);'), { file: 'm.v', line: 4 });
  t.like(await placeOf('assign y = `NOTHING;'), { line: 2, column: 12 });
  t.like(await placeOf('`define M `M\nassign y = `M;'), { line: 3 });
});

test.serial('macros take arguments, defaults, pasted names and conditions', async (t) => {
  const design = `\`define ADD(p, q = 4'd1) ((p) + \\
      (q)) // no part of it
    \`define WIRE(name, value) wire [3:0] name\`\`_w = value;
    \`define W 4
    module m(output [\`W-1:0] y, z);
    \`ifdef NEVER \`ifdef W \`else oops \`endif
    \`elsif W \`WIRE(one, \`ADD({2'd1, 2'd0})) \`else oops \`endif
    assign y = one_w, z = \`ADD(\`W'd3, \`ADD(2));
    endmodule`;
  t.like((await simulate(design, { steps: 1 })).trace.buses, { y: ['5'], z: ['6'] });
});

test.serial('a memory is filled from a file beside the design', (t) => {
  const cwd = folderWith(t, {
    'rtl/rom.v': `module rom #(parameter FILE = "../data/rom.hex") (input [1:0] a, output [7:0] y);
      reg [7:0] words [0:3]; initial $readmemh(FILE, words); assign y = words[a]; endmodule`,
    'data/rom.hex': '01 02\n04 08\n',
    'shift.v': 'module m(input [1:0] a, output [7:0] y); assign y = 1 << a; endmodule',
  });
  t.is(elgot(['equiv', 'rtl/rom.v', 'shift.v'], { cwd }).status, 0);
});

test.serial('the top is the one module that nothing uses, and is never guessed', async (t) => {
  const inverter = (name) => `module ${name}(input a, output y); assign y = !a; endmodule\n`;
  await t.throwsAsync(simulate(inverter('one') + inverter('two')), { message: /unclear.*`one`, `two`/ });
  const library = `\`celldefine\n${inverter('spare')}\`endcelldefine\n`;
  t.is((await equiv(inverter('one') + library, inverter('two'))).verdict, 'holds');
  const unreadable = 'module bench; initial fork join endmodule\n';
  t.is((await equiv(inverter('one') + unreadable, inverter('one'), { top: 'one' })).verdict, 'holds');
});

// Each expected value is what IEEE 1800 prescribes, and what Icarus Verilog shows where it can run the design.

import test from 'ava';
import { check, equiv, reach, refines, simulate } from '../../dist/node/library.js';

/** A letter for each assertion, with the length of the counterexample if it fails. */
const verdicts = async (ports, body, before = '') =>
  (await check({ name: 'm.sv', text: `${before} module m(${ports}); ${body} endmodule` })).properties
    .map(({ verdict, counterexample }) => verdict[0] + (counterexample?.length ?? ''))
    .join(' ');
const refusal = (t, ports, body, message) => t.throwsAsync(verdicts(ports, body), { message });
const gate = (body) => `module m(input s, a, b, output y); ${body} endmodule`;

test.serial('assertions in a block with an asynchronous reset are checked in their own step', async (t) => {
  const counter = (statement, reset = '') =>
    `reg [2:0] n = 0; always @(posedge clk or posedge rst) if (rst) begin n <= 0; ${reset} end else begin n <= n + 1; ${statement} end`;
  const ownReset =
    'reg [2:0] k = 0; reg rst = 0; always @(posedge clk) begin k <= k + 1; rst <= k >= 5 && k != 7; end ';
  t.is(await verdicts('input clk', ownReset + counter('assert (n != 5);')), 'f6');
  t.is(await verdicts('input clk, rst', counter("assert (n == 0 || n == $past(n) + 3'd1); $display(n);")), 'h');
  t.is(await verdicts('input clk, rst, a', `${counter('assume (a);')} always @* if (!rst) assert (a);`), 'h');
  t.is(await verdicts('input clk, rst', counter('', 'assert (n == 0);')), 'f2');
});

test.serial('of a set and a reset, the one that is tested first wins', async (t) => {
  const body = `reg q, p;
    always @(posedge clk or posedge s or posedge r) if (s) q <= 1; else if (r) q <= 0; else q <= d;
    always @(posedge clk or posedge s or posedge r) if (r) p <= 0; else if (s) p <= 1; else p <= d;
    always @* if (s && r) begin assert (q); assert (!q); assert (!p); assert (p); end`;
  t.is(await verdicts('input clk, s, r, d', body), 'h f1 h f1');
});

test.serial('what lies outside a vector or an array is `x`, and so is a division by zero', async (t) => {
  const all = async (body, ...conditions) =>
    verdicts(
      'input clk, input [2:0] k',
      `${body} always @* begin ${conditions.map((each) => `assert (${each});`).join('')} end`,
    );
  t.is(await all('wire [3:0] a = 15;', 'a[k]', 'k > 3 || a[k]', '$isunknown(a[k]) == (k > 3)'), 'f1 h h');
  t.is(await all('', "3'd7 / k != 0", "k == 0 || 3'd7 / k != 0", "3'd0 % k == 0"), 'f1 h f1');
  const square = 'wire [1:0] w [0:1][0:1]; assign w[0][0] = 1, w[0][1] = 1, w[1][0] = 1, w[1][1] = 1;';
  t.is(await all(square, 'w[k][0] == 1', 'k > 2 || w[0][k] == 1', 'k > 1 || w[k][k] == 1'), 'f1 f1 h');
  const memory = 'reg [1:0] w [0:3]; initial w[0] = 0; always @(posedge clk) if (k != 0) w[k] <= 1;';
  t.is(await all(memory, 'w[0] == 0'), 'h');
});

test.serial('`===`, `$isunknown` and `case` take `x` as a value of its own', async (t) => {
  const select = gate('assign y = s ? a : b;');
  t.is((await equiv(gate("assign y = s === 1'bx ? 1'bx : s ? a : b;"), select)).verdict, 'holds');
  t.is(
    (
      await equiv(
        gate("reg r; always @* case (s) 1'bx: r = 0; 1: r = a; default: r = b; endcase assign y = r;"),
        select,
      )
    ).verdict,
    'holds',
  );
  t.is(await verdicts('input a', "always @* assert (a !== 1'bx);"), 'h');
  const stored = "reg q = 0, unset; always @(posedge clk) begin q <= a ? 1'bx : 0; unset <= a; end";
  t.is(
    await verdicts(
      'input clk, a',
      `${stored} always @* begin assert (!$isunknown(q)); assert (!$isunknown(unset)); end`,
    ),
    'f2 f1',
  );
  t.is(
    await verdicts('input a', "reg y; wire w = a ? 1'bx : 0; always @* begin y = 0; if (w) y = 1; assert (!y); end"),
    'f1',
  );
});

test.serial('powers follow table 11-4', async (t) => {
  const design =
    'module m(input signed [3:0] a, b, output signed [3:0] y, z); assign y = a ** b, z = a ** 2; endmodule';
  const { trace } = await simulate(design, { inputs: 'a,b\n3,2\n15,15\n15,14\n2,15\n1,9\n0,0' });
  t.like(trace.buses, { y: ['9', '15', '1', '0', '1', '1'], z: ['9', '1', '1', '4', '1', '0'] });
});

test.serial('what Yosys would misread is read rightly', async (t) => {
  const written = (assignment, bit) =>
    `reg [7:0] r = 0; always @(posedge clk) ${assignment}; always @* assert (!r[${bit}]);`;
  t.is(await verdicts('input clk, input [1:0] c', written("if (c == 0) r[c -: 2] <= 2'b11", 0)), 'f2');
  t.is(await verdicts('input clk, i, input signed [1:0] a', written('r[i * 4 +: 4] <= a', 3)), 'f2');
  const overlapping =
    "reg [1:0] r; always_comb unique casez ({a, b}) 2'b?1: r = 1; 2'b1?: r = 2; default: r = 0; endcase";
  t.is(
    await verdicts('input a, b', `${overlapping} always @* if (a && b) begin assert (r == 1); assert (r != 1); end`),
    'h f1',
  );
});

test.serial('a case item with an `x` does not help to cover the selector', async (t) => {
  const body = "reg y; always_comb case (s) 2'b00: y = 0; 2'bx1: y = 0; default: y = 1; endcase";
  t.is(await verdicts('input s', `${body} always @* begin assert (y == s); assert (!y); end`), 'h f1');
});

test.serial('the condition of an assertion keeps its sign', async (t) => {
  t.is(await verdicts('input k', "always @* assert ((~1'sb0) >>> k);"), 'h');
});

test.serial('a write to part of a word is refused where Yosys would lose its range or its sign', async (t) => {
  const written = (range, assignment) =>
    `reg ${range} w [0:1]; always @(posedge clk) ${assignment}; always @* assert (w[0] != 1);`;
  const ports = 'input clk, a, input signed [1:0] d';
  await refusal(t, ports, written('[0:3]', "w[a][0] <= 1'b1"), /misreads/);
  await refusal(t, ports, written('[3:0]', 'w[a][3:0] <= d'), /misreads/);
  await refusal(t, ports, written('[0:3]', "begin w[a] <= 0; w[0][0] <= 1'b1; end"), /misreads/);
  t.is(await verdicts(ports, written('[3:0]', 'w[a][1:0] <= {d}')), 'f1');
});

test.serial('a value for a variable part of a word is computed in its own width', async (t) => {
  const body = `reg [3:0] w [0:1]; initial w[0] = 0; always @(posedge clk) w[a][i] <= ~d >> 2;
    always @* assert (w[0] == 0);`;
  t.is(await verdicts('input clk, a, input [1:0] i, d', body), 'h');
});

test.serial('or else refused', async (t) => {
  const compared = "wire [0:3] w [0:1]; assign w[0] = 8, w[1] = 8; always @* assert (w[a][a & 1'b0] <= 1'b0);";
  await refusal(t, 'input a', compared, /misreads/);
  await refusal(t, 'input a, c', compared.replace('assert (', "assert (c ? 1'b1 : "), /misreads/);
  await refusal(t, 'input a', 'reg [3:0] w [-2:1]; always @* assert (w[-1] == 0);', /negative addresses/);
  await refusal(
    t,
    'input a',
    'wire [0:3] w [0:1]; assign w[0] = 1, w[1] = 2; always @* assert (!w[a][0]);',
    /misreads/,
  );
  await refusal(t, 'input [1:0] a', 'wire [0:3][1:0] w = 0; always @* assert (!w[a +: 2]);', /misreads/);
  await refusal(t, 'input a, b', 'reg y; always @(a) y = a & b; always @* assert (y == (a & b));', /does not wait/);
  const otherClock = 'reg q = 1; always @(posedge c) q <= a; always @(posedge d) assume (a); always @* assert (q);';
  await refusal(t, 'input c, d, a', otherClock, /several clocks/);
});

test.serial('a comparison is about the hardware', async (t) => {
  const choosing = (operator) => gate(`\`ifdef SYNTHESIS assign y = a ${operator} b; \`else assign y = 0; \`endif`);
  t.is((await equiv(choosing('&'), choosing('|'))).verdict, 'fails');
  const stub = (operator) => `module macro(input i, output o); endmodule ${gate(`macro u(a ${operator} b, y);`)}`;
  await t.throwsAsync(equiv(stub('&'), stub('|')), { message: /`macro` is empty/ });
  const promised = gate(
    "reg r; always @* case (1'b1) // synopsys parallel_case full_case\n a: r = s; b: r = !s; endcase assign y = r;",
  );
  t.is((await refines(gate('assign y = b ^ s;'), promised)).verdict, 'holds');
  t.is((await refines(gate('assign y = s;'), promised)).verdict, 'fails');
});

test.serial('a register that feeds no output is there all the same, but a loop counter is no state', async (t) => {
  const design = `module m(input clk, output reg q = 0); reg [2:0] other = 0; integer i;
    always @(posedge clk) begin other <= other + 2; for (i = 0; i < 1; i = i + 1) q <= 0; end endmodule`;
  t.is((await check(design, [{ invariant: 'other != 1' }])).verdict, 'holds');
  t.is((await reach(design)).states, '4');
});

test.serial('a checker is not lost to `translate_off`', async (t) => {
  const text = `module watch(input a); always @* assert (a); endmodule
    module top(input a); always @* assert (1);\n// synthesis translate_off\nwatch checking(a);\n// synthesis translate_on\nendmodule`;
  t.is((await check({ name: 'top.sv', text }, [], { top: 'top' })).verdict, 'fails');
});

test.serial('assertions are not lost to `bind` or to `translate_off`', async (t) => {
  const counter = 'reg [2:0] n = 0; always @(posedge clk) n <= n + 1;';
  const bound = 'module props(input [2:0] n); always @* assert (n < 5); endmodule bind m props p(.n(n));';
  t.is(await verdicts('input clk', `${counter} always @* assert (n <= 7);`, bound), 'h f6');
  t.is(
    await verdicts('input a', '// synthesis translate_off\nalways @* assert (a);\n// synthesis translate_on\n'),
    'f1',
  );
});

test.serial('branches that cover every value make no latch', async (t) => {
  const body =
    'reg y, z; always @* begin case (k) 0, 1: y = 0; 2: y = 1; 3: y = 1; endcase if (y) z = 1; else if (!y) z = 0; end';
  t.is(await verdicts('input [1:0] k', `${body} always @* assert (z == k[1]);`), 'h');
});

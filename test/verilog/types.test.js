// Widths, signs and orders that Yosys alone gets wrong. Each expected value is what IEEE 1800 prescribes.

import test from 'ava';
import { check, simulate } from '../../dist/node/library.js';

/** Each case is its declarations, an expression and its value. They are blocks of one design. */
async function expectValues(t, cases, shared = '', modules = '') {
  const blocks = Object.entries(cases).map(
    ([name, [declarations, expression, value]]) =>
      `if (1) begin : ${name} ${declarations} always @* assert ((${expression}) === ${value}); end`,
  );
  const text = `module m(input clk); ${shared}\n${blocks.join('\n')}\nendmodule ${modules}`;
  const { properties } = await check({ name: 'm.sv', text });
  t.is(properties.length, blocks.length);
  t.deepEqual(
    properties.filter(({ verdict }) => verdict !== 'holds').map(({ text }) => text),
    [],
  );
}

test.serial('parameters, casts, counts and enumerations have their declared widths and signs', (t) =>
  expectValues(
    t,
    {
      loose: ["localparam signed LOOSE = 4'b1000;", 'LOOSE', -8],
      given: ["wire [15:0] o; signs #(4'b1000) u(o);", 'o', 65528],
      wider: ["wire [7:0] o; ranged #(.P(4'hf + 4'hf)) u(o);", 'o', 30],
      cast: ["localparam C = 8'(4'hf + 4'hf);", 'C', 30],
      count: ['wire [3:0] n = 7;', '$countones(n) - 4 < 0', 1],
      enumeration: ['assign e = A;', 'e < 0', 1],
    },
    'typedef enum {A = -2, B} letter; letter e;',
    `module signs #(parameter signed P = 1) (output [15:0] o); assign o = P; endmodule
     module ranged #(parameter [7:0] P = 1) (output [7:0] o); assign o = P; endmodule`,
  ),
);

test.serial('the variable of a loop keeps its type', (t) =>
  expectValues(t, {
    down: ["integer i, r; always_comb begin r = 0; for (i = 4'd3; i > -1; i = i - 1) r = r + 1; end", 'r', 4],
    wraps: ['reg [1:0] i; integer r; always_comb begin r = 0; for (i = 3; i != 1; i++) r = r + 1; end', 'r', 2],
  }),
);

test.serial('a function gives the same for constant arguments as for others', (t) =>
  expectValues(
    t,
    {
      sum: ["localparam P = same(4'hf + 4'hf);", 'P', 30],
      wild: ['wire [7:0] w = decode(2);', 'w', 1],
      part: ['wire [7:0] w = ascending(1);', 'w', 64],
    },
    `function [7:0] same(input [7:0] a); same = a; endfunction
     function [7:0] decode(input [1:0] a); begin decode = 7; casez (a) 2'b1?: decode = 1; endcase end endfunction
     function [7:0] ascending(input [1:0] a); reg [0:7] k; begin k = 0; k[0:1] = a; ascending = k; end endfunction`,
  ),
);

test.serial('what a simulator runs in another order is refused', async (t) => {
  const design = (body) => `module m(input clk, a, output reg [3:0] y);\n${body}\nendmodule`;
  const refusals = [
    ['always @(posedge clk) begin y <= 1; if (a) y = 2; end', /`=` after `<=`/],
    ['initial begin y = 1; #100 y = 2; end', /after a delay/],
    ['integer i; always @* for (i = 0; i < 8; i = i + 1) begin y = i; if (a) i = 8; end', /assigns its variable `i`/],
  ];
  for (const [body, message] of refusals)
    t.is((await t.throwsAsync(simulate(design(body)), { message })).location.line, 2);
  await t.notThrowsAsync(
    simulate(design('always @(posedge clk) case (a) 0: if (y) y <= 1; else y = 2; 1: y = 3; endcase')),
  );
});

test.serial('a file without a module says so', async (t) => {
  await t.throwsAsync(simulate({ name: 'm.v', text: '// nothing\n' }), { message: /there is no module in m\.v/ });
});

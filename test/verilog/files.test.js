import test from 'ava';
import { posix } from 'node:path';
import { check, equiv } from 'elgot';
import { elgot, folderWith } from '../support/run.js';

const inputsOf = (files) => Object.entries(files).map(([name, text]) => ({ name, text }));
const plus = (amount) => `module plus(input [3:0] a, output [3:0] y); assign y = a + ${amount}; endmodule`;

const FILES = {
  'include/width.vh': '`define WIDTH 4',
  'rtl/add.sv':
    '`include "width.vh"\nmodule add #(K = 1) (input zz::word a, output [`WIDTH-1:0] y); assign y = a + K + z::ZERO + `MORE; endmodule',
  'rtl/b.sv': 'package z; localparam ZERO = 0; endpackage',
  'rtl/c.sv': 'package zz; typedef logic [3:0] word; endpackage',
  'rtl/top.v': 'module top(input [3:0] a, output [3:0] y); parameter K = 1; add #(K) inner(a, y); endmodule',
  'rtl/zdefines.v': '`ifndef MORE\n`define MORE 0\n`endif',
  'lists/all.f': '// all\r\n+incdir+../include +define+MORE=2+OTHER\r\n-f more/packages.f\r\n..\\rtl\\top.v -v cells.v',
  'lists/more/packages.f': '../../rtl/c.sv /* first */ "../../rtl/b.sv"\n# and\n-v ../../rtl/add.sv',
  'lists/cells.v': 'module unused(output y); assign y = 0; endmodule',
  'plus3.v': plus(3),
};

function load(path, from) {
  const name = posix.join(posix.dirname(from), path);
  if (!(name in FILES)) throw new Error('there is no such file');
  return { name, text: FILES[name] };
}

const list = (text = FILES['lists/all.f']) => ({ name: 'lists/top.f', text });

test.serial('the command line takes a folder, -I, -D and -G', (t) => {
  const { stdout, status } = elgot('equiv rtl plus3.v -Iinclude -D MORE -G K=2'.split(' '), {
    cwd: folderWith(t, FILES),
  });
  t.regex(stdout, /^holds: rtl and plus3.v/);
  t.is(status, 0);
});

test.serial('a list names files, folders, macros, libraries and other lists', async (t) => {
  t.is((await equiv(list(), plus(3), { load })).verdict, 'holds');
  const { signal } = new AbortController();
  const options = { load, signal, defines: { MORE: 5 }, parameters: { K: "4'h2" } };
  t.is((await equiv([list()], [plus(7)], options)).verdict, 'holds');
});

test.serial('a fault in a list is located', async (t) => {
  for (const [text, message] of [
    ['\nabsent.v', /cannot read `absent.v`/],
    ['\n-y cells', /`-y` is not supported/],
    ['\n-v', /expected something after/],
    ['\n+define+1x', /name of a macro/],
  ]) {
    t.is((await t.throwsAsync(equiv(list(text), plus(3), { load }), { message })).location.line, 2);
  }
  const cyclic = list('-f top.f');
  await t.throwsAsync(equiv(cyclic, plus(3), { load: () => cyclic }), { message: /cycle/ });
  await t.throwsAsync(equiv(list('-v cells.v'), plus(3), { load }), { message: /no top module/ });
  await t.throwsAsync(equiv(list(), plus(3), { load, top: 'unused' }), { message: /cannot be the top/ });
});

test.serial('a folder whose meaning depends on its order is refused', async (t) => {
  const files = inputsOf({ 'a.v': '`define N 1', 'b.v': plus('`N'), 'c.v': '`define N 2' });
  await t.throwsAsync(equiv({ name: 'rtl', files }, plus(1)), { message: /depends on the order/ });
  t.is((await equiv(files, plus(1))).verdict, 'holds');
});

test.serial('a parameter takes numbers and strings, and must be one that a top can be given', async (t) => {
  const design = `module m #(parameter MODE = "up", parameter [3:0] K = 0, localparam L = 1) (input [3:0] a, output [3:0] y);
    assign y = MODE == "down" ? a - K : a + K; endmodule`;
  t.is((await equiv(plus(1), design, { parameters: { MODE: 'down', K: -1 } })).verdict, 'holds');
  await t.throwsAsync(check(design, [], { parameters: { L: 2 } }), { message: /no top module has a parameter `L`/ });
  await t.throwsAsync(check(design, [], { parameters: { K: '1), .L(2' } }), { message: /is no value/ });
});

test.serial("Verilog among a check's files joins the design", async (t) => {
  const watch = 'module watch(input [3:0] y); always_comb assert (y != 9); endmodule';
  const file = (text) => ({ file: { name: 'watch.sv', text } });
  t.is((await check(plus(1), [file(`${watch} bind plus watch bound(y);`)])).verdict, 'fails');
  const { warnings } = await check(plus(1), [file(watch), { invariant: 'a[0]=1 + y[0]=1' }], { top: 'plus' });
  t.regex(warnings.join(), /assertions of `watch`.* are not checked/);
  await t.throwsAsync(check('.model m\n.outputs y\n.names y\n', [file(watch)]), { message: /is not Verilog/ });
});

test.serial('ports of a named type keep their positions', async (t) => {
  const typed = `typedef logic [3:0] word;
    module minus(input word a, input [3:0] b, output [3:0] y); assign y = a - b; endmodule
    module top(input word a, input [3:0] b, output word y, output [3:0] z); minus one(a, b, y), other(b, a, z); endmodule`;
  const plain = 'module top(input [3:0] p, q, output [3:0] r, s); assign r = p - q, s = q - p; endmodule';
  t.is((await equiv(typed, plain, { match: 'order' })).verdict, 'holds');
});

// Concurrent assertions as people write them.

import { readFileSync } from 'node:fs';
import test from 'ava';
import { check, equiv } from '../../dist/node/library.js';

const design = (body, before = '') => ({
  name: 'm.sv',
  text: `${before} module m(input clk, rst, a, b, input [3:0] d, output y); assign y = a;\n${body}\nendmodule`,
});
const CLOCKED = 'default clocking @(posedge clk); endclocking';
const COUNTER = `${CLOCKED} reg [2:0] n = 0; always @(posedge clk) n <= n + 1;`;
const asserted = (...properties) => properties.map((each) => `assert property (${each});`).join('\n');
/** A letter for each assertion, with the length of a finite counterexample. */
const letters = ({ properties }) =>
  properties
    .map(({ verdict, counterexample: trace }) => verdict[0] + (trace && trace.loop === undefined ? trace.length : ''))
    .join(' ');
const verdicts = async (body, before) => letters(await check(design(body, before)));

test.serial('the example is served only under its assumptions', async (t) => {
  const text = readFileSync(new URL('../../examples/verilog/arbiter.sv', import.meta.url), 'utf8');
  const result = await check({ name: 'arbiter.sv', text });
  t.deepEqual([result.verdict, result.covers[0].verdict, result.warnings], ['holds', 'reached', []]);
  const unfair = await check({ name: 'arbiter.sv', text: text.replace(/finishes:.*/, '') });
  const failed = unfair.properties.filter(({ verdict }) => verdict === 'fails');
  t.deepEqual(
    failed.map(({ text }) => text),
    ['client[0].served', 'client[1].served'],
  );
});

test.serial('each instance has its own bounds, and reports by its path', async (t) => {
  const watcher = `module watcher #(parameter MOST = 1) (input clk, input [2:0] n);
    soon: assert property (@(posedge clk) n == 1 |-> ##[1:MOST] n == 4); endmodule
    bind m watcher #(3) slow(.clk(clk), .n(n));`;
  const result = await check(design(`${COUNTER} watcher #(2) fast(clk, n);`, watcher));
  t.deepEqual(
    result.properties.map(({ text, verdict }) => `${text} ${verdict}`),
    ['fast.soon_fails=0 fails', 'slow.soon_fails=0 holds'],
  );
});

test.serial('named properties take arguments, and defaults keep to their block', async (t) => {
  const body = `${COUNTER}
    sequence pair(first, int gap = 1); n == first ##gap n == first + gap; endsequence : pair
    property leads(event tick, logic low, then); @(tick) low |-> then; endproperty
    ${asserted('n == 2 |-> pair(1 + 1)', 'n == 2 |-> pair(.gap(3), .first(2))', 'n == 2 |-> pair(3)', 'leads(posedge clk, n, n != 2)', 'p::same(d)')}
    if (1) begin : inner default disable iff (n == 3); ${asserted('n != 3', 'disable iff (0) n != 3')} end
    if (0) assert property (0); else assert property (n != 3);`;
  const library = 'package p; property same(v); v[1:0] == v[1:0]; endproperty endpackage';
  t.is(await verdicts(body, library), 'h h f3 h h h f4 f4');
});

test.serial('`$past` keeps a width and a sign, and starts from initial values or `x`', async (t) => {
  const body = `${COUNTER} wire signed [3:0] s = d; reg [3:0] kept = 0, words [0:3];
    function [3:0] twice(input [3:0] v); twice = v << 1; endfunction
    always @(posedge clk) begin if (a) kept <= d; words[0] <= d; end
    ${asserted(
      's < 0 |=> $past(s) < 0',
      "n == 7 |=> $past(n + 3'd1) == 0 && $past(n) + 1 == 8",
      'n == 0 |-> $past(n) == 0',
      '$past(d) == $past(d)',
      'a |=> always_same(kept, $past(d, 1, a)) [*3]',
      '##2 $past(words[n & 0]) == $past(d, 2) && twice($past(d)) == $past(d << 1)',
      '$countones(d) == 1 |-> $onehot(d) && $onehot0(d)',
    )}
    sequence always_same(x, y); x == y; endsequence`;
  t.is(await verdicts(body), 'h h f9 f1 h h h');
});

test.serial('an assumption about the past leaves the first step free', async (t) => {
  const body = `${CLOCKED} assume property ($stable(d)); assume property (a |=> b);
    ${asserted('d != 5', 'd == 5 |=> d == 5', 'a ##1 1 |-> b', 'b')}`;
  t.is(await verdicts(body), 'f1 h h f1');
});

test.serial('a gated clock counts only its own edges', async (t) => {
  const body = `${COUNTER} wire slow = clk | !a; reg q = 0; always @(posedge slow) q <= !q;
    ${asserted('@(posedge slow) q |=> !q && $past(q)', '@(posedge clk) q |=> !q', '@(posedge slow) q |=> s_eventually q')}`;
  t.is(await verdicts(body), 'h f3 f');
});

test.serial('in a clocked block, an attempt starts whenever the block gets there', async (t) => {
  const body = `reg [2:0] n = 0;
    if (1) always @(posedge clk) begin
      n <= n + 1;
      if (n == 2) ${asserted('##2 n == 4')} else ${asserted('##2 n != 5')}
      if (a) later: ${asserted('s_eventually n == 0')}
      case (n) 1: first: ${asserted('a |=> $past(a) && n == 2')} default: ${asserted('##1 n != 2')} endcase
    end`;
  t.is(await verdicts(body), 'h f6 h h h');
});

test.serial('in a clocked block, a property sees the values from before the edge', async (t) => {
  // IEEE 1800, clause 16.5.1.
  const block = (assertion) => design(`reg e = 0; always @(posedge clk) begin e = 1; ${assertion}; e = 0; end`);
  t.is((await check(block('assert property (e)'))).verdict, 'fails');
  t.is((await check(block('assert property (!e)'))).verdict, 'holds');
  t.is((await check(block('assert (e)'))).verdict, 'holds');
});

test.serial('actions are dropped, and an antecedent that never matches is warned of', async (t) => {
  const result = await check(
    design(`always_comb if (a) assert #0 (a) else $error("no"); else assert final (!a) $info("yes"); else begin $error; end
    assert #0 (a || b) else $fatal(1, "neither");
    never: assert property (@(posedge clk) a && !a |=> b) else $error("%d", $sampled(d));`),
  );
  t.is(letters(result), 'h h f1 h');
  t.regex(result.warnings.join(), /`never` holds only because its premise is never met/);
});

test.serial('the hardware has no assertions, whatever they say', async (t) => {
  const body = `${CLOCKED} property p; int v; (a, v = d) |=> accept_on (b) d == v; endproperty
    one: assert property (p) else count++; if (1) cover sequence (a [->2]);
    always @(posedge clk) assume property (a until b);`;
  t.is((await equiv(design(body), design(''))).verdict, 'holds');
});

test.serial('the rest is refused by name', async (t) => {
  const cases = [
    [asserted('a until b'), /`until` is not supported/],
    [asserted('first_match(a ##[1:2] b) |-> a'), /`first_match` is not/],
    [asserted('accept_on (a) b'), /`accept_on` is not/],
    [asserted('(a |-> b) or b'), /`or` between properties/],
    [asserted('not (a ##[1:$] b)'), /`not` of a weak sequence/],
    [asserted('a |=> @(negedge clk) b'), /several clocks/],
    [asserted('@(posedge clk iff a) b'), /`iff` in the clock/],
    [asserted('a |-> disable iff (rst) b'), /`disable iff` inside/],
    [asserted('$past(f(a))'), /`\$past` of a call/],
    [asserted('a ##d b'), /not a constant/],
    [asserted('a [*0:1]'), /matches no steps/],
    [`property p; a and (1 |=> p); endproperty ${asserted('p')}`, /`p` is recursive/],
    [`property p; int v; (a, v = d) |=> d == v; endproperty ${asserted('p')}`, /local variables/],
    [`sequence s; a ##1 b; endsequence ${asserted('s.triggered')}`, /`s.triggered` is not/],
    [`property p; a; endproperty if (1) begin wire a = 1; ${asserted('p')} end`, /`a` is declared again/],
    [`always @* ${asserted('a |=> b')}`, /just one edge/],
    [`always @(posedge clk) for (int i = 0; i < 2; i++) ${asserted('a |=> d[i]')}`, /in a loop/],
    ['clocking c @(posedge clk); assert property (a); endclocking', /cannot stand in a clocking block/],
    ['reg e; always @(posedge clk) assert (a) else e <= 1;', /can only print/],
  ];
  for (const [body, message] of cases) {
    const error = await t.throwsAsync(check(design(`${CLOCKED} ${body}`)), { message });
    t.is(error.location.line, 2);
  }
  await t.throwsAsync(check(design(asserted('a |=> b'))), { message: /has no clock/ });
});

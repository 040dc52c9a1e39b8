import test from 'ava';
import { equiv, refines } from 'elgot';
import { LIBERTY, MODELS, ringNetlist } from '../support/cells.js';
import { randomFrom, range } from '../support/random.js';

const verilog = (ports, body, others = '') => `${others}\nmodule top(${ports});\n${body}\nendmodule`;
const blif = (inputs, outputs, body) => `.model top\n.inputs ${inputs}\n.outputs ${outputs}\n${body}\n.end\n`;
const verdict = async (first, second, options) => (await equiv(first, second, { init: 'zero', ...options })).verdict;

/** Ends a module, and makes it more than a netlist. */
const FOR_YOSYS = 'localparam UNUSED = 0; endmodule';

async function refusal(t, design, options, pattern) {
  const error = await t.throwsAsync(equiv(design, design, options));
  t.regex(`${error.message}; ${error.hint}`, pattern);
  t.truthy(error.location);
}

test.serial('Liberty functions, flip-flops and clock gates', async (t) => {
  const ports = 'input clk, a, b, c, output y, z, q, qn, output g, h';
  const netlist = verilog(
    ports,
    `MIXED u0(.A(a), .B(b), .C(c), .Y(y)); NAND2 u1(.A(a), .B(1), .Y(z), .VDD(1'b1));
    INV u2(.A(clk), .Y(clkn)); DFFSR u3(.CKN(clkn), .D(a), .R(b), .S(c), .Q(q), .QN(qn));
    GATE u4(.CK(clk), .E(b), .G(first)); DFF u5(.CK(first), .D(a), .RN(1'b1), .Q(g));
    TESTGATE u6(.CK(first), .E(c), .T(g), .G(second)); DFF u7(.CK(second), .D(a), .RN(1'b1), .Q(h));`,
  );
  const rtl = (enable) =>
    verilog(
      ports,
      `reg s, t, u; assign y = (a ^ b) & c, z = !a, q = s, qn = !s | b & c, g = t, h = u;
      always @(posedge clk, posedge b, posedge c) if (c) s <= 1; else if (b) s <= 0; else s <= a;
      always @(posedge clk) begin if (b) t <= a; if (${enable}) u <= a; end`,
    );
  t.is(await verdict(rtl('b & (c | t)'), netlist, { cells: [LIBERTY] }), 'holds');
  t.is(await verdict(rtl('b & c'), netlist, { cells: [LIBERTY] }), 'fails');
});

test.serial('a large netlist means the same with Liberty, with Verilog models, and as Yosys reads it', async (t) => {
  const rtl = `module ring(input clk, rn, input [0:3] a, output [3:0] y); reg [11:0] q; integer i;
    always @(posedge clk, negedge rn)
      if (!rn) q <= 0; else for (i = 0; i < 12; i = i + 1) q[i] <= q[(i + 11) % 12] & a[i % 4] ^ a[(i + 1) % 4];
    assign y = { q[1:0], 2'h2 }; endmodule`;
  const netlist = ringNetlist(12);
  for (const library of [LIBERTY, MODELS]) t.is(await verdict(rtl, netlist, { cells: [library] }), 'holds');
  t.is(await verdict(netlist, netlist.replace('endmodule', FOR_YOSYS), { cells: [MODELS] }), 'holds');
  t.is(await verdict(rtl, netlist.replace('XOR2 c5', 'NAND2 c5'), { cells: [MODELS] }), 'fails');
});

test.serial('gates and flip-flops in a netlist mean what Yosys makes of them', async (t) => {
  const { pick, between, chance } = randomFrom(1);
  const operand = () => pick([`a[${between(1, 4)}]`, `q[${between(0, 7)}]`, `q[${between(0, 7)}]`, "1'h1"]);
  const expression = (depth) => {
    if (depth === 0) return operand();
    const [first, second, third] = range(3).map(() => expression(between(0, depth - 1)));
    const binary = `${first} ${pick(['&', '|', '^', '&&', '||'])} ${second}`;
    return pick([binary, binary, `${pick('~!')}(${binary})`, `${first} ? ${second} : ${third}`, `(a[2:3] == 1)`]);
  };
  const block = (bit) => {
    const load = () => `q[${bit}] <= ${expression(2)};`;
    const [event, reset] = chance(0.5)
      ? ['', '']
      : [', negedge rn', `if (rn == 0) q[${bit}] <= ${between(0, 1)}; else`];
    return `always @(posedge clk${event}) ${reset} if (${expression(1)}) ${load()} ${chance(0.5) ? `else ${load()}` : ''}`;
  };
  const gates = range(100).map((bit) => `assign y[${bit}] = ${expression(3)};`);
  const ports = 'input clk, rn, input [1:4] a, output [99:0] y, output reg [7:0] q';
  const netlist = verilog(ports, [...gates, ...range(8).map(block)].join('\n'));
  t.is(await verdict(netlist, netlist.replace('endmodule', FOR_YOSYS)), 'holds');
});

test.serial('a table gives `x` where no row matches', async (t) => {
  const table = 'primitive p(y, a, b); output y; input a, b; table 0 ? : 0; 1 1 : 1; endtable endprimitive';
  const ports = 'input a, b, output y, z';
  const partial = verilog(ports, "p (y, a, b), second(z, a, 1'bx);", table);
  t.is(await verdict(partial, verilog(ports, "assign y = a & (b | 1'bx), z = a & 1'bx;")), 'holds');
});

test.serial("a state table's latch may have its inverse as a second node", async (t) => {
  const design = (body) => verilog('input clk, e, d, output q', body);
  const netlist = design("PAIRGATE g(.CK(clk), .E(e), .G(gated)); DFF f(.CK(gated), .D(d), .RN(1'b1), .Q(q));");
  const rtl = (enable) => design(`reg s; assign q = s; always @(posedge clk) if (${enable}) s <= d;`);
  t.is(await verdict(rtl('e'), netlist, { cells: [LIBERTY] }), 'holds');
  t.is(await verdict(rtl('!e'), netlist, { cells: [LIBERTY] }), 'fails');
});

test.serial('tri-state gates, pulls and tie cells', async (t) => {
  const design = (body) => verilog('input a, e, output y', body);
  // IEEE 1800, table 28-5.
  const gates = { bufif0: "e ? 1'bz : a", bufif1: "e ? a : 1'bz", notif0: "e ? 1'bz : !a", notif1: "e ? !a : 1'bz" };
  for (const [gate, value] of Object.entries(gates))
    t.is(await verdict(design(`${gate} #1 g(y, a, e);`), design(`assign y = ${value};`)), 'holds');
  t.is(await verdict(design('notif0 (y, a, e);'), design('notif1 (y, a, e);')), 'fails');
  const ties = design('wire h, l, t; pullup (weak1) p(h); pulldown (l); TIE u(.Y(t)); assign y = h & t & a | l;');
  t.is(await verdict(ties, design('assign y = a;'), { cells: [LIBERTY] }), 'holds');
  await refusal(t, design('pullup (y); bufif1 (y, a, e);'), {}, /two drivers/);
  await refusal(t, design('tran (y, a);'), {}, /`tran` is not/);
  await refusal(t, design('OPEN u(.A(a), .Y(y));'), { cells: [LIBERTY] }, /`driver_type`/);
});

test.serial('cells under BLIF', async (t) => {
  const genlib = '# gates\nGATE nand2 2 Y=!(A*B); PIN * INV 1 9 1 0 1 0\nGATE one 0 Y=CONST1;';
  const gates = blif('a', 'y', '.gate one Y=t\n.gate nand2 A=a B=t Y=y');
  t.is(await verdict(gates, blif('a', 'y', '.names a y\n0 1'), { cells: [genlib] }), 'holds');
  const [library, yosys] = [
    '.gate INV A=clk Y=n\n.gate INV A=n Y=c\n.subckt DFF CK=c D=d RN=rn Q=q',
    '.subckt $_DFF_PN0_ C=clk D=d R=rn Q=q',
  ].map((body) => blif('clk d rn', 'q', body));
  for (const cells of [[LIBERTY], [MODELS]]) t.is(await verdict(library, yosys, { cells }), 'holds');

  const [word, falling] = ['.subckt $dff CLK=clk D=d Q=q', '.latch d q fe clk'].map((body) => blif('clk d', 'q', body));
  const inverted = blif('clk d', 'q', '.names clk n\n0 1\n.latch d q fe n');
  const guessed = await equiv(word, inverted);
  t.is(guessed.verdict, 'holds');
  t.regex(guessed.warnings.join(), /rising edge/);
  await t.throwsAsync(equiv(falling, inverted), { message: /edge/ });
  t.is(await verdict(word.replace('.end', '.param CLK_POLARITY 0\n.param WIDTH 1\n.end'), falling), 'holds');
  await refusal(t, blif('c d r', 'q', '.subckt $adff CLK=c D=d ARST=r Q=q'), {}, /ARST_VALUE.*-param/);
});

test.serial('an FPGA library', async (t) => {
  const table = blif('a b', 'y', '.names z\n.subckt SB_LUT4 I0=a I1=b I2=z I3=z O=y\n.param LUT_INIT 0000000000000010');
  t.is(await verdict(table, blif('a b', 'y', '.names a b y\n10 1'), { cells: ['ice40'] }), 'holds');
});

test.serial('what has no meaning is refused where it is used', async (t) => {
  const ports = 'input a, b, output y';
  const cells = [LIBERTY];
  await refusal(t, verilog(ports, 'INV u(.A(a), .Y(y));'), {}, /`INV` is not defined.*--cells/);
  await refusal(t, verilog(ports, 'INV u(a, y);'), { cells }, /by name/);
  await refusal(t, verilog(ports, 'RAM u(.A(a), .Q(y));'), { cells }, /`bus`/);
  await refusal(t, blif('a', 'y', '.gate INV A=a Y=y'), { cells: ['Dear reader'] }, /no cells/);
  const bothEdges = `primitive p(output reg q, input c, d);
    table (??) 0 : ? : 0; (??) 1 : ? : 1; ? * : ? : -; endtable endprimitive`;
  await refusal(t, verilog(ports, 'p u(y, a, b);', bothEdges), {}, /neither a latch nor a flip-flop/);
  await refusal(t, verilog(`${ports}, inout p`, 'assign y = p;'), {}, /`p` is `inout`/);
  await refusal(t, verilog(`${ports}, inout p`, 'assign y = a, p = b;'), {}, /`p` is `inout`/);
});

test.serial('clock gates that cannot glitch are enables, and other clocks are refused by name', async (t) => {
  const clocked = (lines, event, condition = '1') =>
    verilog(
      'input clk, e, d, output reg p, q',
      `reg l; wire g; ${lines} always @(posedge clk) p <= d; always @(${event}) if (${condition}) q <= !q;`,
    );
  const enabled = clocked('', 'posedge clk', 'e');
  t.is(await verdict(enabled, clocked('assign g = !e | clk;', 'posedge g')), 'holds');
  t.is(await verdict(enabled, clocked('assign g = e & !clk;', 'negedge g')), 'holds');
  t.is(await verdict(enabled, clocked('GATE u(clk, e, g);', 'posedge g'), { cells: [MODELS] }), 'holds');
  for (const glitching of ['assign g = clk & p;', 'always @* if (clk) l = e; assign g = clk & l;', 'assign g = p;'])
    await refusal(t, clocked(glitching, 'posedge g'), {}, /`g` is a derived clock|`p` is a derived clock/);
  await refusal(t, clocked('', 'posedge e'), {}, /several clocks: .*`e`/);
  const either = verilog('input a, b, output reg q', 'wire g = a | b; always @(posedge g) q <= !q;');
  await refusal(t, either, {}, /`g` is a derived clock/);
});

test.serial('black boxes are cut points, and must be the same on both sides', async (t) => {
  const box = 'module ram #(K = 0) (input [1:0] i, output o); event e; always @(e) fork join endmodule';
  const using = (input, overrides = '') => verilog('input a, b, output y', `ram ${overrides} u(${input}, y);`, box);
  const options = { blackBoxes: ['ram'] };
  const netlist = `${blif('a b', 'y', '.subckt ram i[1]=a i[0]=b o=y\n.cname u')}.model ram\n.inputs i[0] i[1]\n.outputs o\n.blackbox`;
  t.is(await verdict(using('{a, b}'), netlist, options), 'holds');
  t.is(await verdict(using('{b, a}'), netlist, options), 'fails');
  await t.throwsAsync(equiv(using('{a, b}'), using('{a, b}', '#(1)'), options), { message: /another value of `K`/ });
});

test.serial("`exdc` loosens only the specification's outputs", async (t) => {
  const specification = blif('a b', 'y z', '.names a y\n1 1\n.names y z\n1 1\n.exdc\n.names b y\n1 1');
  const design = (y, z) => blif('a b', 'y z', `.names a b y\n${y}\n.names a b z\n${z}`);
  const [exact, loose] = ['1- 1', '10 1'];
  t.is((await refines(design(loose, exact), specification, { exdc: true })).verdict, 'holds');
  t.is((await refines(design(loose, exact), specification)).verdict, 'fails');
  t.is((await refines(design(loose, loose), specification, { exdc: true })).verdict, 'fails');
  t.is((await refines(design('11 1', exact), specification, { exdc: true })).verdict, 'fails');
  await t.throwsAsync(equiv(specification, specification, { exdc: true }), { message: /`refines`/ });
});

// A small cell library of our own, as Liberty and as Verilog models, and netlists of any size that use it.

import { range } from './random.js';

const inputs = (names) => `pin (${names}) { direction : input; capacitance : 0.5 * unit }`;
const output = (name, value, more = '') => `pin (${name}) { direction : output; function : "${value}"; ${more} }`;

export const LIBERTY = {
  name: 'small.lib',
  text: `/* cell (COMMENTED) { */
library ("small") {
  lu_table_template (delay) { index_1 ("1, 2"); }
  cell (INV) { ${inputs('A')} ${output('Y', "A'", 'timing () { values ("1, 2", \\\n "3, 4"); }')} }
  cell ("NAND2") { pg_pin (VDD) { pg_type : primary_power; } ${inputs('A, B')} ${output('Y', '!(A B)')} }
  cell (XOR2) { ${inputs('A, B')} ${output('Y', "A'*B + A&!B")} }
  cell (MIXED) { ${inputs('A, B, C')} ${output('Y', 'A ^ B C | 0')} }
  cell (TIE) { ${output('Y', '1', 'driver_type : open_drain;')} }
  cell (OPEN) { ${inputs('A')} ${output('Y', 'A', 'driver_type : open_drain;')} }
  cell (TBUF) { ${inputs('A, E')} ${output('Y', 'A', 'three_state : "!E";')} }
  cell (DFF) {
    ff (IQ, IQN) { clocked_on : "CK"; next_state : "D"; clear : "!RN"; }
    ${inputs('CK, D, RN')} ${output('Q', 'IQ')}
    test_cell () { ff (IQ, IQN) { clocked_on : "D"; next_state : "CK"; } }
  }
  cell (DFFSR) {
    ff (S0, S1) { clocked_on : "!CKN"; next_state : "D"; clear : "R"; preset : "S";
      clear_preset_var1 : H; clear_preset_var2 : H; }
    ${inputs('CKN, D, R, S')} ${output('Q', 'S0')} ${output('QN', 'S1')}
  }
  cell (GATE) { latch (IQ, IQN) { enable : "!CK"; data_in : "E"; } ${inputs('CK, E')} ${output('G', 'CK & IQ')} }
  cell (TESTGATE) {
    statetable ("E T CK", "M") { table : "L L L : - : L, \\\n H - L : - : H, - H L : - : H, - - H : - : N"; }
    ${inputs('CK, E, T')}
    pin (M0) { direction : internal; internal_node : "M"; }
    pin (G) { direction : output; state_function : "CK * M0"; }
  }
  cell (PAIRGATE) {
    statetable ("CK E", "M MN") { table : "L L/H : - - : L/H H/L, H - : - - : N N"; }
    ${inputs('CK, E')}
    pin (MN) { direction : internal; internal_node : MN; }
    pin (G) { direction : output; state_function : "CK * !MN"; }
  }
  cell (RAM) { bus (A) { direction : input; } bus (Q) { pin (Q[1:0]) { direction : output; } } }
}`,
};

export const MODELS = {
  name: 'small.v',
  text: `primitive flop(q, d, ck, rn, notifier, power);
  output q; reg q; input d, ck, rn, notifier, power;
  table
    0 (01) ? ? 1 : ? : 0;  1 r 1 ? 1 : ? : 1;
    ? n ? ? 1 : ? : -;     * ? ? ? 1 : ? : -;
    ? ? 0 ? 1 : ? : 0;     ? ? p ? 1 : ? : -;
    ? ? ? * ? : ? : x;
  endtable
endprimitive
primitive hold(output reg q, input d, input g);
  table 01:?:0; 11:?:1; ?0:?:-; endtable
endprimitive
module INV(input A, output Y); not #0.1 (Y, A); specify (A => Y) = (1, 2); endspecify endmodule
module NAND2(input A, B, output Y, inout VDD); nand (Y, A, B); endmodule
module XOR2(input A, B, output Y); xor (Y, A, B); endmodule
module DFF(CK, D, RN, Q);
  input CK, D, RN; output Q; reg notifier; supply1 power;
  flop #1 (Q, lateD, lateCK, lateRN, notifier, power);
  specify
    $setuphold(posedge CK &&& (RN == 1), posedge D, 0:0:0, 0, notifier, , , lateCK, lateD);
    $setuphold(posedge CK, negedge D, 0, 0, notifier, , , lateCK, lateD);
    $recrem(posedge RN, posedge CK, 0, 0, notifier, , , lateRN, lateCK);
  endspecify
endmodule
module GATE(input CK, E, output G); hold kept(open, E, !CK); and (G, CK, open); endmodule`,
};

/** A ring of `stages` stages, with four cells in each. */
export function ringNetlist(stages) {
  const stage = (at) => {
    const before = `q[${(at + stages - 1) % stages}]`;
    return `wire n${at}, m${at}, \\d[${at}] ;
      NAND2 a${at} (.A(${before}), .B(a[${at % 4}]), .Y(n${at}));
      INV b${at} (.A(n${at}), .Y(m${at}));
      XOR2 c${at} (.A(m${at}), .B(a[${(at + 1) % 4}]), .Y(\\d[${at}] ));
      DFF \\q_reg[${at}]  (.CK(clk), .RN(rn), .D(\\d[${at}] ), .Q(q[${at}]));`;
  };
  return `module ring(clk, rn, a, y); input clk, rn; input [0:3] a; output [3:0] y; wire [${stages - 1}:0] q;
    ${range(stages).map(stage).join('\n')}
    assign y = { q[1:0], 2'h2 };
  endmodule`;
}

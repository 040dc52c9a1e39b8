// pump.v as cells of gates.lib, with one flip-flop for each state.
module pump (clk, rst_n, start, full, running, done);
  input clk, rst_n, start, full;
  output running, done;
  wire idle, n1, n2, n3, n4, n5, n6, n7, d0, d1, d2;

  INV   u1 (.A(start), .Y(n1));
  NAND2 u2 (.A(idle), .B(n1), .Y(n2));
  INV   u3 (.A(done), .Y(n3));
  NAND3 u4 (.A(rst_n), .B(n2), .C(n3), .Y(d0));
  INV   u5 (.A(full), .Y(n4));
  NAND3 u6 (.A(rst_n), .B(idle), .C(start), .Y(n5));
  NAND3 u7 (.A(rst_n), .B(running), .C(n4), .Y(n6));
  NAND2 u8 (.A(n5), .B(n6), .Y(d1));
  NAND3 u9 (.A(rst_n), .B(running), .C(full), .Y(n7));
  INV   u10 (.A(n7), .Y(d2));

  DFF \state_reg[0] (.CK(clk), .D(d0), .Q(idle));
  DFF \state_reg[1] (.CK(clk), .D(d1), .Q(running));
  DFF \state_reg[2] (.CK(clk), .D(d2), .Q(done));
endmodule

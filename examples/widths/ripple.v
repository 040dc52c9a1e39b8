// A chain of full adders.
module ripple #(parameter N = 8) (input [N-1:0] a, b, input cin, output [N-1:0] s, output cout);
  wire [N:0] carry;
  assign carry[0] = cin;
  for (genvar i = 0; i < N; i = i + 1) begin : slice
    assign s[i] = a[i] ^ b[i] ^ carry[i];
    assign carry[i+1] = a[i] & b[i] | (a[i] ^ b[i]) & carry[i];
  end
  assign cout = carry[N];
endmodule

// A carry skips each block of four bits that would only pass it on.
module carry_skip #(parameter N = 8) (input [N-1:0] a, b, input cin, output [N-1:0] s, output cout);
  wire [N/4:0] carry;
  assign carry[0] = cin;
  for (genvar i = 0; i < N / 4; i = i + 1) begin : block
    wire [3:0] x = a[4*i +: 4], y = b[4*i +: 4];
    wire rippled;
    assign {rippled, s[4*i +: 4]} = x + y + carry[i];
    assign carry[i+1] = &(x ^ y) ? carry[i] : rippled;
  end
  assign cout = carry[N/4];
endmodule

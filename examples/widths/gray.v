// To Gray code and back is the identity, and the codes of neighbours differ in one bit.
module gray #(parameter N = 8) (input [N-1:0] binary);
  wire [N-1:0] next = binary + 1'b1;
  wire [N-1:0] code = binary ^ (binary >> 1);
  wire [N-1:0] next_code = next ^ (next >> 1);
  wire [N-1:0] decoded = code ^ (decoded >> 1);
  always @* begin
    there_and_back: assert (decoded == binary);
    one_bit_changes: assert ($onehot(code ^ next_code));
  end
endmodule

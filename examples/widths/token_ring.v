// One token goes round, and only the station that has it is granted.
module token_ring #(parameter N = 4) (input clk, pass, input [N-1:0] request, output reg [N-1:0] grant = 0);
  reg [N-1:0] token = 1;
  always @(posedge clk) begin
    grant <= token & request;
    if (pass) token <= token << 1 | token >> N - 1;
  end
  always @* begin
    exclusive: assert ($onehot0(grant));
    never_lost: assert (|token);
  end
endmodule

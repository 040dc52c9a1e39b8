module priority_chain #(parameter N = 8) (input [N-1:0] request, output reg [N-1:0] grant);
  integer i;
  reg taken;
  always @* begin
    taken = 0;
    for (i = 0; i < N; i = i + 1) begin
      grant[i] = request[i] && !taken;
      taken = taken || request[i];
    end
  end
endmodule

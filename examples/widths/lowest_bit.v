// Negation inverts all the bits above the lowest 1, so only that one survives.
module lowest_bit #(parameter N = 8) (input [N-1:0] request, output [N-1:0] grant);
  assign grant = request & -request;
endmodule

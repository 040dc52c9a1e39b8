// Each block of four bits adds with a carry and without, and the real carry picks one result.
module carry_select #(parameter N = 8) (input [N-1:0] a, b, input cin, output reg [N-1:0] s, output reg cout);
  integer i;
  reg [4:0] low, high;
  always @* begin
    cout = cin;
    for (i = 0; i < N; i = i + 4) begin
      low = a[i +: 4] + b[i +: 4];
      high = a[i +: 4] + b[i +: 4] + 1'b1;
      {cout, s[i +: 4]} = cout ? high : low;
    end
  end
endmodule

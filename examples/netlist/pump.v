// Runs a pump from `start` until the tank is `full`, and then shows `done` for one step.
module pump (
    input  clk, rst_n, start, full,
    output running, done
);
  localparam IDLE = 2'd0, FILL = 2'd1, DONE = 2'd2;
  reg [1:0] state;

  always @(posedge clk)
    if (!rst_n) state <= IDLE;
    else
      case (state)
        IDLE: if (start) state <= FILL;
        FILL: if (full) state <= DONE;
        default: state <= IDLE;
      endcase

  assign running = state == FILL;
  assign done = state == DONE;
endmodule

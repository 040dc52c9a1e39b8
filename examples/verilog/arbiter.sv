// Two clients take turns at one resource. A client keeps it until it says `done`.
module arbiter (
  input  logic       clk, rst,
  input  logic [1:0] request,
  input  logic       done,
  output logic [1:0] grant = 0
);
  logic last = 0;

  always_ff @(posedge clk)
    if (rst) grant <= 0;
    else if (grant != 0) begin
      if (done) grant <= 0;
    end else if (request[!last]) begin
      grant <= 2'b01 << !last;
      last  <= !last;
    end else if (request[last]) grant <= 2'b01 << last;

  default clocking @(posedge clk); endclocking
  default disable iff (rst);

  property stays_until(signal, event_that_ends_it);
    signal && !event_that_ends_it |=> signal;
  endproperty

  finishes: assume property (grant != 0 |-> s_eventually done);
  exclusive: assert property ($onehot0(grant)) else $error("two grants");

  for (genvar i = 0; i < 2; i++) begin : client
    patient: assume property (stays_until(request[i], grant[i]));
    asked: assert property ($rose(grant[i]) |-> $past(request[i]));
    kept: assert property (stays_until(grant[i], done));
    served: assert property (request[i] |-> s_eventually grant[i]);
  end

  handover: cover property (grant[0] ##[1:2] grant[1]);
endmodule

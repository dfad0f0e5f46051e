// Stops an edge clock cleanly: STOP passes through four falling-edge stages.
`default_nettype none

module ECLKSYNCB (
    input  wire ECLKI,
    input  wire STOP,
    output wire ECLKO
);

  reg [3:0] stop_q = 0;
  always @(negedge ECLKI) stop_q <= {stop_q[2:0], STOP};
  assign ECLKO = ECLKI && !stop_q[3];

endmodule

`default_nettype wire

// The fabric's view of the test access port, whose state the bench drives (see bench/tap.c).
`default_nettype none

module JTAGG (
    output wire JTCK,
    output reg  JTDI = 1'b0,
    output wire JCE1,
    output wire JSHIFT,
    input  wire JTDO1,
    input  wire JTDO2
);

  wire tck, tdi, er1, capture, shift;
  reg tdo = 1'b0;

  assign JTCK   = tck;
  assign JCE1   = er1 && (capture || shift);
  assign JSHIFT = shift;

  always @(posedge tck) JTDI <= tdi;
  always @(negedge tck) tdo <= JTDO1;

endmodule

`default_nettype wire

// The bridge between the two sides' edge clocks. As nextpnr configures it, it passes CLK0.
`default_nettype none

module ECLKBRIDGECS (
    input  wire CLK0,
    input  wire SEL,
    output wire ECSOUT
);

  assign ECSOUT = CLK0;

endmodule

`default_nettype wire

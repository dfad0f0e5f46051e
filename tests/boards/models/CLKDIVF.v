// Halves an edge clock. The output rises on the second edge after the reset.
`default_nettype none

module CLKDIVF #(
    parameter DIV = "2.0"
) (
    input  wire CLKI,
    input  wire RST,
    input  wire ALIGNWD,
    output reg  CDIVX = 1'b0
);

  reg begun_q = 1'b0;

  always @(posedge CLKI or posedge RST) begin
    if (RST) {begun_q, CDIVX} <= 0;
    else {begun_q, CDIVX} <= {1'b1, begun_q && !CDIVX};
  end

endmodule

`default_nettype wire

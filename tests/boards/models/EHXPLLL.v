// A PLL, without its arithmetic: the bench works out the rates, and drives the three open wires.
`default_nettype none

module EHXPLLL #(
    parameter PLLRST_ENA = "DISABLED",
    parameter FEEDBK_PATH = "CLKOP",
    parameter CLKI_DIV = 1,
    parameter CLKFB_DIV = 1,
    parameter CLKOP_ENABLE = "ENABLED",
    parameter CLKOP_DIV = 8,
    parameter CLKOP_CPHASE = 0,
    parameter CLKOS2_ENABLE = "DISABLED",
    parameter CLKOS2_DIV = 8,
    parameter CLKOS2_CPHASE = 0,
    parameter CLKOS3_ENABLE = "DISABLED",
    parameter CLKOS3_DIV = 8,
    parameter CLKOS3_CPHASE = 0
) (
    input  wire CLKI,
    input  wire CLKFB,
    input  wire RST,
    input  wire STDBY,
    output wire CLKINTFB,
    output wire CLKOP,
    output wire CLKOS2,
    output wire LOCK
);

  wire main, auxiliary, disturbed;
  reg [6:0] settling_q = 0;

  always @(posedge CLKI) begin
    if (RST || disturbed) settling_q <= 0;
    else if (!LOCK) settling_q <= settling_q + 7'd1;
  end

  assign LOCK = settling_q[6];
  assign CLKOP = main && !RST;
  assign CLKOS2 = auxiliary && !RST;
  assign CLKINTFB = 1'b0;

endmodule

`default_nettype wire

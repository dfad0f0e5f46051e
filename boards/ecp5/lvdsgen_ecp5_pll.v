// A PLL whose VCO runs at clk_i x FEEDBACK / REFERENCE. The host rewrites the four dividers in the
// bitstream (host/board/pll.h); those given here set the timing constraints.
//
// The feedback is divided in a spare output, not in CLKFB_DIV, which would need that output to run
// at the VCO's rate: up to twice its rating.
`default_nettype none

module lvdsgen_ecp5_pll #(
    parameter REFERENCE = 1,
    parameter FEEDBACK = 24,
    parameter MAIN = 2,
    parameter AUXILIARY = 128
) (
    input  wire clk_i,
    input  wire rst_i,
    output wire main_clk_o,       // the one with a dedicated path to the edge clocks
    output wire auxiliary_clk_o,
    output wire locked_o
);

  wire feedback;

  // Without these attributes the charge pump and the loop filter are set to zero.
  /* verilator lint_off PINMISSING */
  (* ICP_CURRENT = "12", LPF_RESISTOR = "8" *)
  (* MFG_ENABLE_FILTEROPAMP = "1", MFG_GMCREF_SEL = "2" *)
  EHXPLLL #(
      .PLLRST_ENA   ("ENABLED"),
      .FEEDBK_PATH  ("INT_OS3"),
      .CLKI_DIV     (REFERENCE),
      .CLKFB_DIV    (1),
      .CLKOP_ENABLE ("ENABLED"),
      .CLKOP_DIV    (MAIN),
      .CLKOP_CPHASE (MAIN - 1),
      .CLKOS2_ENABLE("ENABLED"),
      .CLKOS2_DIV   (AUXILIARY),
      .CLKOS2_CPHASE(AUXILIARY - 1),
      .CLKOS3_ENABLE("ENABLED"),
      .CLKOS3_DIV   (FEEDBACK),
      .CLKOS3_CPHASE(FEEDBACK - 1)
  ) pll (
      .CLKI    (clk_i),
      .RST     (rst_i),
      .STDBY   (1'b0),
      .CLKINTFB(feedback),
      .CLKFB   (feedback),
      .CLKOP   (main_clk_o),
      .CLKOS2  (auxiliary_clk_o),
      .LOCK    (locked_o)
  );
  /* verilator lint_on PINMISSING */

endmodule

`default_nettype wire

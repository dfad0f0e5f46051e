// One strobe a bit. It adds up a phase, because 25 MHz is no multiple of 3 Mbaud.
`default_nettype none

module lvdsgen_baud #(
    parameter CLOCK_HZ = 25000000,
    parameter BAUD = 3000000
) (
    input  wire clk_i,
    input  wire hold_i,   // the first strobe comes half a bit after the clock before this falls
    output wire strobe_o
);

  generate
    if (CLOCK_HZ < 8 * BAUD) begin : g_check
      lvdsgen_error_a_bit_must_last_8_clocks_or_more stop ();
    end
  endgenerate

  localparam [31:0] STEP = (BAUD / 100 * 4096 + CLOCK_HZ / 200) / (CLOCK_HZ / 100);

  reg  [11:0] phase_q = 0;
  wire [12:0] sum = {1'b0, phase_q} + STEP[12:0];

  assign strobe_o = sum[12] && !hold_i;

  always @(posedge clk_i) phase_q <= hold_i ? 12'h800 + STEP[11:0] : sum[11:0];

endmodule

`default_nettype wire

// A one-clock pulse from another domain. Pulses must be at least two receiving clocks apart.
`default_nettype none

module lvdsgen_sync_pulse (
    input wire from_clk_i,
    input wire from_pulse_i,

    input  wire to_clk_i,
    output wire to_pulse_o
);

  reg from_toggle_q = 1'b0;
  always @(posedge from_clk_i) if (from_pulse_i) from_toggle_q <= !from_toggle_q;

  wire to_toggle;
  lvdsgen_sync toggle (
      .clk_i  (to_clk_i),
      .level_i(from_toggle_q),
      .level_o(to_toggle)
  );

  reg to_seen_q = 1'b0;
  always @(posedge to_clk_i) to_seen_q <= to_toggle;
  assign to_pulse_o = to_toggle != to_seen_q;

endmodule

`default_nettype wire

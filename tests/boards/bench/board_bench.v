// A board's top, with the open wires of the primitives' models brought out. JTAG_LINK selects the
// evaluation board; without it this is the ULX3S.
`default_nettype none
`include "lvdsgen_signals.vh"

module board_bench (
    input wire       osc_i,
    input wire       edge_clk_i,
    input wire       word_clk_i,
    input wire [1:0] unlock_i,    // of the first PLL, and the second
    input wire       lamp_ok_i,

    input  wire       rx_i,
    output wire       tx_o,
    input  wire [4:0] jtag_i,  // as enum model_jtag
    output wire       tdo_o,

    output wire [23:0] pairs_o,
    output wire [31:0] pins_o,              // as enum lg_pin
    output reg  [31:0] skipped_ticks_o = 0,
    output reg  [31:0] bus_writes_o = 0
);

  wire [`LG_SIGNALS-1:0] signal;

`ifdef JTAG_LINK
  localparam PAIRS = 24;
  lvdsgen_ecp5_evn #(
      .TICK_CLOCKS(120),
      .WINDOW_BITS(11)
  ) board (
      .osc_i    (osc_i),
      .pair_o   (pairs_o),
      .signal_o (signal),
      .lamp_ok_i(lamp_ok_i)
  );
  assign {board.link.tap.shift, board.link.tap.capture, board.link.tap.er1} = jtag_i[4:2];
  assign {board.link.tap.tdi, board.link.tap.tck} = jtag_i[1:0];
  assign tdo_o = board.link.tap.tdo;
  assign tx_o = 1'b1;
`else
  localparam PAIRS = 14;
  lvdsgen_ulx3s #(
      .TICK_CLOCKS(250),
      .WINDOW_BITS(12)
  ) board (
      .osc_i    (osc_i),
      .rx_i     (rx_i),
      .tx_o     (tx_o),
      .pair_o   (pairs_o[PAIRS-1:0]),
      .signal_o (signal),
      .lamp_ok_i(lamp_ok_i)
  );
  assign pairs_o[23:PAIRS] = 0;
  assign tdo_o = 1'b0;
`endif

  // Nothing but the second PLL's lock counter sees the link, so any clock will do for it.
  assign board.fpga.clocks.first.pll.main = osc_i;
  assign board.fpga.clocks.first.pll.auxiliary = 1'b0;
  assign board.fpga.clocks.first.pll.disturbed = unlock_i[0];
  assign board.fpga.clocks.second.pll.main = edge_clk_i;
  assign board.fpga.clocks.second.pll.auxiliary = word_clk_i;
  assign board.fpga.clocks.second.pll.disturbed = unlock_i[1];

  wire [PAIRS-1:0] floating;

  genvar n;
  generate
    for (n = 0; n < PAIRS; n = n + 1) begin : g_pair
      assign board.fpga.g_pair[n].pair.gear.upset = !board.fpga.clocks.second_locked;
      assign floating[n] = board.fpga.g_pair[n].pair.driver.T;
    end
  endgenerate

  // The outputs are in the order of enum lg_pin, which has DRIVEN after SUPPLY.
  assign pins_o = {{31 - `LG_SIGNALS{1'b0}}, signal[`LG_SIGNALS-1:1], !(&floating), signal[0]};

  // A tick stands for a millisecond, unless the core is only waiting for the video to catch up:
  // that is sent at its true rate.
  wire skips = board.fpga.core.ctl_waiting_o || !board.fpga.core.ctl_settling_o;

  always @(posedge osc_i) begin
    if (board.fpga.ctl_tick && skips) skipped_ticks_o <= skipped_ticks_o + 1;
    if (board.fpga.core.write) bus_writes_o <= bus_writes_o + 1;
  end

endmodule

`default_nettype wire

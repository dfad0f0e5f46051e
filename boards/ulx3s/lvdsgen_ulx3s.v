// Radiona's ULX3S, with any of its FPGAs: the tables are sized for the smallest.
`default_nettype none
`include "lvdsgen_signals.vh"

module lvdsgen_ulx3s #(
    parameter TICK_CLOCKS = 25000,  // a simulation shortens these two
    parameter WINDOW_BITS = 16
) (
    input wire osc_i,

    input  wire rx_i,
    output wire tx_o,

    output wire [           13:0] pair_o,
    output wire [`LG_SIGNALS-1:0] signal_o,
    input  wire                   lamp_ok_i
);

  localparam OSC_HZ = 25000000;

  wire [7:0] rx_byte, tx_byte;
  wire rx_valid, tx_valid, tx_ready;

  lvdsgen_uart #(
      .CLOCK_HZ(OSC_HZ),
      .BAUD(3000000)
  ) link (
      .clk_i     (osc_i),
      .rx_i      (rx_i),
      .tx_o      (tx_o),
      .rx_byte_o (rx_byte),
      .rx_valid_o(rx_valid),
      .tx_byte_i (tx_byte),
      .tx_valid_i(tx_valid),
      .tx_ready_o(tx_ready)
  );

  // 25 MHz x 26 / 5 / 5 x 24 = 624 Mb/s
  lvdsgen_ecp5 #(
      .BOARD_ID        (2),
      .CONTROL_HZ      (OSC_HZ),
      .TICK_CLOCKS     (TICK_CLOCKS),
      .WINDOW_BITS     (WINDOW_BITS),
      .PORTS           (2),
      .PAIRS           (14),
      .INDEX_BITS      (11),
      .ENTRY_BITS      (21),
      .CELL_BITS       (12),
      .FIRST_FEEDBACK  (26),
      .FIRST_LINK      (5),
      .SECOND_REFERENCE(5),
      .SECOND_FEEDBACK (24)
  ) fpga (
      .ctl_clk_i     (osc_i),
      .ctl_rx_byte_i (rx_byte),
      .ctl_rx_valid_i(rx_valid),
      .ctl_tx_byte_o (tx_byte),
      .ctl_tx_valid_o(tx_valid),
      .ctl_tx_ready_i(tx_ready),
      .pair_o        (pair_o),
      .signal_o      (signal_o),
      .lamp_ok_i     (lamp_ok_i)
  );

endmodule

`default_nettype wire

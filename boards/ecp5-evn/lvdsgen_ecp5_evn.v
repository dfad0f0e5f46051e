// Lattice's ECP5 evaluation board. Its UART needs soldering, so the link is user JTAG.
`default_nettype none
`include "lvdsgen_signals.vh"

module lvdsgen_ecp5_evn #(
    parameter TICK_CLOCKS = 12000,  // a simulation shortens these two
    parameter WINDOW_BITS = 16
) (
    input wire osc_i,

    output wire [           23:0] pair_o,
    output wire [`LG_SIGNALS-1:0] signal_o,
    input  wire                   lamp_ok_i
);

  localparam OSC_HZ = 12000000;

  wire [7:0] rx_byte, tx_byte;
  wire rx_valid, tx_valid, tx_ready;

  lvdsgen_ecp5_jtag link (
      .clk_i     (osc_i),
      .rx_byte_o (rx_byte),
      .rx_valid_o(rx_valid),
      .tx_byte_i (tx_byte),
      .tx_valid_i(tx_valid),
      .tx_ready_o(tx_ready)
  );

  // 12 MHz x 50 / 3 x 4 = 800 Mb/s
  lvdsgen_ecp5 #(
      .BOARD_ID        (1),
      .CONTROL_HZ      (OSC_HZ),
      .TICK_CLOCKS     (TICK_CLOCKS),
      .WINDOW_BITS     (WINDOW_BITS),
      .PORTS           (4),
      .PAIRS           (24),
      .INDEX_BITS      (12),
      .ENTRY_BITS      (24),
      .CELL_BITS       (13),
      .FIRST_FEEDBACK  (50),
      .FIRST_LINK      (3),
      .SECOND_REFERENCE(1),
      .SECOND_FEEDBACK (4)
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

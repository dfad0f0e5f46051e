// The core on an ECP5, with its clocks and output cells. A board adds the link, and the pins.
`default_nettype none
`include "lvdsgen_signals.vh"

module lvdsgen_ecp5 #(
    parameter BOARD_ID = 0,
    parameter CONTROL_HZ = 25000000,
    parameter TICK_CLOCKS = CONTROL_HZ / 1000,
    parameter WINDOW_BITS = 16,
    parameter PORTS = 2,
    parameter PAIRS = 14,
    parameter INDEX_BITS = 11,
    parameter ENTRY_BITS = 21,
    parameter CELL_BITS = 12,

    // The dividers of the board's top rate, from which nextpnr derives its constraints.
    parameter FIRST_FEEDBACK = 26,
    parameter FIRST_LINK = 5,
    parameter SECOND_REFERENCE = 5,
    parameter SECOND_FEEDBACK = 24
) (
    input wire ctl_clk_i,

    input  wire [7:0] ctl_rx_byte_i,
    input  wire       ctl_rx_valid_i,  // a byte that comes while a request is in hand is lost
    output wire [7:0] ctl_tx_byte_o,
    output wire       ctl_tx_valid_o,
    input  wire       ctl_tx_ready_i,

    output wire [      PAIRS-1:0] pair_o,
    output wire [`LG_SIGNALS-1:0] signal_o,
    input  wire                   lamp_ok_i
);

  wire ctl_rst, ctl_tick, ctl_started, gear_rst, word_clk, edge_clk, ser_clk, drive;
  wire [4*PAIRS-1:0] ser_slots;

  lvdsgen_timebase #(
      .TICK_CLOCKS(TICK_CLOCKS)
  ) timebase (
      .clk_i (ctl_clk_i),
      .rst_o (ctl_rst),
      .tick_o(ctl_tick)
  );

  lvdsgen_ecp5_clocks #(
      .FIRST_FEEDBACK  (FIRST_FEEDBACK),
      .FIRST_LINK      (FIRST_LINK),
      .SECOND_REFERENCE(SECOND_REFERENCE),
      .SECOND_FEEDBACK (SECOND_FEEDBACK)
  ) clocks (
      .ctl_clk_i     (ctl_clk_i),
      .ctl_tick_i    (ctl_tick),
      .word_clk_o    (word_clk),
      .edge_clk_o    (edge_clk),
      .ser_clk_o     (ser_clk),
      .ctl_gear_rst_o(gear_rst),
      .ctl_started_o (ctl_started)
  );

  /* verilator lint_off PINCONNECTEMPTY */
  lvdsgen_core #(
      .BOARD_ID       (BOARD_ID),
      .CONTROL_HZ     (CONTROL_HZ),
      .WINDOW_BITS    (WINDOW_BITS),
      .PORTS          (PORTS),
      .PAIRS          (PAIRS),
      .GEARBOX_READERS(PAIRS),
      .INDEX_BITS     (INDEX_BITS),
      .ENTRY_BITS     (ENTRY_BITS),
      .CELL_BITS      (CELL_BITS)
  ) core (
      .ctl_clk_i     (ctl_clk_i),
      .ctl_rst_i     (ctl_rst),
      .ctl_tick_i    (ctl_tick),
      .ctl_rx_byte_i (ctl_rx_byte_i),
      .ctl_rx_valid_i(ctl_rx_valid_i),
      .ctl_rx_ready_o(),
      .ctl_tx_byte_o (ctl_tx_byte_o),
      .ctl_tx_valid_o(ctl_tx_valid_o),
      .ctl_tx_ready_i(ctl_tx_ready_i),
      .ctl_settling_o(),
      .ctl_waiting_o (),
      .word_clk_i    (word_clk),
      .ser_clk_i     (ser_clk),
      .locked_i      (ctl_started),
      .ser_slots_o   (ser_slots),
      .drive_o       (drive),
      .supply_o      (signal_o[`LG_SIGNAL_SUPPLY]),
      .map_select_o  (signal_o[`LG_SIGNAL_MAP_SELECT]),
      .bit_select_o  (signal_o[`LG_SIGNAL_BIT_SELECT]),
      .inverter_o    (signal_o[`LG_SIGNAL_INVERTER]),
      .pwm_o         (signal_o[`LG_SIGNAL_PWM]),
      .lamp_o        (signal_o[`LG_SIGNAL_LAMP]),
      .lamp_ok_i     (lamp_ok_i),
      .trigger_o     (signal_o[`LG_SIGNAL_TRIGGER]),
      .vgl_o         (signal_o[`LG_SIGNAL_VGL]),
      .vdd_o         (signal_o[`LG_SIGNAL_VDD]),
      .vgh_o         (signal_o[`LG_SIGNAL_VGH]),
      .soe_o         (signal_o[`LG_SIGNAL_SOE]),
      .pol_o         (signal_o[`LG_SIGNAL_POL]),
      .gsp_o         (signal_o[`LG_SIGNAL_GSP]),
      .h_conv_o      (signal_o[`LG_SIGNAL_H_CONV]),
      .opt_n_o       (signal_o[`LG_SIGNAL_OPT_N]),
      .vst_o         (signal_o[`LG_SIGNAL_VST]),
      .gclk_o        (signal_o[`LG_SIGNAL_GCLK6:`LG_SIGNAL_GCLK1]),
      .vgh_odd_o     (signal_o[`LG_SIGNAL_VGH_ODD]),
      .vgh_even_o    (signal_o[`LG_SIGNAL_VGH_EVEN]),
      .vgi_p_o       (signal_o[`LG_SIGNAL_VGI_P]),
      .vgi_n_o       (signal_o[`LG_SIGNAL_VGI_N]),
      .flk_o         (signal_o[`LG_SIGNAL_FLK]),
      .mini_o        ()
  );
  /* verilator lint_on PINCONNECTEMPTY */

  genvar n;
  generate
    for (n = 0; n < PAIRS; n = n + 1) begin : g_pair
      // The cells lie all round the chip: this gives the way there a clock of its own.
      reg [3:0] ser_bits_q = 0;
      integer slot;
      always @(posedge ser_clk) begin
        for (slot = 0; slot < 4; slot = slot + 1) ser_bits_q[slot] <= ser_slots[PAIRS*slot+n];
      end

      lvdsgen_ecp5_pair pair (
          .edge_clk_i(edge_clk),
          .ser_clk_i (ser_clk),
          .gear_rst_i(gear_rst),
          .ser_bits_i(ser_bits_q),
          .drive_i   (drive),
          .pad_o     (pair_o[n])
      );
    end
  endgenerate

endmodule

`default_nettype wire

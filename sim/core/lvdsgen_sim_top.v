// The core at its full size, with its slow pins gathered into the word of sim/panel/pins.h.
`default_nettype none

module lvdsgen_sim_top (
    // Each change of one of these makes a whole pulse of its clock, in one evaluation.
    input wire ctl_step_i,
    input wire word_step_i,
    input wire ser_step_i,

    // Taken at the control clock's next edge: registered, they cost no time between its edges.
    input wire rst_i,
    input wire tick_i,
    input wire locked_i,
    input wire lamp_ok_i,

    input  wire [7:0] rx_byte_i,
    input  wire       rx_valid_i,
    output wire       rx_ready_o,
    output wire [7:0] tx_byte_o,
    output wire       tx_valid_o,

    output wire        settling_o,
    output wire        waiting_o,
    output wire [95:0] slots_o,
    output wire [31:0] pins_o
);

  reg ctl_step_q = 1'b0, word_step_q = 1'b0, ser_step_q = 1'b0;
  wire ctl_clk = ctl_step_i ^ ctl_step_q;
  wire word_clk = word_step_i ^ word_step_q;
  wire ser_clk = ser_step_i ^ ser_step_q;

  always @(posedge ctl_clk) ctl_step_q <= !ctl_step_q;
  always @(posedge word_clk) word_step_q <= !word_step_q;
  always @(posedge ser_clk) ser_step_q <= !ser_step_q;

  reg rst_q = 1'b1, tick_q = 1'b0, rx_valid_q = 1'b0;
  reg [7:0] rx_byte_q;
  wire rx_ready;

  assign rx_ready_o = rx_ready || !rx_valid_q;

  always @(posedge ctl_clk) begin
    rst_q  <= rst_i;
    tick_q <= tick_i;
    if (rx_ready_o) {rx_valid_q, rx_byte_q} <= {rx_valid_i, rx_byte_i};
  end

  // No panel sees this one. It changes as a frame 0 begins, so that a test knows what to expect.
  reg restart_q = 1'b0;
  always @(posedge word_clk) begin
    if (core.video.new_frame_o && core.video.restart) restart_q <= !restart_q;
  end
  assign pins_o[31:28] = {restart_q, 3'd0};

  /* verilator lint_off PINCONNECTEMPTY */
  lvdsgen_core #(
      .CONTROL_HZ(12000000)
  ) core (
      .ctl_clk_i     (ctl_clk),
      .ctl_rst_i     (rst_q),
      .ctl_tick_i    (tick_q),
      .ctl_rx_byte_i (rx_byte_q),
      .ctl_rx_valid_i(rx_valid_q),
      .ctl_rx_ready_o(rx_ready),
      .ctl_tx_byte_o (tx_byte_o),
      .ctl_tx_valid_o(tx_valid_o),
      .ctl_tx_ready_i(1'b1),
      .ctl_settling_o(settling_o),
      .ctl_waiting_o (waiting_o),
      .word_clk_i    (word_clk),
      .ser_clk_i     (ser_clk),
      .locked_i      (locked_i),
      .lamp_ok_i     (lamp_ok_i),
      .ser_slots_o   (slots_o),
      .supply_o      (pins_o[0]),
      .drive_o       (pins_o[1]),
      .map_select_o  (pins_o[2]),
      .bit_select_o  (pins_o[3]),
      .inverter_o    (pins_o[4]),
      .pwm_o         (pins_o[5]),
      .lamp_o        (pins_o[6]),
      .trigger_o     (pins_o[7]),
      .vgl_o         (pins_o[8]),
      .vdd_o         (pins_o[9]),
      .vgh_o         (pins_o[10]),
      .soe_o         (pins_o[11]),
      .pol_o         (pins_o[12]),
      .gsp_o         (pins_o[13]),
      .h_conv_o      (pins_o[14]),
      .opt_n_o       (pins_o[15]),
      .vst_o         (pins_o[16]),
      .gclk_o        (pins_o[22:17]),
      .vgh_odd_o     (pins_o[23]),
      .vgh_even_o    (pins_o[24]),
      .vgi_p_o       (pins_o[25]),
      .vgi_n_o       (pins_o[26]),
      .flk_o         (pins_o[27]),
      .mini_o        ()
  );
  /* verilator lint_on PINCONNECTEMPTY */

endmodule

`default_nettype wire

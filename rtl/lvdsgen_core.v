// lvdsgen without its board: bytes from the host in, a panel's signals out. It has three clocks.
// The control clock never stops. The word and serial clocks come from one VCO, with 7 or 8 bits
// to a word and 4 to a serial clock.
`default_nettype none
`include "lvdsgen_registers.vh"

module lvdsgen_core #(
    parameter BOARD_ID = 0,
    parameter CONTROL_HZ = 25000000,
    parameter WINDOW_BITS = 12,  // the clocks are measured over 2^this control clocks
    parameter PORTS = 4,
    parameter PAIRS = 24,
    parameter GEARBOX_READERS = 1,  // more of them, up to PAIRS, ease the serial clock's timing
    parameter INDEX_BITS = 12,  // these three size the tables: see CAPACITY in registers.toml
    parameter ENTRY_BITS = 24,
    parameter CELL_BITS = 22
) (
    input wire ctl_clk_i,
    input wire ctl_rst_i,
    input wire ctl_tick_i,  // one clock in each millisecond

    input  wire [7:0] ctl_rx_byte_i,
    input  wire       ctl_rx_valid_i,
    output wire       ctl_rx_ready_o,
    output wire [7:0] ctl_tx_byte_o,
    output wire       ctl_tx_valid_o,
    input  wire       ctl_tx_ready_i,

    // For a simulator that skips time: it must not while settling, and owes ticks while waiting.
    output wire ctl_settling_o,
    output wire ctl_waiting_o,

    input wire word_clk_i,
    input wire ser_clk_i,
    input wire locked_i,    // both clocks are locked and started; from any clock domain

    // Bit PAIRS x n + pair is the nth of the pair's next four bits.
    output wire [4*PAIRS-1:0] ser_slots_o,
    output wire               drive_o,      // low floats the pairs

    // All of these are low until the supply is on.
    output wire       supply_o,
    output wire       map_select_o,
    output wire       bit_select_o,
    output wire       inverter_o,
    output wire       pwm_o,
    output wire       lamp_o,
    input  wire       lamp_ok_i,
    output wire       trigger_o,
    output wire       vgl_o,
    output wire       vdd_o,
    output wire       vgh_o,
    output wire       soe_o,
    output wire       pol_o,
    output wire       gsp_o,
    output wire       h_conv_o,
    output wire       opt_n_o,
    output wire       vst_o,
    output wire [5:0] gclk_o,
    output wire       vgh_odd_o,
    output wire       vgh_even_o,
    output wire       vgi_p_o,
    output wire       vgi_n_o,
    output wire       flk_o,

    output wire mini_o  // the interface, for a board that shares pins; it changes only while off
);

  generate
    if (PORTS < 2 || PORTS > 4 || PAIRS < 14 || PAIRS < 6 * PORTS || PAIRS > 24) begin : g_check
      lvdsgen_error_PORTS_must_be_2_to_4_and_PAIRS_enough_for_them_and_14_to_24 stop ();
    end
    if (INDEX_BITS > 12 || CELL_BITS > 22 || CELL_BITS > ENTRY_BITS || ENTRY_BITS > 31)
    begin : g_check_tables
      lvdsgen_error_a_table_is_too_large_or_its_entries_too_narrow stop ();
    end
  endgenerate

  // The link and the registers

  wire [7:0] region;
  wire [23:0] index;
  wire [31:0] write_data, read_data;
  wire write, read, commit, commit_pending, committed;

  lvdsgen_link #(
      .INDEX_BITS(INDEX_BITS),
      .CELL_BITS (CELL_BITS)
  ) link (
      .clk_i           (ctl_clk_i),
      .rst_i           (ctl_rst_i),
      .rx_byte_i       (ctl_rx_byte_i),
      .rx_valid_i      (ctl_rx_valid_i),
      .rx_ready_o      (ctl_rx_ready_o),
      .tx_byte_o       (ctl_tx_byte_o),
      .tx_valid_o      (ctl_tx_valid_o),
      .tx_ready_i      (ctl_tx_ready_i),
      .commit_pending_i(commit_pending),
      .region_o        (region),
      .index_o         (index),
      .write_o         (write),
      .write_data_o    (write_data),
      .read_o          (read),
      .read_data_i     (read_data)
  );

  reg [`LG_INFO_WIDTH-1:0] info;
  /* verilator lint_off UNUSEDSIGNAL */
  wire [`LG_CONTROL_WIDTH-1:0] control;
  /* verilator lint_on UNUSEDSIGNAL */
  wire [`LG_POWER_WIDTH-1:0] power_registers;
  wire [`LG_SETTINGS_WIDTH-1:0] staged, word_settings;
  reg [`LG_SETTINGS_WIDTH-1:0] settings_q;
  wire word_settings_ready, word_settings_new;

  lvdsgen_registers registers (
      .clk_i       (ctl_clk_i),
      .rst_i       (ctl_rst_i),
      .index_i     (index[6:0]),
      .write_i     (write && region == `LG_REGION_REGISTERS),
      .write_data_i(write_data),
      .read_i      (read),
      .read_data_o (read_data),
      .info_i      (info),
      .control_o   (control),
      .power_o     (power_registers),
      .settings_o  (staged),
      .commit_o    (commit)
  );

  // Each domain has a copy of the settings in effect; synthesis keeps only the bits that it uses.
  lvdsgen_sync_group #(
      .WIDTH(`LG_SETTINGS_WIDTH)
  ) settings_crossing (
      .from_clk_i  (ctl_clk_i),
      .from_rst_i  (ctl_rst_i),
      .from_value_i(staged),
      .from_send_i (commit),
      .from_busy_o (commit_pending),
      .from_taken_o(committed),
      .to_clk_i    (word_clk_i),
      .to_ready_i  (word_settings_ready),
      .to_value_o  (word_settings),
      .to_taken_o  (word_settings_new)
  );

  always @(posedge ctl_clk_i) begin
    if (ctl_rst_i) settings_q <= 0;
    else if (committed) settings_q <= staged;
  end

  // Power

  wire [23:0] word_cycles, ser_cycles;
  wire seven_ok, eight_ok;

  lvdsgen_clock_monitor #(
      .WINDOW_BITS(WINDOW_BITS)
  ) clock_monitor (
      .clk_i        (ctl_clk_i),
      .rst_i        (ctl_rst_i),
      .word_clk_i   (word_clk_i),
      .ser_clk_i    (ser_clk_i),
      .locked_i     (locked_i),
      .word_cycles_o(word_cycles),
      .ser_cycles_o (ser_cycles),
      .seven_ok_o   (seven_ok),
      .eight_ok_o   (eight_ok)
  );

  wire [`LG_POWER_WIDTH-1:0] rules;
  wire clock_ok, clock_fault, lamp_failed, lamp_fault, clamped, new_frame;
  wire options, data, bias, scan, gate_permit, pwm_enable, pictured, biased, scanning;
  wire power_waiting, power_settling, backlight_waiting, backlight_settling;

  lvdsgen_power_sequencer sequencer (
      .clk_i        (ctl_clk_i),
      .rst_i        (ctl_rst_i),
      .tick_i       (ctl_tick_i),
      .on_i         (control[`LG_POWER_ON]),
      .registers_i  (power_registers),
      .rules_o      (rules),
      .seven_ok_i   (seven_ok),
      .eight_ok_i   (eight_ok),
      .clock_ok_o   (clock_ok),
      .clock_fault_o(clock_fault),
      .lamp_failed_i(lamp_failed),
      .lamp_fault_o (lamp_fault),
      .pictured_i   (pictured),
      .biased_i     (biased),
      .scanning_i   (scanning),
      .supply_o     (supply_o),
      .drive_o      (drive_o),
      .options_o    (options),
      .data_o       (data),
      .vgl_o        (vgl_o),
      .vdd_o        (vdd_o),
      .vgh_o        (vgh_o),
      .bias_o       (bias),
      .scan_o       (scan),
      .gate_permit_o(gate_permit),
      .inverter_o   (inverter_o),
      .pwm_o        (pwm_enable),
      .lamp_o       (lamp_o),
      .waiting_o    (power_waiting),
      .settling_o   (power_settling)
  );

  lvdsgen_backlight backlight (
      .clk_i        (ctl_clk_i),
      .rst_i        (ctl_rst_i),
      .tick_i       (ctl_tick_i),
      .rules_i      (rules),
      .settings_i   (settings_q),
      .new_frame_i  (new_frame),
      .enable_i     (pwm_enable),
      .lit_i        (lamp_o),
      .lamp_ok_i    (lamp_ok_i),
      .lamp_failed_o(lamp_failed),
      .pwm_o        (pwm_o),
      .clamped_o    (clamped),
      .waiting_o    (backlight_waiting),
      .settling_o   (backlight_settling)
  );

  assign ctl_waiting_o  = power_waiting || backlight_waiting;
  assign ctl_settling_o = power_settling || backlight_settling || commit_pending;

  // Video

  wire word_mini, word_run, word_bias, word_scan, word_pictured, word_scanning, word_new_frame;

  lvdsgen_sync #(
      .WIDTH(4)
  ) requests (
      .clk_i  (word_clk_i),
      .level_i({mini_o, data, bias, scan}),
      .level_o({word_mini, word_run, word_bias, word_scan})
  );

  lvdsgen_sync #(
      .WIDTH(3)
  ) answers (
      .clk_i  (ctl_clk_i),
      .level_i({word_pictured, word_bias, word_scanning}),
      .level_o({pictured, biased, scanning})
  );

  lvdsgen_sync_pulse frame_crossing (
      .from_clk_i  (word_clk_i),
      .from_pulse_i(word_new_frame),
      .to_clk_i    (ctl_clk_i),
      .to_pulse_o  (new_frame)
  );

  wire [8*PAIRS-1:0] word_slots;
  wire [5:0] gclk;
  wire word_sending, trigger, soe, pol, gsp, vst, flk, vgh_odd, vgh_even;

  lvdsgen_video #(
      .PORTS(PORTS),
      .PAIRS(PAIRS),
      .INDEX_BITS(INDEX_BITS),
      .ENTRY_BITS(ENTRY_BITS),
      .CELL_BITS(CELL_BITS)
  ) video (
      .ctl_clk_i       (ctl_clk_i),
      .ctl_write_i     (write),
      .ctl_region_i    (region),
      .ctl_index_i     (index),
      .ctl_data_i      (write_data),
      .clk_i           (word_clk_i),
      .settings_i      (word_settings),
      .settings_new_i  (word_settings_new),
      .settings_ready_o(word_settings_ready),
      .new_frame_o     (word_new_frame),
      .mini_i          (word_mini),
      .run_i           (word_run),
      .bias_i          (word_bias),
      .scan_i          (word_scan),
      .pictured_o      (word_pictured),
      .scanning_o      (word_scanning),
      .sending_o       (word_sending),
      .slots_o         (word_slots),
      .trigger_o       (trigger),
      .soe_o           (soe),
      .pol_o           (pol),
      .gsp_o           (gsp),
      .vst_o           (vst),
      .gclk_o          (gclk),
      .flk_o           (flk),
      .vgh_odd_o       (vgh_odd),
      .vgh_even_o      (vgh_even)
  );

  lvdsgen_gearbox #(
      .PAIRS(PAIRS),
      .READERS(GEARBOX_READERS)
  ) gearbox (
      .word_clk_i  (word_clk_i),
      .word_run_i  (word_sending),
      .word_eight_i(word_mini),
      .word_slots_i(word_slots),
      .ser_clk_i   (ser_clk_i),
      .ser_slots_o (ser_slots_o)
  );

  // The word clock may stop with any of its flip-flops high. So the control clock has the last word
  // on every pin, through a gate that needs no clock.
  assign mini_o = rules[`LG_INTERFACE_MINI];
  wire source_permit = mini_o && data;
  wire upwards = settings_q[`LG_RASTER_UPWARDS];

  assign map_select_o = options && settings_q[`LG_SELECT_MAPPING];
  assign bit_select_o = options && settings_q[`LG_SELECT_BITS];
  assign trigger_o = data && trigger;
  assign {soe_o, pol_o, gsp_o} = {3{source_permit}} & {soe, pol, gsp};
  assign h_conv_o = source_permit && settings_q[`LG_POL_H_CONV];
  assign opt_n_o = source_permit && settings_q[`LG_POL_OPT_N];
  assign {vst_o, gclk_o, flk_o} = {8{gate_permit}} & {vst, gclk, flk};
  assign {vgh_odd_o, vgh_even_o} = {2{bias}} & {vgh_odd, vgh_even};
  assign {vgi_p_o, vgi_n_o} = {2{vgh_o}} & {!upwards, upwards};

  always @* begin
    info = 0;
    info[`LG_ID_MAGIC] = `LG_MAGIC;
    info[`LG_VERSION_PROTOCOL] = `LG_PROTOCOL;
    info[`LG_BOARD_ID] = BOARD_ID[7:0];
    info[`LG_BOARD_PORTS] = PORTS[2:0];
    info[`LG_BOARD_PAIRS] = PAIRS[4:0];
    info[`LG_CAPACITY_INDEX_BITS] = INDEX_BITS[4:0];
    info[`LG_CAPACITY_ENTRY_BITS] = ENTRY_BITS[4:0];
    info[`LG_CAPACITY_CELL_BITS] = CELL_BITS[4:0];
    info[`LG_CONTROL_CLOCK_HZ] = CONTROL_HZ[26:0];
    info[`LG_CONTROL_CLOCK_WINDOW_BITS] = WINDOW_BITS[4:0];
    info[`LG_WORD_CLOCK_CYCLES] = word_cycles;
    info[`LG_SERIAL_CLOCK_CYCLES] = ser_cycles;
    info[`LG_STATUS_PENDING] = commit_pending;
    info[`LG_STATUS_CLOCK_OK] = clock_ok;
    info[`LG_STATUS_SUPPLY] = supply_o;
    info[`LG_STATUS_DATA] = data;
    info[`LG_STATUS_INVERTER] = inverter_o;
    info[`LG_STATUS_LAMP] = lamp_o;
    info[`LG_STATUS_CLOCK_FAULT] = clock_fault;
    info[`LG_STATUS_LAMP_FAULT] = lamp_fault;
    info[`LG_STATUS_CLAMPED] = clamped;
    info[`LG_STATUS_PAGE] = settings_q[`LG_PLANE_PAGE];
    info[`LG_STATUS_ALTERNATING] = settings_q[`LG_PLANE_ALTERNATE] != 0;
    info[`LG_STATUS_LABEL_PAGE] = settings_q[`LG_LABEL_PAGE];
  end

endmodule

`default_nettype wire

// The power rules, at the core's pins. The script cuts out the registers, the link and everything
// on the word clock, so they may do anything at all on every clock: any writes, any loss of clock.
`default_nettype none
`include "lvdsgen_registers.vh"

module power_proof (
    input wire clk,
    input wire rst,
    input wire tick,
    input wire locked,
    input wire lamp_ok
);

  localparam STEPS = `LG_PANEL_STEPS;
  localparam LOCK_CLOCKS = 4;  // from a loss of lock to a dark lamp and low gate clocks
  localparam STALL_CLOCKS = 17;  // the same, from the clock monitor's last sight of the word clock

  wire supply, drive, inverter, pwm, lamp, vgl, vdd, vgh;
  wire [9:0] others;
  wire [1:0] selects;
  wire [7:0] gate;

  lvdsgen_core #(
      .INDEX_BITS(2),
      .ENTRY_BITS(2),
      .CELL_BITS (2)
  ) dut (
      .ctl_clk_i   (clk),
      .ctl_rst_i   (rst),
      .ctl_tick_i  (tick),
      .word_clk_i  (clk),
      .ser_clk_i   (clk),
      .locked_i    (locked),
      .lamp_ok_i   (lamp_ok),
      .drive_o     (drive),
      .supply_o    (supply),
      .map_select_o(selects[0]),
      .bit_select_o(selects[1]),
      .inverter_o  (inverter),
      .pwm_o       (pwm),
      .lamp_o      (lamp),
      .vgl_o       (vgl),
      .vdd_o       (vdd),
      .vgh_o       (vgh),
      .trigger_o   (others[0]),
      .soe_o       (others[1]),
      .pol_o       (others[2]),
      .gsp_o       (others[3]),
      .h_conv_o    (others[4]),
      .opt_n_o     (others[5]),
      .vgh_odd_o   (others[6]),
      .vgh_even_o  (others[7]),
      .vgi_p_o     (others[8]),
      .vgi_n_o     (others[9]),
      .vst_o       (gate[0]),
      .gclk_o      (gate[6:1]),
      .flk_o       (gate[7])
  );

  // Flattening joins these to the nets of the same names.
  (* hierconn *) wire \dut.data ;
  (* hierconn *) wire \dut.pwm_enable ;
  (* hierconn *) wire [`LG_POWER_WIDTH-1:0] \dut.power_registers ;
  (* hierconn *) wire [`LG_POWER_WIDTH-1:0] \dut.rules ;
  (* hierconn *) wire [5:0] \dut.clock_monitor.word_step ;
  (* hierconn *) wire [3:0] \dut.clock_monitor.word_still_q ;
  (* hierconn *) wire [STEPS-1:0] \dut.sequencer.panel ;
  (* hierconn *) wire [3:0] \dut.sequencer.panel_chain.step_q ;
  (* hierconn *) wire \dut.sequencer.panel_chain.falling_q ;
  (* hierconn *) wire [16:0] \dut.sequencer.panel_chain.elapsed_q ;
  (* hierconn *) wire [2:0] \dut.sequencer.backlight ;

  wire data = \dut.data ;
  wire [STEPS-1:0] steps = \dut.sequencer.panel ;
  wire [3:0] step = \dut.sequencer.panel_chain.step_q ;
  wire falling = \dut.sequencer.panel_chain.falling_q ;
  wire [16:0] elapsed = \dut.sequencer.panel_chain.elapsed_q ;
  wire [2:0] backlight = \dut.sequencer.backlight ;

  reg started = 1'b0;
  always @(posedge clk) started <= 1'b1;
  always @* if (!started) assume (rst);

  // The rules as the host had written them when the sequence began. The pins follow a clock later.
  reg [`LG_POWER_WIDTH-1:0] written, rules;
  always @(posedge clk) begin
    if (!steps[0]) written <= \dut.power_registers ;
    if (steps[0]) rules <= written;
  end

  // The off-time owed, and the ticks since it began to run. A reset forgets what was owed.
  reg [15:0] owed;
  reg [16:0] rested;
  always @(posedge clk) begin
    if (steps[0]) {owed, rested} <= {written[`LG_PANEL_DELAY_OFF(0)], 17'd0};
    else if (tick && !rested[16]) rested <= rested + 17'd1;
    if (rst) {owed, rested} <= 0;
  end
  wire off_long_enough = owed == 0 || rested > {1'b0, owed};

  reg [4:0] unlocked_for = 0, stalled_for = 0;
  always @(posedge clk) begin
    unlocked_for <= locked ? 5'd0 : unlocked_for + (unlocked_for != 31);
    stalled_for  <= \dut.clock_monitor.word_step != 0 ? 5'd0 : stalled_for + (stalled_for != 31);
    if (rst) stalled_for <= 0;
  end

  // A rail that comes later in the order is never on without one that comes earlier.
  function automatic in_order(input a, input [3:0] a_step, input b, input [3:0] b_step);
    in_order = !(a_step <= b_step && b && !a) && !(b_step <= a_step && a && !b);
  endfunction

  wire [3:0] vgl_step = rules[`LG_ORDER_VGL], vdd_step = rules[`LG_ORDER_VDD];
  wire [3:0] vgh_step = rules[`LG_ORDER_VGH];

  always @* begin
    if (started) begin
      no_pin_without_supply : assert (supply || !{drive, selects, vgl, vdd, vgh, others, gate});
      no_lamp_without_data : assert (!lamp || data);
      inverter_in_order : assert ((!lamp || \dut.pwm_enable ) && (!(lamp || pwm) || inverter));
      rails_in_order :
      assert (in_order(vgl, vgl_step, vdd, vdd_step) && in_order(vdd, vdd_step, vgh, vgh_step) &&
              in_order(vgl, vgl_step, vgh, vgh_step));
      dark_after_lost_lock : assert (unlocked_for < LOCK_CLOCKS || !{lamp, gate});
      dark_after_stopped_clock : assert (stalled_for < STALL_CLOCKS || !{lamp, gate});
    end
  end

  always @(posedge clk) begin
    if (started && !$past(rst)) begin
      off_time_holds : assert (!steps[0] || $past(steps[0] || off_long_enough));
      supply_follows : assert (supply == $past(steps[0]));
      one_step_at_a_time : assert ($countones(steps ^ $past(steps)) <= 1);
    end
  end

`ifndef PROVE
  // The search for a trace is given one power sequence to work with, or it takes minutes.
  reg [`LG_POWER_WIDTH-1:0] example;
  always @* begin
    example = 0;
    example[`LG_INTERFACE_MINI] = 1;
    example[`LG_ORDER_VGH] = 2;
    example[`LG_ORDER_SCAN] = 3;
    example[`LG_PANEL_DELAY_OFF(0)] = 1;
    assume (\dut.power_registers == example && tick && rst == !started);
  end

  reg was_lit = 1'b0;
  always @(posedge clk) was_lit <= started && (was_lit || (lamp && vgh && gate));

  always @* begin
    if (was_lit) begin
      cover (unlocked_for >= LOCK_CLOCKS && supply);
      cover (!supply && owed != 0 && off_long_enough);
    end
    cover (started && stalled_for >= STALL_CLOCKS && supply);
  end
`endif

  // What induction needs to know of the state.
  always @* begin
    if (started) begin
      assert (step < STEPS && steps == (1 << (step + !falling)) - 1);
      assert (backlight == 0 || backlight == 1 || backlight == 3 || backlight == 7);
      assert (\dut.clock_monitor.word_still_q == (stalled_for < 15 ? stalled_for : 15));
      if (steps[0]) assert (\dut.rules == written);
      if (!steps[0]) assert (elapsed <= rested && rested <= 17'h10000);
      if (!steps[0] && !off_long_enough) assert (\dut.rules [`LG_PANEL_DELAY_OFF(0)] == owed);
    end
  end

endmodule

`default_nettype wire

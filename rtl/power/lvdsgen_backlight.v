// The dimming PWM, and what a fluorescent lamp asks of it: full duty while it strikes, and deep
// dimming only in spells that are paid for with time at normal duty.
`default_nettype none
`include "lvdsgen_registers.vh"

module lvdsgen_backlight (
    input wire clk_i,
    input wire rst_i,
    input wire tick_i,

    /* verilator lint_off UNUSEDSIGNAL */
    input wire [   `LG_POWER_WIDTH-1:0] rules_i,
    input wire [`LG_SETTINGS_WIDTH-1:0] settings_i,
    /* verilator lint_on UNUSEDSIGNAL */
    input wire                          new_frame_i,

    input  wire enable_i,
    input  wire lit_i,
    input  wire lamp_ok_i,      // from the panel, in any clock domain
    output reg  lamp_failed_o,
    output reg  pwm_o,
    output wire clamped_o,

    output wire waiting_o,  // for ticks
    output wire settling_o  // for a new duty to have been seen over a whole period
);

  reg  [16:0] lit_ms_q;
  wire [15:0] full_ms = rules_i[`LG_LAMP_FULL_MS], watch_ms = rules_i[`LG_LAMP_WATCH_MS];
  wire        striking = full_ms != 0 && lit_ms_q <= {1'b0, full_ms};
  wire        watching = watch_ms != 0 && lit_ms_q > {1'b0, watch_ms};

  wire        lamp_ok;
  reg         lamp_doubted_q;

  lvdsgen_sync lamp (
      .clk_i  (clk_i),
      .level_i(lamp_ok_i),
      .level_o(lamp_ok)
  );

  // A fault must last from one tick to the next: the wire runs beside a lamp's high voltage.
  always @(posedge clk_i) begin
    if (tick_i && !lit_ms_q[16]) lit_ms_q <= lit_ms_q + 17'd1;
    if (tick_i) {lamp_failed_o, lamp_doubted_q} <= {lamp_doubted_q, 1'b1};
    if (rst_i || !lit_i) lit_ms_q <= 0;
    if (rst_i || lamp_ok || !watching) {lamp_failed_o, lamp_doubted_q} <= 0;
  end

  wire [23:0] period = settings_i[`LG_PWM_PERIOD];
  wire [23:0] asked = settings_i[`LG_PWM_HIGH_CLOCKS], floor = settings_i[`LG_PWM_FLOOR_CLOCKS];
  wire [26:0] first_debt = {1'b0, rules_i[`LG_DEEP_WAIT_MS]};
  reg  [26:0] debt_q;  // ms of normal duty owed before the next spell
  reg         deep_q;

  wire may_be_deep = lit_i && asked < floor && debt_q < {1'b0, rules_i[`LG_DEEP_LIMIT_MS]};

  always @(posedge clk_i) begin
    if (deep_q) begin
      deep_q <= may_be_deep;
      if (tick_i) debt_q <= debt_q + {21'd0, rules_i[`LG_DEEP_WAIT_RATIO]};
    end else if (!lit_i) begin
      if (debt_q < first_debt) debt_q <= first_debt;
    end else if (debt_q != 0) begin
      if (tick_i) debt_q <= debt_q - 27'd1;
    end else if (may_be_deep) begin
      deep_q <= 1'b1;
      debt_q <= `LG_DEEP_GUARD_MS;
    end

    if (rst_i) begin
      deep_q <= 1'b0;
      debt_q <= 0;
    end
  end

  localparam [23:0] FULL = 24'hffffff;

  wire [23:0] allowed = striking ? FULL : asked < floor && !deep_q ? floor : asked;
  reg [23:0] count_q, high_q;
  reg [1:0] unseen_q;  // period boundaries to go until high_q has been out for two whole periods
  wire period_ends = count_q + 24'd1 >= period || (new_frame_i && settings_i[`LG_PWM_LOCKED]);

  // The duty changes only between periods, so that there is never a runt pulse.
  always @(posedge clk_i) begin
    count_q <= period_ends ? 24'd0 : count_q + 24'd1;
    pwm_o   <= enable_i && count_q < high_q;
    if (period_ends || !enable_i) begin
      high_q   <= allowed;
      unseen_q <= high_q != allowed || !enable_i ? 2'd3 : unseen_q - {1'b0, unseen_q != 0};
    end

    if (rst_i) begin
      count_q <= 0;
      pwm_o   <= 1'b0;
    end
  end

  assign clamped_o = lit_i && allowed != asked;
  assign waiting_o =
      lit_i && (striking || debt_q != 0 || (watch_ms != 0 && !(watching && lamp_ok)));
  assign settling_o = enable_i && (high_q != allowed || (unseen_q != 0 && high_q != FULL));

endmodule

`default_nettype wire

// Keeps a panel's power rules whatever the host does, and powers it down if the clocks fail.
//
// There are two chains. The backlight's normally comes up after the panel's and goes down before
// it. When the clocks fail the lamp goes out at once and both fall together: the panel must lose
// its supply quickly, while an inverter must keep its own delays.
`default_nettype none
`include "lvdsgen_registers.vh"

module lvdsgen_power_sequencer (
    input wire clk_i,
    input wire rst_i,
    input wire tick_i,

    input  wire                       on_i,
    input  wire [`LG_POWER_WIDTH-1:0] registers_i,
    output reg  [`LG_POWER_WIDTH-1:0] rules_o,      // the copy in force

    input  wire seven_ok_i,
    input  wire eight_ok_i,
    output wire clock_ok_o,
    output reg  clock_fault_o,
    input  wire lamp_failed_i,
    output reg  lamp_fault_o,

    // The word clock's answers to data_o, bias_o and scan_o.
    input wire pictured_i,
    input wire biased_i,
    input wire scanning_i,

    output reg supply_o,
    output reg drive_o,
    output reg options_o,
    output reg data_o,
    output reg vgl_o,
    output reg vdd_o,
    output reg vgh_o,
    output reg bias_o,
    output reg scan_o,
    output reg gate_permit_o,  // low cuts the gate clocks off, without waiting for the frame's end
    output reg inverter_o,
    output reg pwm_o,
    output reg lamp_o,

    output wire waiting_o,  // for ticks
    output wire settling_o  // for the word clock
);

  localparam STEPS = `LG_PANEL_STEPS;

  wire [STEPS-1:0] panel;
  wire [2:0] backlight;
  wire panel_risen, panel_rested, panel_waiting, backlight_rested, backlight_waiting;
  wire rested = panel_rested && backlight_rested;

  // The edge that raises the supply also takes the last copy, so the clocks are judged by that one.
  wire mini = rested ? registers_i[`LG_INTERFACE_MINI] : rules_o[`LG_INTERFACE_MINI];
  assign clock_ok_o = mini ? eight_ok_i : seven_ok_i;

  // As clock_ok_o while the supply is on, but with no path back through `rested`, and no recovery.
  wire healthy = !clock_fault_o && (rules_o[`LG_INTERFACE_MINI] ? eight_ok_i : seven_ok_i);
  wire wanted = on_i && !clock_fault_o && !lamp_fault_o;
  wire start = wanted && rested && clock_ok_o;
  wire stay = healthy && (wanted || !backlight_rested);

  always @(posedge clk_i) begin
    if (rested) rules_o <= registers_i;

    if (panel[0]) begin
      if (!healthy) clock_fault_o <= 1'b1;
      if (lamp_failed_i) lamp_fault_o <= 1'b1;
    end else if (!on_i) begin
      clock_fault_o <= 1'b0;
      lamp_fault_o  <= 1'b0;
    end

    if (rst_i) begin
      rules_o <= 0;
      clock_fault_o <= 1'b0;
      lamp_fault_o <= 1'b0;
    end
  end

  // Every signal is one of the chain's steps or none, so none can be on without the supply.
  wire [15:0] step = {{16 - STEPS{1'b0}}, panel};
  wire data = step[rules_o[`LG_ORDER_DATA]] && healthy;
  wire bias = step[rules_o[`LG_ORDER_BIAS]] && rules_o[`LG_INTERFACE_MINI];
  wire scan = step[rules_o[`LG_ORDER_SCAN]] && rules_o[`LG_INTERFACE_MINI] && data;

  assign settling_o = panel[0] && healthy &&
      {data, bias, scan} != {pictured_i, biased_i, scanning_i};
  assign waiting_o = panel_waiting || backlight_waiting;

  wire [32*STEPS-1:0] panel_delays;
  wire [32*3-1:0] backlight_delays;

  genvar n;
  generate
    for (n = 0; n < STEPS; n = n + 1) begin : g_panel_delay
      assign panel_delays[32*n+:32] = {
        rules_o[`LG_PANEL_DELAY_OFF(n)], rules_o[`LG_PANEL_DELAY_ON(n)]
      };
    end
    for (n = 0; n < 3; n = n + 1) begin : g_backlight_delay
      assign backlight_delays[32*n+:32] = {
        rules_o[`LG_BACKLIGHT_DELAY_OFF(n)], rules_o[`LG_BACKLIGHT_DELAY_ON(n)]
      };
    end
  endgenerate

  lvdsgen_power_chain #(
      .STEPS(STEPS)
  ) panel_chain (
      .clk_i    (clk_i),
      .rst_i    (rst_i),
      .tick_i   (tick_i),
      .up_i     (panel[0] ? stay : start),
      .settled_i(!settling_o),
      .delays_i (panel_delays),
      .on_o     (panel),
      .risen_o  (panel_risen),
      .rested_o (panel_rested),
      .waiting_o(panel_waiting)
  );

  /* verilator lint_off PINCONNECTEMPTY */
  lvdsgen_power_chain #(
      .STEPS(3)
  ) backlight_chain (
      .clk_i    (clk_i),
      .rst_i    (rst_i),
      .tick_i   (tick_i),
      .up_i     (wanted && panel_risen && data),
      .settled_i(1'b1),
      .delays_i (backlight_delays),
      .on_o     (backlight),
      .risen_o  (),
      .rested_o (backlight_rested),
      .waiting_o(backlight_waiting)
  );
  /* verilator lint_on PINCONNECTEMPTY */

  always @(posedge clk_i) begin
    supply_o <= panel[0];
    drive_o <= step[rules_o[`LG_ORDER_DRIVE]];
    options_o <= step[rules_o[`LG_ORDER_OPTIONS]];
    data_o <= data;
    vgl_o <= step[rules_o[`LG_ORDER_VGL]];
    vdd_o <= step[rules_o[`LG_ORDER_VDD]];
    vgh_o <= step[rules_o[`LG_ORDER_VGH]];
    bias_o <= bias;
    scan_o <= scan;
    gate_permit_o <= data && (scan || (gate_permit_o && scanning_i));
    inverter_o <= backlight[0];
    pwm_o <= backlight[1];
    lamp_o <= backlight[2] && data;

    if (rst_i) begin
      {supply_o, drive_o, options_o, data_o, vgl_o, vdd_o, vgh_o, bias_o, scan_o} <= 0;
      {gate_permit_o, inverter_o, pwm_o, lamp_o} <= 0;
    end
  end

endmodule

`default_nettype wire

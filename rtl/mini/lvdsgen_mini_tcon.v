// The timing controller that a mini-LVDS panel lacks: two buses, and the source and gate strobes.
// Every position and order is a setting, because the datasheet's figures of them are not known.
`default_nettype none
`include "lvdsgen_registers.vh"

module lvdsgen_mini_tcon (
    input wire                          clk_i,
    input wire [`LG_SETTINGS_WIDTH-1:0] settings_i,

    input  wire run_i,
    input  wire bias_i,
    input  wire scan_i,
    output wire scanning_o,

    input wire        new_frame_i,
    input wire [13:0] word_i,
    input wire [13:0] line_i,
    input wire        active_line_i,
    input wire [ 1:0] y_i,
    input wire [59:0] pixels_i,
    input wire        pixels_valid_i,

    output wire [111:0] buses_o,  // the left one, then the right one
    output wire         soe_o,
    output wire         pol_o,
    output wire         gsp_o,
    output wire         vst_o,
    output wire [  5:0] gclk_o,
    output wire         flk_o,
    output wire         vgh_odd_o,
    output wire         vgh_even_o
);

  wire [1:0] reset;
  wire soe, pol, gsp, vst, flk;
  wire [5:0] gclk;

  lvdsgen_source_control source (
      .clk_i        (clk_i),
      .run_i        (run_i),
      .settings_i   (settings_i),
      .new_frame_i  (new_frame_i),
      .word_i       (word_i),
      .line_i       (line_i),
      .active_line_i(active_line_i),
      .y_i          (y_i),
      .reset_o      (reset),
      .soe_o        (soe),
      .pol_o        (pol),
      .gsp_o        (gsp)
  );

  lvdsgen_gate_control gate (
      .clk_i      (clk_i),
      .settings_i (settings_i),
      .run_i      (run_i),
      .bias_i     (bias_i),
      .scan_i     (scan_i),
      .scanning_o (scanning_o),
      .new_frame_i(new_frame_i),
      .word_i     (word_i),
      .line_i     (line_i),
      .vst_o      (vst),
      .gclk_o     (gclk),
      .flk_o      (flk),
      .vgh_odd_o  (vgh_odd_o),
      .vgh_even_o (vgh_even_o)
  );

  // The strobes wait for the buses, which have the gearbox still to cross.
  localparam GEARBOX_LATENCY = 5;

  lvdsgen_delay #(
      .WIDTH (11),
      .CYCLES(GEARBOX_LATENCY)
  ) strobe_delay (
      .clk_i  (clk_i),
      .value_i({soe, pol, gsp, vst, gclk, flk}),
      .value_o({soe_o, pol_o, gsp_o, vst_o, gclk_o, flk_o})
  );

  reg [1:0] skip_q;
  always @(posedge clk_i) begin
    skip_q <= y_i[0] ? settings_i[`LG_MINI_SKIP_ODD] : settings_i[`LG_MINI_SKIP_EVEN];
  end

  genvar side;
  generate
    for (side = 0; side < 2; side = side + 1) begin : g_side
      lvdsgen_mini_bus bus (
          .clk_i          (clk_i),
          .enable_i       (run_i),
          .msb_first_i    (settings_i[`LG_MINI_MSB_FIRST]),
          .swap_red_blue_i(settings_i[`LG_MINI_SWAP_RED_BLUE]),
          .lane_order_i   (settings_i[`LG_MINI_LANE_ORDER]),
          .reset_lanes_i  (settings_i[`LG_MINI_RESET_LANES]),
          .pixel_i        (pixels_i[30*side+:30]),
          .valid_i        (pixels_valid_i),
          .skip_i         (skip_q),
          .reset_i        (reset),
          .slots_o        (buses_o[56*side+:56])
      );
    end
  endgenerate

endmodule

`default_nettype wire

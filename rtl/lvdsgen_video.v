// Everything on the word clock: the raster, the pixels, and either interface's slots on the pairs.
`default_nettype none
`include "lvdsgen_registers.vh"

module lvdsgen_video #(
    parameter PORTS = 4,
    parameter PAIRS = 24,
    parameter INDEX_BITS = 12,
    parameter ENTRY_BITS = 24,
    parameter CELL_BITS = 12
) (
    input wire        ctl_clk_i,
    input wire        ctl_write_i,
    input wire [ 7:0] ctl_region_i,
    input wire [23:0] ctl_index_i,
    input wire [31:0] ctl_data_i,

    input  wire                          clk_i,
    input  wire [`LG_SETTINGS_WIDTH-1:0] settings_i,
    input  wire                          settings_new_i,
    output wire                          settings_ready_o,  // they may change at this clock
    output reg                           new_frame_o = 1'b0,

    // What the power sequencer asks for, and how far that has been done.
    input  wire mini_i,
    input  wire run_i,
    input  wire bias_i,
    input  wire scan_i,
    output reg  pictured_o = 1'b0,  // an active line has begun, and is scanned if it should be
    output wire scanning_o,

    output reg                sending_o = 1'b0,
    output reg  [8*PAIRS-1:0] slots_o,           // bit PAIRS x slot + pair
    output reg                trigger_o = 1'b0,
    output wire               soe_o,
    output wire               pol_o,
    output wire               gsp_o,
    output wire               vst_o,
    output wire [        5:0] gclk_o,
    output wire               flk_o,
    output wire               vgh_odd_o,
    output wire               vgh_even_o
);

  localparam PIXEL_LATENCY = 9;
  localparam DRAIN = 16;  // more than the clocks from the raster to slots_o

  wire [13:0] word, line;
  wire [11:0] y;
  wire frame_start, hs, vs, active_line, active;
  wire de, late_hs, late_vs;  // in step with the pixels

  lvdsgen_raster raster (
      .clk_i        (clk_i),
      .run_i        (run_i),
      .settings_i   (settings_i),
      .word_o       (word),
      .line_o       (line),
      .frame_start_o(frame_start),
      .hs_o         (hs),
      .vs_o         (vs),
      .active_line_o(active_line),
      .active_o     (active),
      .y_o          (y)
  );

  // The settings change once the last frame's pixels have left the pipeline. In the same way,
  // nothing is sent until whatever the pipeline held at the start has left it.
  wire drained;

  lvdsgen_delay #(
      .CYCLES(DRAIN)
  ) drain (
      .clk_i  (clk_i),
      .value_i(frame_start),
      .value_o(drained)
  );

  always @(posedge clk_i) begin
    new_frame_o <= drained;
    sending_o   <= run_i && (sending_o || new_frame_o);
    pictured_o  <= run_i && (pictured_o || de) && (scanning_o || !scan_i);
  end

  assign settings_ready_o = drained || !run_i;

  // Frame 0 is the first that the glass can show.
  wire restart = settings_new_i || !sending_o || (mini_i && !scanning_o);

  wire [30*PORTS-1:0] pixels;

  lvdsgen_pixel_source #(
      .PORTS(PORTS),
      .INDEX_BITS(INDEX_BITS),
      .ENTRY_BITS(ENTRY_BITS),
      .CELL_BITS(CELL_BITS)
  ) pixel_source (
      .ctl_clk_i   (ctl_clk_i),
      .ctl_write_i (ctl_write_i),
      .ctl_region_i(ctl_region_i),
      .ctl_index_i (ctl_index_i),
      .ctl_data_i  (ctl_data_i),
      .clk_i       (clk_i),
      .settings_i  (settings_i),
      .restart_i   (restart),
      .advance_i   (new_frame_o),
      .active_i    (active),
      .y_i         (y),
      .pixels_o    (pixels)
  );

  lvdsgen_delay #(
      .WIDTH (3),
      .CYCLES(PIXEL_LATENCY)
  ) sync_delay (
      .clk_i  (clk_i),
      .value_i({active, hs, vs}),
      .value_o({de, late_hs, late_vs})
  );

  wire trigger_frame;

  /* verilator lint_off PINCONNECTEMPTY */
  lvdsgen_frame_divider #(
      .WIDTH(17)
  ) trigger_divider (
      .clk_i    (clk_i),
      .restart_i(restart),
      .advance_i(new_frame_o),
      .frames_i (settings_i[`LG_TRIGGER_FRAMES]),
      .first_o  (trigger_frame),
      .odd_run_o()
  );
  /* verilator lint_on PINCONNECTEMPTY */

  always @(posedge clk_i) trigger_o <= active_line && trigger_frame;

  wire [55:0] lvds_ports[0:PORTS-1];
  wire [111:0] mini_buses;

  genvar port;
  generate
    for (port = 0; port < PORTS; port = port + 1) begin : g_port
      lvdsgen_lvds_mapper mapper (
          .clk_i       (clk_i),
          .enable_i    (!mini_i),
          .mapping_i   (settings_i[`LG_LVDS_MAPPING]),
          .mirror_i    (settings_i[`LG_LVDS_MIRROR]),
          .lane_order_i(settings_i[`LG_LVDS_LANE_ORDER]),
          .pixel_i     (pixels[30*port+:30]),
          .de_i        (de ^ settings_i[`LG_RASTER_INVERT_DE]),
          .hs_i        (late_hs ^ settings_i[`LG_RASTER_INVERT_HS]),
          .vs_i        (late_vs ^ settings_i[`LG_RASTER_INVERT_VS]),
          .slots_o     (lvds_ports[port])
      );
    end
  endgenerate

  lvdsgen_mini_tcon tcon (
      .clk_i         (clk_i),
      .settings_i    (settings_i),
      .run_i         (mini_i && run_i),
      .bias_i        (bias_i),
      .scan_i        (scan_i),
      .scanning_o    (scanning_o),
      .new_frame_i   (new_frame_o),
      .word_i        (word),
      .line_i        (line),
      .active_line_i (active_line),
      .y_i           (y[1:0]),
      .pixels_i      (pixels[59:0]),
      .pixels_valid_i(de),
      .buses_o       (mini_buses),
      .soe_o         (soe_o),
      .pol_o         (pol_o),
      .gsp_o         (gsp_o),
      .vst_o         (vst_o),
      .gclk_o        (gclk_o),
      .flk_o         (flk_o),
      .vgh_odd_o     (vgh_odd_o),
      .vgh_even_o    (vgh_even_o)
  );

  // A board with fewer pairs has no use for the upper bits.
  /* verilator lint_off UNUSEDSIGNAL */
  wire [23:0] mute = settings_i[`LG_MUTE_PAIRS], invert = settings_i[`LG_INVERT_PAIRS];
  /* verilator lint_on UNUSEDSIGNAL */

  integer slot, n;
  reg [PAIRS-1:0] pairs;

  /* verilator lint_off BLKSEQ */
  always @(posedge clk_i) begin
    for (slot = 0; slot < 8; slot = slot + 1) begin
      pairs = 0;
      if (mini_i) begin
        for (n = 0; n < 2; n = n + 1) pairs[PAIRS/2*n+:7] = mini_buses[56*n+7*slot+:7];
      end else if (slot < 7) begin
        for (n = 0; n < PORTS; n = n + 1) pairs[6*n+:6] = lvds_ports[n][8*(slot%7)+:6];
      end
      slots_o[PAIRS*slot+:PAIRS] <= pairs & ~mute[PAIRS-1:0] ^ invert[PAIRS-1:0];
    end
  end
  /* verilator lint_on BLKSEQ */

endmodule

`default_nettype wire

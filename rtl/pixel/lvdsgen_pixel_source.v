// A pixel for each port, nine clocks after the raster. Every pixel is a function of x and y, and a
// port is only a first x and a step: there is no line buffer. host/scene/scene.h has the layers.
`default_nettype none
`include "lvdsgen_registers.vh"

module lvdsgen_pixel_source #(
    parameter PORTS = 4,
    parameter INDEX_BITS = 12,
    parameter ENTRY_BITS = 24,
    parameter CELL_BITS = 12
) (
    input wire        ctl_clk_i,
    input wire        ctl_write_i,
    input wire [ 7:0] ctl_region_i,
    input wire [23:0] ctl_index_i,
    input wire [31:0] ctl_data_i,

    input wire                          clk_i,
    input wire [`LG_SETTINGS_WIDTH-1:0] settings_i,
    input wire                          restart_i,   // the coming frame is frame 0
    input wire                          advance_i,   // or it is the next one

    input  wire                active_i,
    input  wire [        11:0] y_i,
    output wire [30*PORTS-1:0] pixels_o   // black in blanking and in padding
);

  localparam SOURCE_LATENCY = 7, BOX_LATENCY = 2, LABEL_LATENCY = 5, CURSOR_LATENCY = 1;

  reg [15:0] frame_q;
  always @(posedge clk_i) begin
    if (restart_i) frame_q <= 0;
    else if (advance_i) frame_q <= frame_q + 16'd1;
  end

  // Clock 1: the coordinates.
  wire [12*PORTS-1:0] x;
  reg [11:0] y_q;
  reg [12:0] taken_q;  // pixels that each port has had of this line
  reg [PORTS-1:0] in_picture_q;
  integer n;

  always @(posedge clk_i) begin
    y_q <= y_i;
    taken_q <= active_i ? taken_q + 13'd1 : 13'd0;
    for (n = 0; n < PORTS; n = n + 1) begin
      in_picture_q[n] <= active_i && taken_q < settings_i[`LG_PORT_PIXELS(n)];
    end
  end

  // Clocks 2 to 8: the layers.
  wire [30*PORTS-1:0] plane_colours;
  wire [PORTS-1:0] early_box, early_label, early_ink, early_cursor_column;
  wire [PORTS-1:0] in_picture, box, label, ink, cursor_column;
  wire early_cursor_row, cursor_row;

  lvdsgen_plane #(
      .PORTS(PORTS),
      .INDEX_BITS(INDEX_BITS),
      .ENTRY_BITS(ENTRY_BITS),
      .CELL_BITS(CELL_BITS)
  ) plane (
      .ctl_clk_i   (ctl_clk_i),
      .ctl_write_i (ctl_write_i),
      .ctl_region_i(ctl_region_i),
      .ctl_index_i (ctl_index_i),
      .ctl_data_i  (ctl_data_i),
      .clk_i       (clk_i),
      .settings_i  (settings_i),
      .restart_i   (restart_i),
      .advance_i   (advance_i),
      .x_i         (x),
      .y_i         (y_q),
      .colours_o   (plane_colours)
  );

  lvdsgen_box #(
      .PORTS(PORTS)
  ) box_layer (
      .clk_i     (clk_i),
      .settings_i(settings_i),
      .restart_i (restart_i),
      .advance_i (advance_i),
      .x_i       (x),
      .y_i       (y_q),
      .inside_o  (early_box)
  );

  lvdsgen_label #(
      .PORTS(PORTS)
  ) label_layer (
      .ctl_clk_i  (ctl_clk_i),
      .ctl_write_i(ctl_write_i && ctl_region_i == `LG_REGION_LABEL),
      .ctl_index_i(ctl_index_i[8:0]),
      .ctl_data_i (ctl_data_i),
      .clk_i      (clk_i),
      .settings_i (settings_i),
      .x_i        (x),
      .y_i        (y_q),
      .inside_o   (early_label),
      .ink_o      (early_ink)
  );

  lvdsgen_cursor #(
      .PORTS(PORTS)
  ) cursor_layer (
      .clk_i     (clk_i),
      .settings_i(settings_i),
      .restart_i (restart_i),
      .advance_i (advance_i),
      .x_i       (x),
      .y_i       (y_q),
      .column_o  (early_cursor_column),
      .row_o     (early_cursor_row)
  );

  lvdsgen_delay #(
      .WIDTH (PORTS),
      .CYCLES(SOURCE_LATENCY)
  ) picture_delay (
      .clk_i  (clk_i),
      .value_i(in_picture_q),
      .value_o(in_picture)
  );

  lvdsgen_delay #(
      .WIDTH (PORTS),
      .CYCLES(SOURCE_LATENCY - BOX_LATENCY)
  ) box_delay (
      .clk_i  (clk_i),
      .value_i(early_box),
      .value_o(box)
  );

  lvdsgen_delay #(
      .WIDTH (2 * PORTS),
      .CYCLES(SOURCE_LATENCY - LABEL_LATENCY)
  ) label_delay (
      .clk_i  (clk_i),
      .value_i({early_label, early_ink}),
      .value_o({label, ink})
  );

  lvdsgen_delay #(
      .WIDTH (PORTS + 1),
      .CYCLES(SOURCE_LATENCY - CURSOR_LATENCY)
  ) cursor_delay (
      .clk_i  (clk_i),
      .value_i({early_cursor_row, early_cursor_column}),
      .value_o({cursor_row, cursor_column})
  );

  genvar port;
  generate
    for (port = 0; port < PORTS; port = port + 1) begin : g_port
      wire [29:0] signature_colour;

      lvdsgen_wrap_counter x_counter (
          .clk_i     (clk_i),
          .restart_i (taken_q == 0),
          .advance_i (1'b1),
          .start_i   (settings_i[`LG_PORT_FIRST(port)]),
          .step_i    (settings_i[`LG_RASTER_X_STEP]),
          .size_i    (settings_i[`LG_SIZE_WIDTH]),
          .position_o(x[12*port+:12])
      );

      lvdsgen_signature signature (
          .clk_i   (clk_i),
          .enable_i(settings_i[`LG_PLANE_SIGNATURE]),
          .x_i     (x[12*port+:12]),
          .y_i     (y_q),
          .frame_i (frame_q),
          .colour_o(signature_colour)
      );

      // Clock 9: the layers, from the bottom up.
      reg [29:0] colour, pixel_q;

      always @* begin
        colour = settings_i[`LG_PLANE_SIGNATURE] ? signature_colour : plane_colours[30*port+:30];
        if (box[port]) colour = settings_i[`LG_BOX_COLOUR];
        if (label[port]) colour = settings_i[`LG_LABEL_PAPER_COLOUR];
        if (label[port] && ink[port]) colour = settings_i[`LG_LABEL_INK_COLOUR];
        if (cursor_row || cursor_column[port]) colour = colour ^ settings_i[`LG_CURSOR_HAIRS_BITS];
        if (cursor_row && cursor_column[port]) colour = settings_i[`LG_CURSOR_CENTRE_COLOUR];
      end

      always @(posedge clk_i) pixel_q <= in_picture[port] ? colour & settings_i[`LG_MASK_BITS] : 0;
      assign pixels_o[30*port+:30] = pixel_q;
    end
  endgenerate

endmodule

`default_nettype wire

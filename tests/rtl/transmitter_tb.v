// The stand-alone transmitter as a user would wire it, with a model of a 4:1 output cell on each
// pair. It sends pixels.hex, a 16 x 6 picture, three times over, and dumps the pins.
`timescale 1ps / 1ps
`default_nettype none

module transmitter_tb #(
    parameter PORTS   = 1,
    parameter MAPPING = 1
);

  localparam BIT = 2000, WIDTH = 16 / PORTS, HEIGHT = 6, LINE = WIDTH + 8, LINES = HEIGHT + 4;

  reg word_clk = 1'b0, ser_clk = 1'b0, rst = 1'b1;
  always #(7 * BIT / 2) word_clk = !word_clk;
  always #(2 * BIT) ser_clk = !ser_clk;

  reg [29:0] picture[0:16*HEIGHT-1];
  integer count = 0;
  always @(posedge word_clk) count <= rst ? 0 : count + 1;

  wire [31:0] x = count % LINE, y = count / LINE % LINES - 4;
  wire de = x < WIDTH && y < HEIGHT;
  wire [30*PORTS-1:0] pixels;
  wire [24*PORTS-1:0] nibbles;

  lvdsgen_lvds_transmitter #(
      .PORTS(PORTS)
  ) dut (
      .word_clk_i    (word_clk),
      .word_rst_i    (rst),
      .word_mapping_i(MAPPING[2:0]),
      .word_mirror_i (1'b0),
      .word_pixels_i (pixels),
      .word_de_i     (de),
      .word_hs_i     (x == WIDTH + 2),
      .word_vs_i     (y == -3),
      .ser_clk_i     (ser_clk),
      .ser_pairs_o   (nibbles)
  );

  reg [6*PORTS-1:0] pairs = 0;
  reg [24*PORTS-1:0] held;
  integer slot, pair;

  always @(posedge ser_clk) begin
    held = nibbles;
    for (slot = 0; slot < 4; slot = slot + 1) begin
      for (pair = 0; pair < 6 * PORTS; pair = pair + 1) begin
        pairs[pair] <= #(slot * BIT) held[4*pair+slot];
      end
    end
  end

  genvar port;
  generate
    for (port = 0; port < PORTS; port = port + 1) begin : g_port
      assign pixels[30*port+:30] = de ? picture[16*y+PORTS*x+port] : 0;
    end
  endgenerate

  wire [11:0] all = pairs;
  wire lvds0_d0, lvds0_d1, lvds0_d2, lvds0_d3, lvds0_d4, lvds0_clk;
  wire lvds1_d0, lvds1_d1, lvds1_d2, lvds1_d3, lvds1_d4, lvds1_clk;
  assign {lvds0_clk, lvds0_d4, lvds0_d3, lvds0_d2, lvds0_d1, lvds0_d0} = all[5:0];
  assign {lvds1_clk, lvds1_d4, lvds1_d3, lvds1_d2, lvds1_d1, lvds1_d0} = all[11:6];

  initial begin
    $readmemh("pixels.hex", picture);
    $dumpfile("pins.vcd");
    $dumpvars(0, lvds0_d0, lvds0_d1, lvds0_d2, lvds0_d3, lvds0_d4, lvds0_clk);
    $dumpvars(0, lvds1_d0, lvds1_d1, lvds1_d2, lvds1_d3, lvds1_d4, lvds1_clk);
    repeat (5) @(negedge word_clk);
    rst = 1'b0;
    repeat ((3 * LINES + 3) * LINE) @(negedge word_clk);
    $finish;
  end

endmodule

`default_nettype wire

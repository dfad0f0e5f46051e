// Sends the picture in +picture=FILE, a text PPM, for two frames, and dumps the pins to tx.vcd.
`timescale 1ps / 1ps
`default_nettype none

module testbench;

  localparam BIT_PS = 2000;

  reg bit_clk = 0;
  always #(BIT_PS / 2) bit_clk = !bit_clk;

  reg [23:0] picture[0:32*16-1];
  wire [4:0] x;
  wire [3:0] y;
  wire [8:0] even_at = {y, x};
  wire [8:0] odd_at = even_at + 9'd1;
  wire lvds0_clk, lvds1_clk;
  wire [3:0] lvds0_d, lvds1_d;

  transmitter tx (
      .bit_clk_i(bit_clk),
      .x_o(x),
      .y_o(y),
      .even_i(picture[even_at]),
      .odd_i(picture[odd_at]),
      .lvds0_clk(lvds0_clk),
      .lvds0_d(lvds0_d),
      .lvds1_clk(lvds1_clk),
      .lvds1_d(lvds1_d)
  );

  reg [8*256-1:0] path;
  reg [7:0] r, g, b;
  integer file, i;

  initial begin
    if (!$value$plusargs("picture=%s", path)) path = "picture.ppm";
    file = $fopen(path, "r");
    if (file == 0 || $fscanf(file, "P3 32 16 %d", i) != 1) $fatal(1, "+picture: no 32 x 16 PPM");
    for (i = 0; i < 32 * 16; i = i + 1) begin
      if ($fscanf(file, "%d %d %d", r, g, b) == 3) picture[i] = {r, g, b};
    end

    $dumpfile("tx.vcd");
    $dumpvars(1, testbench);
    #(BIT_PS * 7 * 26 * (2 * 20 + 3)) $finish;
  end

endmodule

`default_nettype wire

// A dual-link transmitter for a picture of 32 x 16. It stands in for the design that you test.
`timescale 1ps / 1ps
`default_nettype none

module transmitter (
    input wire bit_clk_i,

    // It asks for the pixels at (x, y) and (x + 1, y).
    output wire [ 4:0] x_o,
    output wire [ 3:0] y_o,
    input  wire [23:0] even_i,
    input  wire [23:0] odd_i,

    output wire       lvds0_clk,
    output wire [3:0] lvds0_d,
    output wire       lvds1_clk,
    output wire [3:0] lvds1_d
);

  reg [2:0] slot_q = 0;
  reg [4:0] word_q = 0;
  reg [4:0] line_q = 16;

  wire load = slot_q == 6;
  wire de = word_q < 16 && line_q < 16;
  wire hs = word_q >= 18 && word_q < 21;
  wire vs = line_q == 17;

  always @(posedge bit_clk_i) begin
    slot_q <= load ? 0 : slot_q + 1;
    if (load) word_q <= word_q == 25 ? 0 : word_q + 1;
    if (load && word_q == 25) line_q <= line_q == 19 ? 0 : line_q + 1;
  end

  assign x_o = {word_q[3:0], 1'b0};
  assign y_o = line_q[3:0];

  lvds_port port0 (
      .bit_clk_i(bit_clk_i),
      .load_i(load),
      .pixel_i(even_i),
      .de_i(de),
      .hs_i(hs),
      .vs_i(vs),
      .clk_o(lvds0_clk),
      .d_o(lvds0_d)
  );

  lvds_port port1 (
      .bit_clk_i(bit_clk_i),
      .load_i(load),
      .pixel_i(odd_i),
      .de_i(de),
      .hs_i(hs),
      .vs_i(vs),
      .clk_o(lvds1_clk),
      .d_o(lvds1_d)
  );

endmodule

`default_nettype wire

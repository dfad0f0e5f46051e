// One 7:1 LVDS port, in the VESA 24-bit mapping. It shares nothing with lvdsgen's own gateware.
`timescale 1ps / 1ps
`default_nettype none

module lvds_port (
    input wire        bit_clk_i,
    input wire        load_i,     // one bit time in seven
    input wire [23:0] pixel_i,
    input wire        de_i,
    input wire        hs_i,
    input wire        vs_i,

    output wire       clk_o,
    output wire [3:0] d_o
);

  wire [7:0] r = pixel_i[23:16], g = pixel_i[15:8], b = pixel_i[7:0];

  // The leftmost bit is sent first.
  wire [6:0] clock = 7'b1100011;
  wire [6:0] lane0 = {g[0], r[5], r[4], r[3], r[2], r[1], r[0]};
  wire [6:0] lane1 = {b[1], b[0], g[5], g[4], g[3], g[2], g[1]};
  wire [6:0] lane2 = {de_i, vs_i, hs_i, b[5], b[4], b[3], b[2]};
  wire [6:0] lane3 = {1'b0, b[7], b[6], g[7], g[6], r[7], r[6]};

  // Five shift registers end to end: each is reloaded before its neighbour's bits get through.
  reg [34:0] bits_q;
  always @(posedge bit_clk_i) bits_q <= load_i ? {clock, lane3, lane2, lane1, lane0} : bits_q << 1;

  assign {clk_o, d_o} = {bits_q[34], bits_q[27], bits_q[20], bits_q[13], bits_q[6]};

endmodule

`default_nettype wire

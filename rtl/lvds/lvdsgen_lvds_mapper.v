// One port of 7:1 LVDS: a pixel and its syncs in, seven slots of six pairs out, two clocks later.
// Bit 8 x slot + pair; slot 0 is sent first; pairs 0 to 4 are lanes A to E and pair 5 is the clock.
`default_nettype none

module lvdsgen_lvds_mapper (
    input wire clk_i,
    input wire enable_i,  // low holds the output

    input wire [ 2:0] mapping_i,
    input wire        mirror_i,     // data lanes send slot 6 first
    input wire [17:0] lane_order_i, // three bits a pair: the lane that it sends

    input  wire [29:0] pixel_i,  // red, green, blue; a shallower mapping sends the top bits
    input  wire        de_i,
    input  wire        hs_i,
    input  wire        vs_i,
    output reg  [55:0] slots_o
);

  localparam [2:0] JEIDA_18 = 0, VESA_24 = 1, JEIDA_24 = 2, VESA_30 = 3, JEIDA_30 = 4;

  // Every mapping is vesa-30 with each colour's bits rearranged: 5:0 go on lanes A to C, 7:6 on
  // lane D, and 9:8 on lane E.
  function automatic [9:0] arranged(input [9:0] c, input [2:0] mapping);
    case (mapping)
      JEIDA_18: arranged = {4'd0, c[9:4]};
      VESA_24:  arranged = {2'd0, c[9:2]};
      JEIDA_24: arranged = {2'd0, c[3:2], c[9:4]};
      VESA_30:  arranged = c;
      JEIDA_30: arranged = {c[1:0], c[3:2], c[9:4]};
      default:  arranged = 0;
    endcase
  endfunction

  reg [9:0] r, g, b;
  reg de, hs, vs;

  always @(posedge clk_i) begin
    if (enable_i) begin
      r <= arranged(pixel_i[29:20], mapping_i);
      g <= arranged(pixel_i[19:10], mapping_i);
      b <= arranged(pixel_i[9:0], mapping_i);
      {de, hs, vs} <= {de_i, hs_i, vs_i};
    end
  end

  // A word starts two bits after the clock's rising edge, not at it. A mirror leaves it as it is.
  localparam [6:0] CLOCK = 7'b1100011;

  // A byte a lane, with slot 0 on the left. Source: Linux, lvds-data-mapping.yaml.
  wire [63:0] lanes = {
    {g[0], r[5:0],                 1'b0},  // A
    {b[1:0], g[5:1],               1'b0},  // B
    {de, vs, hs, b[5:2],           1'b0},  // C
    {1'b0, b[7:6], g[7:6], r[7:6], 1'b0},  // D
    {1'b0, b[9:8], g[9:8], r[9:8], 1'b0},  // E
    {CLOCK,                        1'b0},
    16'd0
  };

  localparam [17:0] STRAIGHT = {3'd5, 3'd4, 3'd3, 3'd2, 3'd1, 3'd0};

  // Each bit of `low` changes places with the bit `by` above it.
  function automatic [63:0] swapped(input [63:0] bits, input [63:0] low, input integer by);
    swapped = bits & ~(low | low << by) | (bits & low) << by | bits >> by & low;
  endfunction

  // From a byte a lane to a byte a slot. The 8 x 8 matrix is flipped by its 4 x 4 blocks, then its
  // 2 x 2 blocks, then its bits: only wiring, but far quicker to simulate than a list of bits.
  // The test for STRAIGHT is there for the same reason.
  function automatic [55:0] by_slot(input [63:0] by_lane, input [17:0] order, input mirror);
    reg [63:0] matrix;
    integer n;
    begin
      matrix = by_lane;
      if (order != STRAIGHT) begin
        for (n = 0; n < 6; n = n + 1) matrix[8*(7-n)+:8] = by_lane[{~order[3*n+:3], 3'd0}+:8];
      end
      matrix  = swapped(matrix, 64'h00000000_0f0f0f0f, 36);
      matrix  = swapped(matrix, 64'h00003333_00003333, 18);
      matrix  = swapped(matrix, 64'h00550055_00550055, 9);
      by_slot = matrix[55:0];
      if (mirror) for (n = 0; n < 7; n = n + 1) by_slot[8*n+:8] = matrix[8*(6-n)+:8];
    end
  endfunction

  always @(posedge clk_i) if (enable_i) slots_o <= by_slot(lanes, lane_order_i, mirror_i);

endmodule

`default_nettype wire

// One port of 7:1 LVDS: a pixel and its syncs in, seven slots of six pairs out, two clocks later.
// Bit 6 x slot + pair; slot 0 is sent first; pairs 0 to 4 are lanes A to E and pair 5 is the clock.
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
    output reg  [41:0] slots_o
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

  // Source: Linux, lvds-data-mapping.yaml.
  //                  lane  E     D     C     B     A
  wire [5:0] slot0 = {1'b0, 1'b0, 1'b0, de,   b[1], g[0]};
  wire [5:0] slot1 = {1'b0, b[9], b[7], vs,   b[0], r[5]};
  wire [5:0] slot2 = {1'b0, b[8], b[6], hs,   g[5], r[4]};
  wire [5:0] slot3 = {1'b0, g[9], g[7], b[5], g[4], r[3]};
  wire [5:0] slot4 = {1'b0, g[8], g[6], b[4], g[3], r[2]};
  wire [5:0] slot5 = {1'b0, r[9], r[7], b[3], g[2], r[1]};
  wire [5:0] slot6 = {1'b0, r[8], r[6], b[2], g[1], r[0]};

  // 1100011: a word starts two bits after the clock's rising edge, not at it.
  localparam [5:0] HIGH = 6'b100000, LOW = 6'b000000;
  localparam [41:0] CLOCK = {HIGH, HIGH, LOW, LOW, LOW, HIGH, HIGH};

  wire [41:0] lanes = CLOCK | (mirror_i ? {slot0, slot1, slot2, slot3, slot4, slot5, slot6}
                                        : {slot6, slot5, slot4, slot3, slot2, slot1, slot0});

  // Shifting the whole word moves a lane's seven bits at once.
  localparam [41:0] PAIR_0 = {7{6'b000001}};

  function automatic [41:0] reordered(input [41:0] word, input [17:0] order);
    integer pair;
    begin
      reordered = 0;
      for (pair = 0; pair < 6; pair = pair + 1) begin
        reordered = reordered | ((word >> order[3*pair+:3]) & PAIR_0) << pair;
      end
    end
  endfunction

  always @(posedge clk_i) if (enable_i) slots_o <= reordered(lanes, lane_order_i);

endmodule

`default_nettype wire

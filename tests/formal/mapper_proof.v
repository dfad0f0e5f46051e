// Every slot of every pair carries the one bit that the mapping puts there, for any pixel, mapping,
// mirror and lane order. So no bit is lost, repeated or moved.
`default_nettype none

module mapper_proof (
    input wire        clk,
    input wire [29:0] pixel,
    input wire [ 2:0] syncs   // DE, VS, HS
);

  (* anyconst *) reg [2:0] mapping, pair, slot;
  (* anyconst *) reg [17:0] order;
  (* anyconst *) reg mirror;

  wire [55:0] slots;

  lvdsgen_lvds_mapper dut (
      .clk_i       (clk),
      .enable_i    (1'b1),
      .mapping_i   (mapping),
      .mirror_i    (mirror),
      .lane_order_i(order),
      .pixel_i     (pixel),
      .de_i        (syncs[2]),
      .vs_i        (syncs[1]),
      .hs_i        (syncs[0]),
      .slots_o     (slots)
  );

  reg [29:0] pixel_1, pixel_2;
  reg [2:0] syncs_1, syncs_2;
  reg [1:0] filled = 0;
  always @(posedge clk) begin
    {pixel_2, pixel_1} <= {pixel_1, pixel};
    {syncs_2, syncs_1} <= {syncs_1, syncs};
    filled <= {filled[0], 1'b1};
  end

  // Each colour at the mapping's depth, and lanes A to E as the tables print them: slot 0 first.
  wire [2:0] unused_bits = mapping == 0 ? 4 : mapping < 3 ? 2 : 0;
  wire [9:0] r = pixel_2[29:20] >> unused_bits;
  wire [9:0] g = pixel_2[19:10] >> unused_bits;
  wire [9:0] b = pixel_2[9:0] >> unused_bits;

  wire [34:0] vesa = {
    g[0], r[5:0], b[1:0], g[5:1], syncs_2, b[5:2],
    1'b0, b[7:6], g[7:6], r[7:6], 1'b0, b[9:8], g[9:8], r[9:8]
  };
  wire [34:0] jeida_24 = {
    g[2], r[7:2], b[3:2], g[7:3], syncs_2, b[7:4],
    1'b0, b[1:0], g[1:0], r[1:0], 7'd0
  };
  wire [34:0] jeida_30 = {
    g[4], r[9:4], b[5:4], g[9:5], syncs_2, b[9:6],
    1'b0, b[3:2], g[3:2], r[3:2], 1'b0, b[1:0], g[1:0], r[1:0]
  };
  wire [41:0] lanes = {mapping == 2 ? jeida_24 : mapping == 4 ? jeida_30 : vesa, 7'b1100011};

  wire [2:0] lane = order[3*pair+:3];
  wire [2:0] sent = mirror && lane != 5 ? 6 - slot : slot;
  wire expected = lanes[41-7*lane-sent];

  always @* begin
    assume (mapping < 5 && pair < 6 && slot < 7 && lane < 6);
    if (filled[1]) begin
      right_bit_in_every_slot : assert (slots[8*slot+pair] == expected);
      cover (expected && mapping == 4 && mirror && lane == 4 && pair == 0);
    end
  end

endmodule

`default_nettype wire

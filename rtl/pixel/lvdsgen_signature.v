// A hash of x, y and the frame number, seven clocks after them. Each step can be undone, so no two
// pixels of a frame are equal. It adds and shifts, where a multiplier would tie it to one family.
`default_nettype none

module lvdsgen_signature (
    input  wire        clk_i,
    input  wire        enable_i,
    input  wire [11:0] x_i,
    input  wire [11:0] y_i,
    input  wire [15:0] frame_i,
    output reg  [29:0] colour_o
);

  localparam [29:0] SEED = 30'h2545f491;

  function automatic [29:0] carry_up(input [29:0] value, input integer by);
    carry_up = value + (value << by);
  endfunction

  function automatic [29:0] fold_down(input [29:0] value, input integer by);
    fold_down = value ^ (value >> by);
  endfunction

  reg [29:0] stage1_q, stage2_q, stage3_q, stage4_q, stage5_q, stage6_q;

  always @(posedge clk_i) begin
    if (enable_i) begin
      stage1_q <= {6'd0, y_i, x_i} ^ {frame_i, 14'd0} ^ SEED;
      stage2_q <= fold_down(carry_up(stage1_q, 7), 13);
      stage3_q <= fold_down(carry_up(stage2_q, 11), 9);
      stage4_q <= fold_down(carry_up(stage3_q, 5), 15);
      stage5_q <= carry_up(stage4_q, 9);
      stage6_q <= fold_down(stage5_q, 11);
      colour_o <= stage6_q;
    end
  end

endmodule

`default_nettype wire

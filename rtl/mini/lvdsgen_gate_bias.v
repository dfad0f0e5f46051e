// VGH_ODD and VGH_EVEN, which take turns at holding the closed rows down. ODD is first, and they
// change over at the start of a frame, with both low for a while.
//
// One flip-flop says whose turn it is, so no setting can raise both.
`default_nettype none

module lvdsgen_gate_bias (
    input wire        clk_i,
    input wire        enable_i,
    input wire        new_frame_i,
    input wire [13:0] line_i,
    input wire [15:0] frames_i,
    input wire [ 7:0] gap_lines_i,

    output reg odd_o = 1'b0,
    output reg even_o = 1'b0
);

  reg [15:0] frames_q = 1;
  reg even_turn_q = 1'b0, gap_q = 1'b0;

  always @(posedge clk_i) begin
    if (!enable_i) begin
      frames_q <= 1;
      even_turn_q <= 1'b0;
      gap_q <= 1'b0;
    end else if (gap_q && line_i >= {6'd0, gap_lines_i}) begin
      even_turn_q <= !even_turn_q;
      gap_q <= 1'b0;
    end else if (new_frame_i) begin
      frames_q <= frames_q >= frames_i ? 16'd1 : frames_q + 16'd1;
      gap_q <= frames_q >= frames_i;
    end

    odd_o  <= enable_i && !gap_q && !even_turn_q;
    even_o <= enable_i && !gap_q && even_turn_q;
  end

endmodule

`default_nettype wire

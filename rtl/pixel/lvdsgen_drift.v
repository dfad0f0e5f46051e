// Coordinates as seen from something that moves a little each frame: the scrolling plane, or the
// box. One clock of latency.
`default_nettype none

module lvdsgen_drift #(
    parameter COUNT = 1  // of coordinates, which all lie along one axis
) (
    input wire        clk_i,
    input wire        restart_i,
    input wire        advance_i,
    input wire [11:0] start_i,
    input wire [11:0] step_i,
    input wire [12:0] size_i,

    input  wire [12*COUNT-1:0] still_i,
    output reg  [12*COUNT-1:0] moved_o
);

  wire [11:0] offset;
  wire [12*COUNT-1:0] moved;

  lvdsgen_wrap_counter counter (
      .clk_i     (clk_i),
      .restart_i (restart_i),
      .advance_i (advance_i),
      .start_i   (start_i),
      .step_i    (step_i),
      .size_i    (size_i),
      .position_o(offset)
  );

  genvar n;
  generate
    for (n = 0; n < COUNT; n = n + 1) begin : g_coordinate
      lvdsgen_wrap_add adder (
          .a_i   (still_i[12*n+:12]),
          .b_i   (offset),
          .size_i(size_i),
          .sum_o (moved[12*n+:12])
      );
    end
  endgenerate

  always @(posedge clk_i) moved_o <= moved;

endmodule

`default_nettype wire

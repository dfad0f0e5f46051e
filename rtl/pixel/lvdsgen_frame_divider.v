// Counts frames in runs of frames_i. With 0, the first run never ends.
`default_nettype none

module lvdsgen_frame_divider #(
    parameter WIDTH = 16
) (
    input  wire             clk_i,
    input  wire             restart_i,
    input  wire             advance_i,
    input  wire [WIDTH-1:0] frames_i,
    output reg              first_o,    // this frame starts a run
    output reg              odd_run_o
);

  reg [WIDTH-1:0] left_q;

  always @(posedge clk_i) begin
    if (restart_i) begin
      left_q <= frames_i;
      first_o <= frames_i != 0;
      odd_run_o <= 1'b0;
    end else if (advance_i && left_q != 0) begin
      left_q <= left_q == 1 ? frames_i : left_q - 1'b1;
      first_o <= left_q == 1;
      odd_run_o <= odd_run_o ^ (left_q == 1);
    end
  end

endmodule

`default_nettype wire

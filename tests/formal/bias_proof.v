// VGH_ODD and VGH_EVEN are never high together, for any settings and any raster. The core only
// ANDs them with an enable.
`default_nettype none

module bias_proof (
    input wire        clk,
    input wire        enable,
    input wire        new_frame,
    input wire [13:0] line,
    input wire [15:0] frames,
    input wire [ 7:0] gap_lines
);

  wire odd, even;

  lvdsgen_gate_bias dut (
      .clk_i      (clk),
      .enable_i   (enable),
      .new_frame_i(new_frame),
      .line_i     (line),
      .frames_i   (frames),
      .gap_lines_i(gap_lines),
      .odd_o      (odd),
      .even_o     (even)
  );

  reg was_odd = 1'b0, was_even = 1'b0, had_even = 1'b0;
  always @(posedge clk) {was_odd, was_even, had_even} <= {odd, even, had_even || even};

  always @* begin
    never_together : assert (!(odd && even));
    both_low_between : assert (!(odd && was_even) && !(even && was_odd));
    cover (odd && had_even);
  end

endmodule

`default_nettype wire

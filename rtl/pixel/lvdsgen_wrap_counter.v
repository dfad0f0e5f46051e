// A position that moves by a step, modulo the picture's size. A step of size - 1 counts down.
`default_nettype none

module lvdsgen_wrap_counter (
    input  wire        clk_i,
    input  wire        restart_i,
    input  wire        advance_i,
    input  wire [11:0] start_i,
    input  wire [11:0] step_i,
    input  wire [12:0] size_i,
    output reg  [11:0] position_o
);

  wire [11:0] next;

  lvdsgen_wrap_add adder (
      .a_i   (position_o),
      .b_i   (step_i),
      .size_i(size_i),
      .sum_o (next)
  );

  always @(posedge clk_i) begin
    if (restart_i) position_o <= start_i;
    else if (advance_i) position_o <= next;
  end

endmodule

`default_nettype wire

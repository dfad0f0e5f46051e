// A run of registers that the host writes, as one vector. Bits outside USED take no flip-flop.
`default_nettype none

module lvdsgen_register_block #(
    parameter BASE = 0,
    parameter WIDTH = 32,
    parameter [WIDTH-1:0] USED = {WIDTH{1'b1}}
) (
    input  wire             clk_i,
    input  wire             rst_i,
    input  wire             write_i,
    input  wire [      6:0] index_i,
    input  wire [     31:0] data_i,
    output reg  [WIDTH-1:0] value_o
);

  integer word;

  always @(posedge clk_i) begin
    if (rst_i) value_o <= 0;
    else if (write_i) begin
      for (word = 0; word < WIDTH / 32; word = word + 1) begin
        if ({25'd0, index_i} == BASE + word) value_o[32*word+:32] <= data_i & USED[32*word+:32];
      end
    end
  end

endmodule

`default_nettype wire

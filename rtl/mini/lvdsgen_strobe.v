// A level that rises at one place in the raster and falls at another.
`default_nettype none

module lvdsgen_strobe #(
    parameter WIDTH = 14  // of a place: a word, or a line and a word
) (
    input  wire             clk_i,
    input  wire             enable_i,
    input  wire [WIDTH-1:0] now_i,
    input  wire [WIDTH-1:0] rise_i,
    input  wire [WIDTH-1:0] fall_i,
    output reg              level_o = 1'b0
);

  always @(posedge clk_i) begin
    if (!enable_i || now_i == fall_i) level_o <= 1'b0;
    else if (now_i == rise_i) level_o <= 1'b1;
  end

endmodule

`default_nettype wire

// Levels from another clock domain. Each bit crosses by itself, so they must not form a number.
`default_nettype none

module lvdsgen_sync #(
    parameter WIDTH = 1
) (
    input  wire             clk_i,
    input  wire [WIDTH-1:0] level_i,
    output reg  [WIDTH-1:0] level_o = 0
);

  reg [WIDTH-1:0] unsettled_q = 0;

  always @(posedge clk_i) begin
    unsettled_q <= level_i;
    level_o     <= unsettled_q;
  end

endmodule

`default_nettype wire

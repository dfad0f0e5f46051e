// A reset after the FPGA is loaded, and a tick each millisecond.
`default_nettype none

module lvdsgen_timebase #(
    parameter TICK_CLOCKS = 25000
) (
    input  wire clk_i,
    output wire rst_o,
    output reg  tick_o = 1'b0
);

  localparam WIDTH = $clog2(TICK_CLOCKS);
  localparam [31:0] LAST = TICK_CLOCKS - 1;

  // The release from configuration is not timed to our clock, so the reset outlasts it.
  reg [3:0] awake_q = 0;
  reg [WIDTH-1:0] count_q = 0;
  wire wraps = count_q == LAST[WIDTH-1:0];

  assign rst_o = !awake_q[3];

  always @(posedge clk_i) begin
    awake_q <= {awake_q[2:0], 1'b1};
    count_q <= rst_o || wraps ? {WIDTH{1'b0}} : count_q + 1'b1;
    tick_o  <= wraps;
  end

endmodule

`default_nettype wire

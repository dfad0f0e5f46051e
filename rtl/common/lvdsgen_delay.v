// A signal, CYCLES clocks later.
`default_nettype none

module lvdsgen_delay #(
    parameter WIDTH  = 1,
    parameter CYCLES = 2
) (
    input  wire             clk_i,
    input  wire [WIDTH-1:0] value_i,
    output wire [WIDTH-1:0] value_o
);

  generate
    if (CYCLES < 2) begin : g_check
      lvdsgen_error_CYCLES_must_be_at_least_2 stop ();
    end
  endgenerate

  reg [WIDTH*CYCLES-1:0] line_q = 0;
  always @(posedge clk_i) line_q <= {line_q[WIDTH*(CYCLES-1)-1:0], value_i};
  assign value_o = line_q[WIDTH*(CYCLES-1)+:WIDTH];

endmodule

`default_nettype wire

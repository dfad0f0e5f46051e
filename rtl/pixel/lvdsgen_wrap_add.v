// (a + b) mod size, for a and b below size: what leaves one edge of the picture enters the other.
`default_nettype none

module lvdsgen_wrap_add (
    input  wire [11:0] a_i,
    input  wire [11:0] b_i,
    input  wire [12:0] size_i,
    output wire [11:0] sum_o
);

  wire [12:0] sum = {1'b0, a_i} + {1'b0, b_i};
  wire [12:0] past = sum - size_i;  // below 4096, unless it is negative

  assign sum_o = past[12] ? sum[11:0] : past[11:0];

endmodule

`default_nettype wire

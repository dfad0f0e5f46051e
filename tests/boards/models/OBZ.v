// An output driver. With two states to work in, the bench must look at T to see that it floats.
`default_nettype none

module OBZ (
    input  wire I,
    input  wire T,
    output wire O
);

  assign O = I && !T;

endmodule

`default_nettype wire

// A table that the host writes and every port reads, two clocks after giving an address. It is one
// array: the simulator keeps one copy, and synthesis makes a block RAM for each reader.
`default_nettype none

module lvdsgen_table #(
    parameter WIDTH = 8,
    parameter ADDRESS_BITS = 8,
    parameter READERS = 1
) (
    input wire                    ctl_clk_i,
    input wire                    ctl_write_i,
    input wire [ADDRESS_BITS-1:0] ctl_address_i,
    input wire [       WIDTH-1:0] ctl_data_i,

    input  wire                            clk_i,
    input  wire [READERS*ADDRESS_BITS-1:0] addresses_i,
    output wire [       READERS*WIDTH-1:0] data_o
);

  reg [WIDTH-1:0] entries[0:(1<<ADDRESS_BITS)-1];

  always @(posedge ctl_clk_i) if (ctl_write_i) entries[ctl_address_i] <= ctl_data_i;

  genvar reader;
  generate
    for (reader = 0; reader < READERS; reader = reader + 1) begin : g_reader
      // A block RAM's output comes too late in the clock for any logic to follow it.
      reg [WIDTH-1:0] read_q, settled_q;
      always @(posedge clk_i) begin
        read_q <= entries[addresses_i[ADDRESS_BITS*reader+:ADDRESS_BITS]];
        settled_q <= read_q;
      end
      assign data_o[WIDTH*reader+:WIDTH] = settled_q;
    end
  endgenerate

endmodule

`default_nettype wire

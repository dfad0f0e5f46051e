// The CRC-32 of IEEE 802.3 and zlib, a byte a clock. The checksum is the complement of crc_o.
`default_nettype none

module lvdsgen_link_crc (
    input  wire        clk_i,
    input  wire        clear_i,
    input  wire        add_i,
    input  wire [ 7:0] byte_i,
    output reg  [31:0] crc_o
);

  localparam [31:0] POLYNOMIAL = 32'hedb88320;

  function automatic [31:0] divided(input [31:0] value);
    integer i;
    begin
      divided = value;
      for (i = 0; i < 8; i = i + 1) divided = (divided >> 1) ^ ({32{divided[0]}} & POLYNOMIAL);
    end
  endfunction

  always @(posedge clk_i) begin
    if (clear_i) crc_o <= 32'hffffffff;
    else if (add_i) crc_o <= divided(crc_o ^ {24'd0, byte_i});
  end

endmodule

`default_nettype wire

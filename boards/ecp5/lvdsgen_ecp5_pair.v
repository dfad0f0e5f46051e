// One output pair: four bits a serial clock in, bit 0 first out. The constraints make the pad a
// true LVDS driver, and so supply its other leg.
`default_nettype none

module lvdsgen_ecp5_pair (
    input  wire       edge_clk_i,
    input  wire       ser_clk_i,
    input  wire       gear_rst_i,
    input  wire [3:0] ser_bits_i,
    input  wire       drive_i,
    output wire       pad_o
);

  wire serial;

  ODDRX2F gear (
      .ECLK(edge_clk_i),
      .SCLK(ser_clk_i),
      .RST (gear_rst_i),
      .D0  (ser_bits_i[0]),
      .D1  (ser_bits_i[1]),
      .D2  (ser_bits_i[2]),
      .D3  (ser_bits_i[3]),
      .Q   (serial)
  );

  OBZ driver (
      .I(serial),
      .T(!drive_i),
      .O(pad_o)
  );

endmodule

`default_nettype wire

// The label, a bitmap of up to 256 x 32 dots: which ports' pixels lie on it, and which of those are
// ink, five clocks after x and y.
`default_nettype none
`include "lvdsgen_registers.vh"

module lvdsgen_label #(
    parameter PORTS = 4
) (
    input wire        ctl_clk_i,
    input wire        ctl_write_i,
    input wire [ 8:0] ctl_index_i,
    input wire [31:0] ctl_data_i,

    input wire                          clk_i,
    /* verilator lint_off UNUSEDSIGNAL */
    input wire [`LG_SETTINGS_WIDTH-1:0] settings_i,
    /* verilator lint_on UNUSEDSIGNAL */

    input  wire [12*PORTS-1:0] x_i,
    input  wire [        11:0] y_i,
    output wire [   PORTS-1:0] inside_o,
    output wire [   PORTS-1:0] ink_o
);

  wire shown = settings_i[`LG_LABEL_SIZE_WIDTH] != 0;
  wire [1:0] zoom = settings_i[`LG_LABEL_ZOOM];

  // Clock 1: pixels from the top left; before it, the top bit is set. Clock 2: dots.
  reg [12:0] down_q, v_q;
  always @(posedge clk_i) begin
    down_q <= {1'b0, y_i} - {1'b0, settings_i[`LG_LABEL_Y]};
    v_q <= down_q >> zoom;
  end

  wire [ 9*PORTS-1:0] addresses;
  wire [32*PORTS-1:0] words;

  genvar port;
  generate
    for (port = 0; port < PORTS; port = port + 1) begin : g_port
      reg [12:0] across_q, u_q;
      reg [4:0] dot3_q, dot4_q;
      reg inside3_q, inside4_q, inside5_q, ink5_q;
      wire [31:0] word = words[32*port+:32];

      always @(posedge clk_i) begin
        inside5_q <= 1'b0;
        if (shown) begin
          across_q <= {1'b0, x_i[12*port+:12]} - {1'b0, settings_i[`LG_LABEL_X]};
          u_q <= across_q >> zoom;

          // Clocks 3 and 4 read the bitmap, and clock 5 picks the dot.
          inside3_q <= v_q < {7'd0, settings_i[`LG_LABEL_SIZE_HEIGHT]} &&
              u_q < {4'd0, settings_i[`LG_LABEL_SIZE_WIDTH]};
          inside4_q <= inside3_q;
          inside5_q <= inside4_q;
          dot3_q <= u_q[4:0];
          dot4_q <= dot3_q;
          ink5_q <= word[dot4_q];
        end
      end

      assign addresses[9*port+:9] = {settings_i[`LG_LABEL_PAGE], v_q[4:0], u_q[7:5]};
      assign inside_o[port] = inside5_q;
      assign ink_o[port] = ink5_q;
    end
  endgenerate

  lvdsgen_table #(
      .WIDTH(32),
      .ADDRESS_BITS(9),
      .READERS(PORTS)
  ) bitmap (
      .ctl_clk_i    (ctl_clk_i),
      .ctl_write_i  (ctl_write_i),
      .ctl_address_i(ctl_index_i),
      .ctl_data_i   (ctl_data_i),
      .clk_i        (clk_i),
      .addresses_i  (addresses),
      .data_o       (words)
  );

endmodule

`default_nettype wire

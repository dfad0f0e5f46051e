// Whether the line is the cursor's, and which ports' pixels are in its column, a clock after x and
// y. Neither is true while it has blinked off.
`default_nettype none
`include "lvdsgen_registers.vh"

module lvdsgen_cursor #(
    parameter PORTS = 4
) (
    input wire                          clk_i,
    /* verilator lint_off UNUSEDSIGNAL */
    input wire [`LG_SETTINGS_WIDTH-1:0] settings_i,
    /* verilator lint_on UNUSEDSIGNAL */
    input wire                          restart_i,
    input wire                          advance_i,

    input  wire [12*PORTS-1:0] x_i,
    input  wire [        11:0] y_i,
    output reg  [   PORTS-1:0] column_o,
    output reg                 row_o
);

  wire blinked_off;

  /* verilator lint_off PINCONNECTEMPTY */
  lvdsgen_frame_divider #(
      .WIDTH(8)
  ) blink (
      .clk_i    (clk_i),
      .restart_i(restart_i),
      .advance_i(advance_i),
      .frames_i (settings_i[`LG_CURSOR_BLINK]),
      .first_o  (),
      .odd_run_o(blinked_off)
  );
  /* verilator lint_on PINCONNECTEMPTY */

  integer port;

  always @(posedge clk_i) begin
    row_o <= 1'b0;
    column_o <= 0;
    if (settings_i[`LG_CURSOR_HAIRS_SHOWN] && !blinked_off) begin
      row_o <= y_i == settings_i[`LG_CURSOR_Y];
      for (port = 0; port < PORTS; port = port + 1) begin
        column_o[port] <= x_i[12*port+:12] == settings_i[`LG_CURSOR_X];
      end
    end
  end

endmodule

`default_nettype wire

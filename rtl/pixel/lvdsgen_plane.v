// The picture plane: colour = cell[(row[y] + column[x]) >> shift], seven clocks after x and y.
`default_nettype none
`include "lvdsgen_registers.vh"

module lvdsgen_plane #(
    parameter PORTS = 4,
    parameter INDEX_BITS = 12,
    parameter ENTRY_BITS = 24,
    parameter CELL_BITS = 12
) (
    /* verilator lint_off UNUSEDSIGNAL */
    input wire        ctl_clk_i,
    input wire        ctl_write_i,
    input wire [ 7:0] ctl_region_i,
    input wire [23:0] ctl_index_i,
    input wire [31:0] ctl_data_i,

    input wire                          clk_i,
    input wire [`LG_SETTINGS_WIDTH-1:0] settings_i,
    /* verilator lint_on UNUSEDSIGNAL */
    input wire                          restart_i,
    input wire                          advance_i,

    input  wire [12*PORTS-1:0] x_i,
    input  wire [        11:0] y_i,
    output wire [30*PORTS-1:0] colours_o
);

  wire other_page;
  reg page_q;
  reg [3:0] shift_q;

  always @(posedge clk_i) begin
    page_q  <= settings_i[`LG_PLANE_PAGE] ^ other_page;
    shift_q <= other_page ? settings_i[`LG_PLANE_OTHER_SHIFT] : settings_i[`LG_PLANE_SHIFT];
  end

  /* verilator lint_off PINCONNECTEMPTY */
  lvdsgen_frame_divider alternation (
      .clk_i    (clk_i),
      .restart_i(restart_i),
      .advance_i(advance_i),
      .frames_i (settings_i[`LG_PLANE_ALTERNATE]),
      .first_o  (),
      .odd_run_o(other_page)
  );
  /* verilator lint_on PINCONNECTEMPTY */

  // Clock 1: scroll. Smaller tables use only the low bits.
  /* verilator lint_off UNUSEDSIGNAL */
  wire [12*PORTS-1:0] x;
  wire [11:0] y;
  /* verilator lint_on UNUSEDSIGNAL */

  lvdsgen_drift #(
      .COUNT(PORTS)
  ) scroll_x (
      .clk_i    (clk_i),
      .restart_i(restart_i),
      .advance_i(advance_i),
      .start_i  (12'd0),
      .step_i   (settings_i[`LG_SCROLL_X]),
      .size_i   (settings_i[`LG_SIZE_WIDTH]),
      .still_i  (x_i),
      .moved_o  (x)
  );

  lvdsgen_drift scroll_y (
      .clk_i    (clk_i),
      .restart_i(restart_i),
      .advance_i(advance_i),
      .start_i  (12'd0),
      .step_i   (settings_i[`LG_SCROLL_Y]),
      .size_i   (settings_i[`LG_SIZE_HEIGHT]),
      .still_i  (y_i),
      .moved_o  (y)
  );

  // Clocks 2 and 3: the row and the columns.
  wire [(INDEX_BITS+1)*PORTS-1:0] column_addresses;
  wire [ENTRY_BITS*PORTS-1:0] columns;
  wire [ENTRY_BITS-1:0] row;

  lvdsgen_table #(
      .WIDTH(ENTRY_BITS),
      .ADDRESS_BITS(INDEX_BITS + 1)
  ) row_table (
      .ctl_clk_i    (ctl_clk_i),
      .ctl_write_i  (ctl_write_i && ctl_region_i == `LG_REGION_ROWS),
      .ctl_address_i(ctl_index_i[INDEX_BITS:0]),
      .ctl_data_i   (ctl_data_i[ENTRY_BITS-1:0]),
      .clk_i        (clk_i),
      .addresses_i  ({page_q, y[INDEX_BITS-1:0]}),
      .data_o       (row)
  );

  lvdsgen_table #(
      .WIDTH(ENTRY_BITS),
      .ADDRESS_BITS(INDEX_BITS + 1),
      .READERS(PORTS)
  ) column_table (
      .ctl_clk_i    (ctl_clk_i),
      .ctl_write_i  (ctl_write_i && ctl_region_i == `LG_REGION_COLUMNS),
      .ctl_address_i(ctl_index_i[INDEX_BITS:0]),
      .ctl_data_i   (ctl_data_i[ENTRY_BITS-1:0]),
      .clk_i        (clk_i),
      .addresses_i  (column_addresses),
      .data_o       (columns)
  );

  // Clocks 4 and 5: add, and shift.
  wire [(CELL_BITS+1)*PORTS-1:0] cell_addresses;

  genvar port;
  generate
    for (port = 0; port < PORTS; port = port + 1) begin : g_port
      reg [ENTRY_BITS:0] sum_q;
      /* verilator lint_off UNUSEDSIGNAL */
      reg [ENTRY_BITS:0] cell_q;
      /* verilator lint_on UNUSEDSIGNAL */

      always @(posedge clk_i) begin
        sum_q  <= {1'b0, row} + {1'b0, columns[ENTRY_BITS*port+:ENTRY_BITS]};
        cell_q <= sum_q >> shift_q;
      end

      assign column_addresses[(INDEX_BITS+1)*port+:INDEX_BITS+1] = {page_q, x[12*port+:INDEX_BITS]};
      assign cell_addresses[(CELL_BITS+1)*port+:CELL_BITS+1] = {page_q, cell_q[CELL_BITS-1:0]};
    end
  endgenerate

  // Clocks 6 and 7: the cells.
  lvdsgen_table #(
      .WIDTH(30),
      .ADDRESS_BITS(CELL_BITS + 1),
      .READERS(PORTS)
  ) cell_table (
      .ctl_clk_i    (ctl_clk_i),
      .ctl_write_i  (ctl_write_i && ctl_region_i == `LG_REGION_CELLS),
      .ctl_address_i(ctl_index_i[CELL_BITS:0]),
      .ctl_data_i   (ctl_data_i[29:0]),
      .clk_i        (clk_i),
      .addresses_i  (cell_addresses),
      .data_o       (colours_o)
  );

endmodule

`default_nettype wire

// The blocks of registers.toml, on the control clock. Their users pick fields out of them with the
// generated macros, so a new register needs no change here.
`default_nettype none
`include "lvdsgen_registers.vh"

module lvdsgen_registers (
    input wire clk_i,
    input wire rst_i,

    input  wire [ 6:0] index_i,
    input  wire        write_i,
    input  wire [31:0] write_data_i,
    input  wire        read_i,
    output reg  [31:0] read_data_o,

    input  wire [    `LG_INFO_WIDTH-1:0] info_i,
    output wire [ `LG_CONTROL_WIDTH-1:0] control_o,
    output wire [   `LG_POWER_WIDTH-1:0] power_o,
    output wire [`LG_SETTINGS_WIDTH-1:0] settings_o,
    output wire                          commit_o
);

  lvdsgen_register_block #(
      .BASE (`LG_CONTROL_BASE),
      .WIDTH(`LG_CONTROL_WIDTH),
      .USED (`LG_CONTROL_USED)
  ) control (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .write_i(write_i),
      .index_i(index_i),
      .data_i (write_data_i),
      .value_o(control_o)
  );

  lvdsgen_register_block #(
      .BASE (`LG_POWER_BASE),
      .WIDTH(`LG_POWER_WIDTH),
      .USED (`LG_POWER_USED)
  ) power (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .write_i(write_i),
      .index_i(index_i),
      .data_i (write_data_i),
      .value_o(power_o)
  );

  lvdsgen_register_block #(
      .BASE (`LG_SETTINGS_BASE),
      .WIDTH(`LG_SETTINGS_WIDTH),
      .USED (`LG_SETTINGS_USED)
  ) settings (
      .clk_i  (clk_i),
      .rst_i  (rst_i),
      .write_i(write_i),
      .index_i(index_i),
      .data_i (write_data_i),
      .value_o(settings_o)
  );

  assign commit_o = write_i && index_i == `LG_COMMIT_BASE;

  function automatic [31:0] register_at(input [6:0] index);
    reg [32*128-1:0] map;
    begin
      map = 0;
      map[32*`LG_INFO_BASE+:`LG_INFO_WIDTH] = info_i;
      map[32*`LG_CONTROL_BASE+:`LG_CONTROL_WIDTH] = control_o;
      map[32*`LG_POWER_BASE+:`LG_POWER_WIDTH] = power_o;
      map[32*`LG_SETTINGS_BASE+:`LG_SETTINGS_WIDTH] = settings_o;
      register_at = map[32*index+:32];
    end
  endfunction

  always @(posedge clk_i) if (read_i) read_data_o <= register_at(index_i);

endmodule

`default_nettype wire

// Which ports' pixels lie in the moving box, two clocks after x and y.
`default_nettype none
`include "lvdsgen_registers.vh"

module lvdsgen_box #(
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
    output reg  [   PORTS-1:0] inside_o
);

  // From the box's top left.
  wire [12*PORTS-1:0] x;
  wire [11:0] y;

  lvdsgen_drift #(
      .COUNT(PORTS)
  ) drift_x (
      .clk_i    (clk_i),
      .restart_i(restart_i),
      .advance_i(advance_i),
      .start_i  (settings_i[`LG_BOX_START_X]),
      .step_i   (settings_i[`LG_BOX_STEP_X]),
      .size_i   (settings_i[`LG_SIZE_WIDTH]),
      .still_i  (x_i),
      .moved_o  (x)
  );

  lvdsgen_drift drift_y (
      .clk_i    (clk_i),
      .restart_i(restart_i),
      .advance_i(advance_i),
      .start_i  (settings_i[`LG_BOX_START_Y]),
      .step_i   (settings_i[`LG_BOX_STEP_Y]),
      .size_i   (settings_i[`LG_SIZE_HEIGHT]),
      .still_i  (y_i),
      .moved_o  (y)
  );

  integer port;

  always @(posedge clk_i) begin
    inside_o <= 0;
    if ({1'b0, y} < settings_i[`LG_BOX_SIZE_HEIGHT]) begin
      for (port = 0; port < PORTS; port = port + 1) begin
        inside_o[port] <= {1'b0, x[12*port+:12]} < settings_i[`LG_BOX_SIZE_WIDTH];
      end
    end
  end

endmodule

`default_nettype wire

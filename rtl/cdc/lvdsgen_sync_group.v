// Many bits that cross as one, at a moment of the receiver's choosing. The sender must hold them
// while from_busy_o is high.
//
// The handshake has four phases, not two toggles: either side may then be reset by itself.
`default_nettype none

module lvdsgen_sync_group #(
    parameter WIDTH = 1
) (
    input  wire             from_clk_i,
    input  wire             from_rst_i,
    input  wire [WIDTH-1:0] from_value_i,
    input  wire             from_send_i,
    output wire             from_busy_o,
    output wire             from_taken_o,  // a pulse; the value is still held

    input  wire             to_clk_i,
    input  wire             to_ready_i,
    output reg  [WIDTH-1:0] to_value_o = 0,
    output reg              to_taken_o = 1'b0  // a pulse; the value is new
);

  reg from_request_q = 1'b0, to_acknowledge_q = 1'b0;
  wire to_request, from_acknowledge;

  lvdsgen_sync request (
      .clk_i  (to_clk_i),
      .level_i(from_request_q),
      .level_o(to_request)
  );

  lvdsgen_sync acknowledge (
      .clk_i  (from_clk_i),
      .level_i(to_acknowledge_q),
      .level_o(from_acknowledge)
  );

  assign from_busy_o  = from_request_q || from_acknowledge;
  assign from_taken_o = from_request_q && from_acknowledge;

  always @(posedge from_clk_i) begin
    if (from_rst_i || from_acknowledge) from_request_q <= 1'b0;
    else if (from_send_i) from_request_q <= 1'b1;
  end

  wire to_take = to_request && !to_acknowledge_q && to_ready_i;

  always @(posedge to_clk_i) begin
    to_acknowledge_q <= to_request && (to_acknowledge_q || to_ready_i);
    to_taken_o <= to_take;
    if (to_take) to_value_o <= from_value_i;
  end

endmodule

`default_nettype wire

// The link's bytes through user JTAG. The host selects ER1 and stays in Shift-DR. Either way the
// line idles at 0, and a byte is a 1 and then its bits, lowest first.
//
// Fixed slots would save nothing, and would depend on how many clocks late JTAGG passes a bit on,
// which Lattice does not document. A byte must last 4 control clocks or more.
`default_nettype none

module lvdsgen_ecp5_jtag (
    input wire clk_i,

    output reg  [7:0] rx_byte_o,
    output wire       rx_valid_o,  // for one clock
    input  wire [7:0] tx_byte_i,
    input  wire       tx_valid_i,
    output wire       tx_ready_o
);

  wire jtck, tdi, selected, shift;
  reg [8:0] tck_out_q = 0;

  /* verilator lint_off PINMISSING */
  JTAGG tap (
      .JTCK  (jtck),
      .JTDI  (tdi),
      .JCE1  (selected),
      .JSHIFT(shift),
      .JTDO1 (tck_out_q[0]),
      .JTDO2 (1'b0)
  );
  /* verilator lint_on PINMISSING */

  // JTDI changes on the rising edge, ahead of our copy of the clock: there it would be a race.
  wire tck = !jtck;
  wire tck_shifting = selected && shift;

  // The start bit reaches the bottom as the last bit arrives.
  reg [7:0] tck_in_q = 0;
  wire tck_received = tck_shifting && tck_in_q[0];

  always @(posedge tck) begin
    tck_in_q <= tck_shifting && !tck_received ? {tdi, tck_in_q[7:1]} : 8'd0;
    if (tck_received) rx_byte_o <= {tdi, tck_in_q[7:1]};
  end

  lvdsgen_sync_pulse rx_crossing (
      .from_clk_i  (tck),
      .from_pulse_i(tck_received),
      .to_clk_i    (clk_i),
      .to_pulse_o  (rx_valid_o)
  );

  wire tx_busy, tck_byte_new;
  wire [7:0] tck_byte;
  reg [3:0] tck_left_q = 0;

  lvdsgen_sync_group #(
      .WIDTH(8)
  ) tx_crossing (
      .from_clk_i  (clk_i),
      .from_rst_i  (1'b0),
      .from_value_i(tx_byte_i),
      .from_send_i (tx_valid_i && !tx_busy),
      .from_busy_o (tx_busy),
      .from_taken_o(tx_ready_o),
      .to_clk_i    (tck),
      .to_ready_i  (tck_shifting && tck_left_q == 0),
      .to_value_o  (tck_byte),
      .to_taken_o  (tck_byte_new)
  );

  always @(posedge tck) begin
    tck_out_q  <= tck_byte_new ? {tck_byte, 1'b1} : tck_out_q >> 1;
    tck_left_q <= tck_byte_new ? 4'd7 : tck_left_q - {3'd0, tck_left_q != 0};
  end

endmodule

`default_nettype wire

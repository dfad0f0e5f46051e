// The link's bytes over a serial line: 8 data bits, no parity, 1 stop bit. There is no flow
// control, and none is needed, since the host sends nothing until it has its reply.
`default_nettype none

module lvdsgen_uart #(
    parameter CLOCK_HZ = 25000000,
    parameter BAUD = 3000000
) (
    input wire clk_i,

    input  wire rx_i,
    output wire tx_o,

    output reg  [7:0] rx_byte_o,
    output reg        rx_valid_o = 1'b0,  // for one clock
    input  wire [7:0] tx_byte_i,
    input  wire       tx_valid_i,
    output wire       tx_ready_o
);

  localparam [3:0] START = 10, STOP = 1;

  // Inverted, so that the synchroniser starts out as an idle line.
  wire rx_low, rx_strobe;
  reg [3:0] rx_left_q = 0;

  lvdsgen_sync rx_sync (
      .clk_i  (clk_i),
      .level_i(!rx_i),
      .level_o(rx_low)
  );

  lvdsgen_baud #(
      .CLOCK_HZ(CLOCK_HZ),
      .BAUD(BAUD)
  ) rx_baud (
      .clk_i   (clk_i),
      .hold_i  (rx_left_q == 0),
      .strobe_o(rx_strobe)
  );

  always @(posedge clk_i) begin
    rx_valid_o <= rx_strobe && rx_left_q == STOP && !rx_low;
    if (rx_left_q == 0 && rx_low) rx_left_q <= START;
    if (rx_strobe) begin
      rx_left_q <= rx_left_q == START && !rx_low ? 4'd0 : rx_left_q - 4'd1;
      if (rx_left_q != STOP) rx_byte_o <= {!rx_low, rx_byte_o[7:1]};
    end
  end

  wire tx_strobe;
  reg [3:0] tx_left_q = 0;
  reg [8:0] tx_bits_q = 9'h1ff;

  lvdsgen_baud #(
      .CLOCK_HZ(CLOCK_HZ),
      .BAUD(BAUD)
  ) tx_baud (
      .clk_i   (clk_i),
      .hold_i  (1'b0),
      .strobe_o(tx_strobe)
  );

  assign tx_o = tx_bits_q[0];
  assign tx_ready_o = tx_strobe && tx_left_q <= STOP;

  always @(posedge clk_i) begin
    if (tx_valid_i && tx_ready_o) begin
      tx_bits_q <= {tx_byte_i, 1'b0};
      tx_left_q <= START;
    end else if (tx_strobe && tx_left_q != 0) begin
      tx_bits_q <= {1'b1, tx_bits_q[8:1]};
      tx_left_q <= tx_left_q - 4'd1;
    end
  end

endmodule

`default_nettype wire

// Words in, a frame out: a flag, the words and their checksum with bytes escaped, a flag.
`default_nettype none

module lvdsgen_link_tx (
    input wire clk_i,
    input wire rst_i,

    input  wire [31:0] word_i,
    input  wire        word_last_i,
    input  wire        word_valid_i,
    output wire        word_ready_o,

    output wire [7:0] byte_o,
    output wire       byte_valid_o,
    input  wire       byte_ready_i
);

  localparam [7:0] FLAG = 8'h7e, ESCAPE = 8'h7d, ESCAPED_BIT = 8'h20;
  localparam [1:0] OPEN = 0, WORDS = 1, CHECKSUM = 2, CLOSE = 3;

  reg  [ 1:0] state_q;
  reg  [ 1:0] index_q;
  reg         escaped_q;
  wire [31:0] crc;

  wire        in_body = state_q == WORDS || state_q == CHECKSUM;
  wire [31:0] word = state_q == CHECKSUM ? ~crc : word_i;
  wire [ 7:0] data = word[8*index_q+:8];
  wire        needs_escape = (data == FLAG || data == ESCAPE) && !escaped_q;

  assign byte_o = !in_body ? FLAG : needs_escape ? ESCAPE : escaped_q ? data ^ ESCAPED_BIT : data;
  assign byte_valid_o = word_valid_i || state_q == CHECKSUM || state_q == CLOSE;

  wire sent = byte_valid_o && byte_ready_i;
  wire data_sent = sent && in_body && !needs_escape;
  wire word_sent = data_sent && index_q == 2'd3;

  assign word_ready_o = word_sent && state_q == WORDS;

  lvdsgen_link_crc checksum (
      .clk_i  (clk_i),
      .clear_i(state_q == OPEN),
      .add_i  (data_sent && state_q == WORDS),
      .byte_i (data),
      .crc_o  (crc)
  );

  always @(posedge clk_i) begin
    if (sent) escaped_q <= in_body && needs_escape;
    if (data_sent) index_q <= index_q + 2'd1;

    case (state_q)
      OPEN:     if (sent) state_q <= WORDS;
      WORDS:    if (word_sent && word_last_i) state_q <= CHECKSUM;
      CHECKSUM: if (word_sent) state_q <= CLOSE;
      default:  if (sent) state_q <= OPEN;
    endcase

    if (rst_i) begin
      state_q   <= OPEN;
      index_q   <= 0;
      escaped_q <= 1'b0;
    end
  end

endmodule

`default_nettype wire

// Bytes in, requests out. A request is stored whole, and offered only if its checksum is good.
// Anything else between two flags is dropped, so one flag always brings the receiver back in step.
`default_nettype none
`include "lvdsgen_registers.vh"

module lvdsgen_link_rx (
    input wire clk_i,
    input wire rst_i,

    input  wire [7:0] byte_i,
    input  wire       byte_valid_i,
    output wire       byte_ready_o,

    output reg         request_o,        // until done_i
    input  wire        done_i,
    output reg  [31:0] head_o,
    output reg  [31:0] address_o,
    output reg  [31:0] count_o,
    output reg  [ 8:0] payload_words_o,
    input  wire [ 8:0] payload_index_i,
    output reg  [31:0] payload_o         // a clock after its index
);

  localparam [7:0] FLAG = 8'h7e, ESCAPE = 8'h7d, ESCAPED_BIT = 8'h20;
  localparam [31:0] GOOD_RESIDUE = 32'hdebb20e3;  // of any message followed by its own checksum
  localparam [9:0] HEADER_WORDS = 3, LEAST_WORDS = HEADER_WORDS + 1;

  reg         escaped_q;
  reg  [11:0] length_q;  // bytes; it sticks at an odd value if the frame is too long
  reg  [23:0] low_bytes_q;
  wire [31:0] crc;

  wire        take = byte_valid_i && byte_ready_o;
  wire        take_flag = take && byte_i == FLAG;
  wire        take_data = take && byte_i != FLAG && byte_i != ESCAPE;
  wire [ 7:0] data = escaped_q ? byte_i ^ ESCAPED_BIT : byte_i;
  wire [31:0] word = {data, low_bytes_q};
  wire [ 9:0] words = length_q[11:2];
  wire        word_ends = take_data && length_q[1:0] == 2'd3;
  wire        whole = length_q[1:0] == 2'd0 && words >= LEAST_WORDS && !escaped_q;

  assign byte_ready_o = !request_o;

  lvdsgen_link_crc checksum (
      .clk_i  (clk_i),
      .clear_i(rst_i || take_flag),
      .add_i  (take_data),
      .byte_i (data),
      .crc_o  (crc)
  );

  always @(posedge clk_i) begin
    if (take) escaped_q <= byte_i == ESCAPE;
    if (take_data) low_bytes_q <= word[31:8];
    if (take_data && length_q <= 4 * `LG_FRAME_WORDS) length_q <= length_q + 12'd1;
    if (take_flag) begin
      length_q <= 0;
      request_o <= whole && crc == GOOD_RESIDUE;
      payload_words_o <= words[8:0] - LEAST_WORDS[8:0];
    end
    if (done_i) request_o <= 1'b0;

    if (rst_i) begin
      escaped_q <= 1'b0;
      length_q  <= 0;
      request_o <= 1'b0;
    end
  end

  reg [31:0] payload[0:`LG_FRAME_WORDS-1];

  always @(posedge clk_i) begin
    if (word_ends) begin
      case (words)
        10'd0:   head_o <= word;
        10'd1:   address_o <= word;
        10'd2:   count_o <= word;
        default: payload[words[8:0]-HEADER_WORDS[8:0]] <= word;
      endcase
    end
    if (request_o) payload_o <= payload[payload_index_i];
  end

endmodule

`default_nettype wire

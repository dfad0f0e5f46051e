// The host's end of the bus: it judges each request, carries it out whole or not at all, and
// replies. docs/protocol.md has the format.
`default_nettype none
`include "lvdsgen_registers.vh"

module lvdsgen_link #(
    parameter INDEX_BITS = 12,
    parameter CELL_BITS  = 12
) (
    input wire clk_i,
    input wire rst_i,

    input  wire [7:0] rx_byte_i,
    input  wire       rx_valid_i,
    output wire       rx_ready_o,
    output wire [7:0] tx_byte_o,
    output wire       tx_valid_o,
    input  wire       tx_ready_i,

    input wire commit_pending_i,

    output wire [ 7:0] region_o,
    output reg  [23:0] index_o,
    output wire        write_o,
    output wire [31:0] write_data_o,
    output wire        read_o,
    input  wire [31:0] read_data_i    // from the clock after read_o until the next read
);

  localparam [2:0] IDLE = 0, JUDGE = 1, WRITE = 2, SEND_HEAD = 3, READ = 4, SEND_DATA = 5;

  reg [2:0] state_q;
  reg [16:0] left_q;  // words still to read or write
  reg [1:0] verdict_q;

  wire request, done, word_ready;
  wire [31:0] head, address, count;
  wire [8:0] payload_words;
  reg  [8:0] payload_index_q;

  lvdsgen_link_rx rx (
      .clk_i          (clk_i),
      .rst_i          (rst_i),
      .byte_i         (rx_byte_i),
      .byte_valid_i   (rx_valid_i),
      .byte_ready_o   (rx_ready_o),
      .request_o      (request),
      .done_i         (done),
      .head_o         (head),
      .address_o      (address),
      .count_o        (count),
      .payload_words_o(payload_words),
      .payload_index_i(payload_index_q),
      .payload_o      (write_data_o)
  );

  wire [15:0] number = head[31:16];
  wire is_read = head[15:0] == `LG_OP_READ;
  wire is_write = head[15:0] == `LG_OP_WRITE;
  assign region_o = address[31:`LG_REGION_SHIFT];

  function automatic [24:0] words_in(input [7:0] region);
    case (region)
      `LG_REGION_REGISTERS: words_in = `LG_COMMIT_BASE + 1;
      `LG_REGION_ROWS, `LG_REGION_COLUMNS: words_in = 2 << INDEX_BITS;
      `LG_REGION_CELLS: words_in = 2 << CELL_BITS;
      `LG_REGION_LABEL: words_in = 2 * 256;
      default: words_in = 0;
    endcase
  endfunction

  wire [24:0] first = {1'b0, address[23:0]};
  wire [24:0] past_last = first + {8'd0, count[16:0]};
  wire in_registers = region_o == `LG_REGION_REGISTERS;

  wire well_formed = count != 0 && count <= `LG_MAX_COUNT &&
      (payload_words == 0 ? is_read : is_write && {23'd0, payload_words} <= count);
  wire permitted = past_last <= words_in(region_o) &&
      (is_read ? in_registers : !in_registers || first >= `LG_CONTROL_BASE);
  wire held_by_commit = is_write && commit_pending_i &&
      !(in_registers && past_last <= `LG_SETTINGS_BASE);

  // A host that lost our reply sends the same write again, and it must not act twice.
  reg [15:0] last_number_q;
  reg last_was_write_q;
  wire repeated = is_write && last_was_write_q && number == last_number_q;

  always @(posedge clk_i) begin
    case (state_q)
      IDLE: begin
        payload_index_q <= 0;
        if (request) state_q <= JUDGE;
      end
      JUDGE: begin
        index_o   <= first[23:0];
        left_q    <= 0;
        verdict_q <= `LG_REPLY_DONE;
        state_q   <= SEND_HEAD;
        if (!well_formed) verdict_q <= `LG_REPLY_BAD_REQUEST;
        else if (!permitted) verdict_q <= `LG_REPLY_BAD_ADDRESS;
        else if (repeated) verdict_q <= `LG_REPLY_DONE;
        else if (held_by_commit) verdict_q <= `LG_REPLY_BUSY;
        else begin
          left_q <= count[16:0];
          last_number_q <= number;
          last_was_write_q <= is_write;
          if (is_write) state_q <= WRITE;
        end
      end
      WRITE:   if (left_q == 1) state_q <= SEND_HEAD;
      READ:    state_q <= SEND_DATA;
      default: if (word_ready) state_q <= done ? IDLE : READ;
    endcase

    if (write_o || read_o) begin
      index_o <= index_o + 24'd1;
      left_q  <= left_q - 17'd1;
    end
    // The payload repeats until the count is met: one word is a fill, a few are a period.
    if (state_q == JUDGE || write_o) begin
      payload_index_q <= payload_index_q + 9'd1 == payload_words ? 9'd0 : payload_index_q + 9'd1;
    end

    if (rst_i) begin
      state_q <= IDLE;
      last_was_write_q <= 1'b0;
    end
  end

  assign write_o = state_q == WRITE;
  assign read_o = state_q == READ;
  assign done = word_ready && left_q == 0;

  lvdsgen_link_tx tx (
      .clk_i       (clk_i),
      .rst_i       (rst_i),
      .word_i      (state_q == SEND_HEAD ? {number, 6'd0, verdict_q, 8'd0} : read_data_i),
      .word_last_i (left_q == 0),
      .word_valid_i(state_q == SEND_HEAD || state_q == SEND_DATA),
      .word_ready_o(word_ready),
      .byte_o      (tx_byte_o),
      .byte_valid_o(tx_valid_o),
      .byte_ready_i(tx_ready_i)
  );

endmodule

`default_nettype wire

// What the source drivers need beside data: the reset pulse, SOE, POL and GSP. A row is shifted in
// during one line and latched by SOE early in the next, with the POL that was set meanwhile.
`default_nettype none
`include "lvdsgen_registers.vh"

module lvdsgen_source_control (
    input wire                          clk_i,
    input wire                          run_i,
    /* verilator lint_off UNUSEDSIGNAL */
    input wire [`LG_SETTINGS_WIDTH-1:0] settings_i,
    /* verilator lint_on UNUSEDSIGNAL */

    input wire        new_frame_i,
    input wire [13:0] word_i,
    input wire [13:0] line_i,
    input wire        active_line_i,
    input wire [ 1:0] y_i,

    output reg  [1:0] reset_o = 0,  // in the word's first and second mini-LVDS clock
    output wire       soe_o,
    output reg        pol_o = 1'b0,
    output wire       gsp_o
);

  localparam [1:0] ONE_LINE = 1, TWO_LINE = 2, ONE_PLUS_TWO_LINE = 3;

  function automatic row_sign(input [1:0] rows, input [1:0] y);
    case (rows)
      ONE_LINE: row_sign = y[0];
      TWO_LINE: row_sign = y[1];
      ONE_PLUS_TWO_LINE: row_sign = y[1] ^ y[0];
      default: row_sign = 1'b0;
    endcase
  endfunction

  function automatic in_reset(input [14:0] clock);
    in_reset = clock >= settings_i[`LG_MINI_RESET_START] && clock < settings_i[`LG_MINI_RESET_END];
  endfunction

  // Not the frame number's low bit: a commit restarts that, and would leave DC on the glass.
  reg frame_sign_q = 1'b0;

  always @(posedge clk_i) begin
    reset_o <= 0;
    if (run_i) begin
      if (active_line_i) reset_o <= {in_reset({word_i, 1'b1}), in_reset({word_i, 1'b0})};
      if (new_frame_i) frame_sign_q <= !frame_sign_q;
      if (word_i == settings_i[`LG_POL_CHANGE]) begin
        pol_o <= frame_sign_q ^ row_sign(settings_i[`LG_POL_ROWS], y_i);
      end
    end else begin
      frame_sign_q <= 1'b0;
      pol_o <= 1'b0;
    end
  end

  lvdsgen_strobe soe (
      .clk_i   (clk_i),
      .enable_i(run_i),
      .now_i   (word_i),
      .rise_i  (settings_i[`LG_SOE_RISE]),
      .fall_i  (settings_i[`LG_SOE_FALL]),
      .level_o (soe_o)
  );

  lvdsgen_strobe #(
      .WIDTH(28)
  ) gsp (
      .clk_i   (clk_i),
      .enable_i(run_i),
      .now_i   ({line_i, word_i}),
      .rise_i  ({settings_i[`LG_GSP_LINE(0)], settings_i[`LG_GSP_WORD(0)]}),
      .fall_i  ({settings_i[`LG_GSP_LINE(1)], settings_i[`LG_GSP_WORD(1)]}),
      .level_o (gsp_o)
  );

endmodule

`default_nettype wire

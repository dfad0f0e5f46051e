// Where in the frame each word clock is. A line starts with HS, so that VS changes with HS's
// leading edge; a frame starts with its blanking. Outputs are active high.
`default_nettype none
`include "lvdsgen_registers.vh"

module lvdsgen_raster (
    input wire clk_i,
    input wire run_i,
    /* verilator lint_off UNUSEDSIGNAL */
    input wire [`LG_SETTINGS_WIDTH-1:0] settings_i,
    /* verilator lint_on UNUSEDSIGNAL */

    output reg [13:0] word_o,
    output reg [13:0] line_o,
    output reg        frame_start_o,
    output reg        hs_o,
    output reg        vs_o,
    output reg        active_line_o,
    output reg        active_o,
    output reg [11:0] y_o
);

  reg [13:0] word_q = 0, line_q = 0;

  // Not ==: a commit may shorten the line or the frame to less than the count.
  wire line_ends = word_q >= settings_i[`LG_TOTAL_H];
  wire frame_ends = line_q >= settings_i[`LG_TOTAL_V];

  always @(posedge clk_i) begin
    word_q <= !run_i || line_ends ? 14'd0 : word_q + 14'd1;
    if (!run_i || line_ends) line_q <= !run_i || frame_ends ? 14'd0 : line_q + 14'd1;
  end

  function automatic between(input [13:0] count, input [14:0] start, input [14:0] stop);
    between = {1'b0, count} >= start && {1'b0, count} < stop;
  endfunction

  wire [14:0] top = settings_i[`LG_V_ACTIVE_START], bottom = settings_i[`LG_V_ACTIVE_END];
  wire active_line = run_i && between(line_q, top, bottom);

  always @(posedge clk_i) begin
    word_o <= word_q;
    line_o <= line_q;
    frame_start_o <= run_i && word_q == 0 && line_q == 0;
    hs_o <= between(word_q, settings_i[`LG_H_SYNC_START], settings_i[`LG_H_SYNC_END]);
    vs_o <= between(line_q, settings_i[`LG_V_SYNC_START], settings_i[`LG_V_SYNC_END]);
    active_line_o <= active_line;
    active_o <= active_line &&
        between(word_q, settings_i[`LG_H_ACTIVE_START], settings_i[`LG_H_ACTIVE_END]);
    y_o <= settings_i[`LG_RASTER_UPWARDS] ? bottom[11:0] + ~line_q[11:0] : line_q[11:0] - top[11:0];
  end

endmodule

`default_nettype wire

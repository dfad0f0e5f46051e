// What the gate-in-panel shift register needs: VST, the gate clocks, FLK and the two biases. The
// scan starts and stops only between frames, so that the register is never left holding a row.
`default_nettype none
`include "lvdsgen_registers.vh"

module lvdsgen_gate_control (
    input wire                          clk_i,
    /* verilator lint_off UNUSEDSIGNAL */
    input wire [`LG_SETTINGS_WIDTH-1:0] settings_i,
    /* verilator lint_on UNUSEDSIGNAL */

    input  wire run_i,
    input  wire bias_i,
    input  wire scan_i,
    output reg  scanning_o = 1'b0,

    input wire        new_frame_i,
    input wire [13:0] word_i,
    input wire [13:0] line_i,

    output wire       vst_o,
    output reg  [5:0] gclk_o = 0,
    output wire       flk_o,
    output wire       vgh_odd_o,
    output wire       vgh_even_o
);

  reg new_frame_q = 1'b0;
  wire [11:0] edges;  // the rising ones, then the falling ones

  always @(posedge clk_i) begin
    new_frame_q <= new_frame_i;
    if (!run_i || new_frame_i) scanning_o <= run_i && scan_i;
    gclk_o <= scanning_o && !new_frame_q ? (gclk_o | edges[5:0]) & ~edges[11:6] : 6'd0;
  end

  genvar n;
  generate
    for (n = 0; n < 2; n = n + 1) begin : g_edge
      lvdsgen_gate_stepper stepper (
          .clk_i        (clk_i),
          .enable_i     (scanning_o),
          .new_frame_i  (new_frame_q),
          .word_i       (word_i),
          .line_i       (line_i),
          .edge_word_i  (settings_i[`LG_GCLK_WORD(n)]),
          .first_line_i (settings_i[`LG_GCLK_LINE(n)]),
          .pulses_i     (settings_i[`LG_GATE_PULSES]),
          .first_phase_i(settings_i[`LG_GATE_FIRST]),
          .last_phase_i (settings_i[`LG_GATE_LAST_PHASE]),
          .backwards_i  (settings_i[`LG_RASTER_UPWARDS]),
          .edge_o       (edges[6*n+:6])
      );
    end
  endgenerate

  lvdsgen_strobe #(
      .WIDTH(28)
  ) vst (
      .clk_i   (clk_i),
      .enable_i(scanning_o),
      .now_i   ({line_i, word_i}),
      .rise_i  ({settings_i[`LG_VST_LINE(0)], settings_i[`LG_VST_WORD(0)]}),
      .fall_i  ({settings_i[`LG_VST_LINE(1)], settings_i[`LG_VST_WORD(1)]}),
      .level_o (vst_o)
  );

  lvdsgen_strobe flk (
      .clk_i   (clk_i),
      .enable_i(scanning_o),
      .now_i   (word_i),
      .rise_i  (settings_i[`LG_FLK_RISE]),
      .fall_i  (settings_i[`LG_FLK_FALL]),
      .level_o (flk_o)
  );

  lvdsgen_gate_bias bias (
      .clk_i      (clk_i),
      .enable_i   (bias_i),
      .new_frame_i(new_frame_i),
      .line_i     (line_i),
      .frames_i   (settings_i[`LG_BIAS_FRAMES]),
      .gap_lines_i(settings_i[`LG_BIAS_GAP]),
      .odd_o      (vgh_odd_o),
      .even_o     (vgh_even_o)
  );

endmodule

`default_nettype wire

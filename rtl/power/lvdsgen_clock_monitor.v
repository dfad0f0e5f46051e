// Counts the word and serial clocks against the control clock, and says whether they are fit for a
// panel. A PLL's own LOCK is not enough: it can lock at the wrong frequency.
`default_nettype none

module lvdsgen_clock_monitor #(
    parameter WINDOW_BITS = 12
) (
    input wire clk_i,
    input wire rst_i,
    input wire word_clk_i,
    input wire ser_clk_i,
    input wire locked_i,    // from any clock domain

    output reg [23:0] word_cycles_o,  // in the last window
    output reg [23:0] ser_cycles_o,
    output reg        seven_ok_o,     // running, at seven bits a word
    output reg        eight_ok_o
);

  generate
    if (WINDOW_BITS < 10 || WINDOW_BITS > 18) begin : g_check
      lvdsgen_error_WINDOW_BITS_must_be_10_to_18 stop ();
    end
  endgenerate

  localparam [3:0] STALL = 15;  // control clocks without a cycle
  localparam [26:0] SLACK = 32;  // bits; each count can be a cycle or two out at either end

  wire locked;
  wire [5:0] word_step, ser_step;

  lvdsgen_sync lock (
      .clk_i  (clk_i),
      .level_i(locked_i),
      .level_o(locked)
  );

  lvdsgen_sync_count word_counter (
      .from_clk_i (word_clk_i),
      .to_clk_i   (clk_i),
      .to_cycles_o(word_step)
  );

  lvdsgen_sync_count ser_counter (
      .from_clk_i (ser_clk_i),
      .to_clk_i   (clk_i),
      .to_cycles_o(ser_step)
  );

  reg [WINDOW_BITS-1:0] window_q;
  reg [23:0] word_q, ser_q;
  reg [3:0] word_still_q, ser_still_q;
  reg spoilt_q;  // the clocks failed at some time in this window

  wire failed = !locked || word_still_q == STALL || ser_still_q == STALL;

  function automatic in_ratio(input [26:0] word_bits);
    in_ratio = word_bits - {1'b0, ser_q, 2'd0} + SLACK <= 2 * SLACK;
  endfunction

  always @(posedge clk_i) begin
    word_still_q <= word_step != 0 ? 4'd0 : word_still_q + {3'd0, word_still_q != STALL};
    ser_still_q <= ser_step != 0 ? 4'd0 : ser_still_q + {3'd0, ser_still_q != STALL};

    window_q <= window_q + 1'b1;
    word_q <= (window_q == 0 ? 24'd0 : word_q) + {18'd0, word_step};
    ser_q <= (window_q == 0 ? 24'd0 : ser_q) + {18'd0, ser_step};
    if (window_q == 0) begin
      word_cycles_o <= word_q;
      ser_cycles_o <= ser_q;
      seven_ok_o <= !spoilt_q && in_ratio({word_q, 3'd0} - {3'd0, word_q});
      eight_ok_o <= !spoilt_q && in_ratio({word_q, 3'd0});
      spoilt_q <= 1'b0;
    end

    if (rst_i || failed) begin
      seven_ok_o <= 1'b0;
      eight_ok_o <= 1'b0;
      spoilt_q   <= 1'b1;
    end
    if (rst_i) begin
      window_q <= 0;
      word_q <= 0;
      ser_q <= 0;
      word_still_q <= 0;
      ser_still_q <= 0;
    end
  end

endmodule

`default_nettype wire

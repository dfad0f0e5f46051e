// Seven or eight slots a word clock in, four a serial clock out; bit PAIRS x slot + pair in both.
//
// The two clocks come from one VCO, at any phase. Four words fill a ring of 28 or 32 slots, which
// seven or eight reads empty, so the pointers never drift and need no comparing: only the start
// crosses. The reader starts 12 to 16 bit times after the first write, 20 if the synchroniser takes
// the longer way. A slot is then read at least 9 bit times after it is written, and before it is
// written again.
`default_nettype none

module lvdsgen_gearbox #(
    parameter PAIRS = 6
) (
    input wire               word_clk_i,
    input wire               word_run_i,    // low for two words or more; the output is then 0
    input wire               word_eight_i,  // eight slots a word; steady from before word_run_i
    input wire [8*PAIRS-1:0] word_slots_i,

    input  wire               ser_clk_i,
    output reg  [4*PAIRS-1:0] ser_slots_o = 0
);

  reg [32*PAIRS-1:0] ring_q;
  reg [1:0] word_index_q = 0;
  reg word_started_q = 1'b0;
  integer n;

  always @(posedge word_clk_i) begin
    word_started_q <= word_run_i;
    word_index_q   <= word_run_i ? word_index_q + 2'd1 : 2'd0;
    for (n = 0; n < 4; n = n + 1) begin
      if (word_index_q == n[1:0]) begin
        if (word_eight_i) ring_q[8*PAIRS*n+:8*PAIRS] <= word_slots_i;
        else ring_q[7*PAIRS*n+:7*PAIRS] <= word_slots_i[7*PAIRS-1:0];
      end
    end
  end

  wire ser_started, ser_eight;

  lvdsgen_sync #(
      .WIDTH(2)
  ) start (
      .clk_i  (ser_clk_i),
      .level_i({word_started_q, word_eight_i}),
      .level_o({ser_started, ser_eight})
  );

  // One-hot, so that the wide multiplexer is a sum of products, and gives 0 at rest.
  reg [7:0] ser_read_q = 0;
  reg ser_was_started_q = 1'b0;
  wire ser_wraps = !ser_was_started_q || (ser_eight ? ser_read_q[7] : ser_read_q[6]);

  function automatic [4*PAIRS-1:0] selected(input [7:0] read);
    integer i;
    begin
      selected = 0;
      for (i = 0; i < 8; i = i + 1) if (read[i]) selected = selected | ring_q[4*PAIRS*i+:4*PAIRS];
    end
  endfunction

  always @(posedge ser_clk_i) begin
    ser_was_started_q <= ser_started;
    ser_read_q <= ser_started ? {ser_eight && ser_read_q[6], ser_read_q[5:0], ser_wraps} : 8'd0;
    ser_slots_o <= selected(ser_read_q);
  end

endmodule

`default_nettype wire

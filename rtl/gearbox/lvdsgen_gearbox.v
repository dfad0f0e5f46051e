// Seven or eight slots a word clock in, four a serial clock out; bit PAIRS x slot + pair in both.
//
// The two clocks come from one VCO, at any phase. Four words fill a ring of 28 or 32 slots, which
// seven or eight reads empty, so the pointers never drift and need no comparing: only the start
// crosses. The reader starts 12 to 16 bit times after the first write, 20 if the synchroniser takes
// the longer way. A slot is then read at least 9 bit times after it is written, and before it is
// written again.
`default_nettype none

module lvdsgen_gearbox #(
    parameter PAIRS = 6,
    parameter READERS = 1  // on a chip the pairs lie far apart, and one reader cannot reach all
) (
    input wire               word_clk_i,
    input wire               word_run_i,    // low for two words or more; the output is then 0
    input wire               word_eight_i,  // eight slots a word; steady from before word_run_i
    input wire [8*PAIRS-1:0] word_slots_i,

    input  wire               ser_clk_i,
    output reg  [4*PAIRS-1:0] ser_slots_o = 0
);

  generate
    if (PAIRS % READERS != 0) begin : g_check
      lvdsgen_error_READERS_must_divide_PAIRS stop ();
    end
  endgenerate

  reg [32*PAIRS-1:0] ring_q;
  reg [1:0] word_index_q = 0;
  reg word_started_q = 1'b0;
  integer n;

  always @(posedge word_clk_i) begin
    word_started_q <= word_run_i;
    word_index_q   <= word_run_i ? word_index_q + 2'd1 : 2'd0;
    for (n = 0; n < 4; n = n + 1) begin
      if (word_run_i && word_index_q == n[1:0]) begin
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

  // The readers are all alike, and each serves its share of the pairs. A pointer is one-hot, so
  // that the wide multiplexer is a sum of products.
  localparam SHARE = PAIRS / READERS;

  function automatic [SHARE-1:0] selected(input [7:0] read, input integer first);
    integer i;
    begin
      selected = 0;
      for (i = 0; i < 8; i = i + 1) begin
        if (read[i]) selected = selected | ring_q[4*PAIRS*i+first+:SHARE];
      end
    end
  endfunction

  genvar reader;
  generate
    for (reader = 0; reader < READERS; reader = reader + 1) begin : g_reader
      localparam FIRST = SHARE * reader;

      // The way here may be long, so it has no logic. Without `keep`, synthesis merges the readers.
      reg ser_on_q = 1'b0, ser_eight_q = 1'b0;
      (* keep *)
      always @(posedge ser_clk_i) {ser_on_q, ser_eight_q} <= {ser_started, ser_eight};

      reg [7:0] ser_read_q = 1;
      wire ser_wraps = ser_eight_q ? ser_read_q[7] : ser_read_q[6];
      integer slot;

      always @(posedge ser_clk_i) begin
        ser_read_q <= ser_on_q ? {ser_eight_q && ser_read_q[6], ser_read_q[5:0], ser_wraps} : 8'd1;
        for (slot = 0; slot < 4; slot = slot + 1) begin
          ser_slots_o[PAIRS*slot+FIRST+:SHARE] <=
              ser_on_q ? selected(ser_read_q, PAIRS * slot + FIRST) : {SHARE{1'b0}};
        end
      end
    end
  endgenerate

endmodule

`default_nettype wire

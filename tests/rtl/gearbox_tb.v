// The gearbox under real clocks: at sixteen phases a serial clock, started at each of eight words,
// and stopped in mid-stream each time. Every bit must come out once and in order.
`timescale 1ps / 1ps
`default_nettype none

module gearbox_tb #(
    parameter READERS = 1
);

  localparam PAIRS = 3, BIT = 1600, WORDS = 40;

  reg word_clk = 1'b0, ser_clk = 1'b0, run = 1'b0, eight = 1'b0;
  reg  [8*PAIRS-1:0] word = 0;
  wire [4*PAIRS-1:0] nibble;

  lvdsgen_gearbox #(
      .PAIRS  (PAIRS),
      .READERS(READERS)
  ) dut (
      .word_clk_i  (word_clk),
      .word_run_i  (run),
      .word_eight_i(eight),
      .word_slots_i(word),
      .ser_clk_i   (ser_clk),
      .ser_slots_o (nibble)
  );

  integer bits = 7, slip = 0, seed = 1;

  always begin
    #(bits * BIT / 2) word_clk = 1'b1;
    #(bits * BIT / 2) word_clk = 1'b0;
  end

  always begin
    #(2 * BIT + slip) ser_clk = 1'b1;
    slip = 0;
    #(2 * BIT) ser_clk = 1'b0;
  end

  reg [PAIRS-1:0] sent[0:8*WORDS+63];
  integer written = 0, read = 0, errors = 0, runs = 0, n, m;

  // The first slot is never 0, so the first bit out shows where the stream starts.
  always @(posedge word_clk) begin
    if (run) for (n = 0; n < bits; n = n + 1) sent[written+n] = word[PAIRS*n+:PAIRS];
    if (run) written = written + bits;
    word <= {$random(seed)} | {31'd0, !run};
  end

  always @(posedge ser_clk) begin
    if (run && (read > 0 || nibble !== 0)) begin
      for (m = 0; m < 4; m = m + 1) begin
        if (nibble[PAIRS*m+:PAIRS] !== sent[read+m]) errors = errors + 1;
      end
      read = read + 4;
    end
  end

  integer mode, phase, delay;

  initial begin
    for (mode = 0; mode < 2; mode = mode + 1) begin
      for (phase = 0; phase < 16; phase = phase + 1) begin
        for (delay = 0; delay < 8; delay = delay + 1) begin
          eight = mode;
          bits  = 7 + mode;
          repeat (4 + delay) @(negedge word_clk);
          if (nibble !== 0) errors = errors + 1;
          {written, read} = 0;
          run = 1'b1;
          repeat (WORDS) @(negedge word_clk);
          run = 1'b0;
          if (read < written - 24) errors = errors + 1;
          runs = runs + 1;
        end
        @(posedge ser_clk) #1 slip = BIT / 4;
      end
    end
    $display("%0d runs, %0d errors", runs, errors);
    $finish;
  end

endmodule

`default_nettype wire

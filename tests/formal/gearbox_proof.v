// Once started, the gearbox sends every bit once, in order, a fixed time after it was given, at any
// phase between its clocks and for any moment of starting. One step of the proof is one bit time.
`default_nettype none

module gearbox_proof #(
    parameter BITS = 7
) (
    input wire       start,
    input wire [7:0] word
);

  localparam RING = 4 * BITS;

  (* gclk *) wire step;

  // With no initial values, the clocks begin at any phase.
  reg [2:0] word_phase;
  reg [1:0] ser_phase;
  reg powered = 1'b0, run = 1'b0;
  wire word_clk = powered && word_phase == 0, ser_clk = powered && ser_phase == 0;

  wire [3:0] nibble;

  lvdsgen_gearbox #(
      .PAIRS(1)
  ) dut (
      .word_clk_i  (word_clk),
      .word_run_i  (run),
      .word_eight_i(BITS == 8),
      .word_slots_i(word),
      .ser_clk_i   (ser_clk),
      .ser_slots_o (nibble)
  );

  // Flattening joins these to the nets of the same names. It drops their initial values.
  (* hierconn, init = 2'd0 *) wire [1:0] \dut.word_index_q ;
  (* hierconn, init = 1'd0 *) wire \dut.word_started_q ;
  (* hierconn, init = 2'd0 *) wire [1:0] \dut.start.unsettled_q ;
  (* hierconn *) wire \dut.ser_started ;
  (* hierconn *) wire \dut.ser_eight ;
  (* hierconn, init = 1'd0 *) wire \dut.g_reader[0].ser_on_q ;
  (* hierconn, init = 1'd0 *) wire \dut.g_reader[0].ser_eight_q ;
  (* hierconn, init = 8'd1 *) wire [7:0] \dut.g_reader[0].ser_read_q ;

  // The reference: a plain serialiser, and the bits that it has sent, newest first.
  reg [7:0] taken;
  reg [15:0] history;
  reg begun = 1'b0;
  reg [4:0] age = 0, position = 0;  // bit times since the first word: up to 31, and modulo RING
  reg [2:0] lag = 1;  // from the first word to the serial clock's next edge

  wire word_ends = word_phase == BITS - 1;
  wire [1:0] next_ser_phase = ser_phase + 2'd1;

  always @(posedge step) begin
    word_phase <= word_ends ? 0 : word_phase + 1;
    ser_phase <= next_ser_phase;
    powered <= 1'b1;
    run <= run || start;
    if (word_ends) taken <= word;
    history <= {history, taken[word_phase]};

    if (begun) begin
      age <= age + (age != 31);
      position <= position == RING - 1 ? 0 : position + 1;
    end else if (word_ends && run) begin
      begun <= 1'b1;
      lag   <= 4 - next_ser_phase;
    end
  end

  wire [4:0] latency = lag + 12;
  wire [3:0] expected = {
    history[latency-4], history[latency-3], history[latency-2], history[latency-1]
  };
  wire [5:0] read_position = position + (position < lag + 8 ? RING : 0) - lag - 8;

  always @* begin
    assume (word_phase < BITS);
    silent_until_started : assert (age >= latency || nibble == 0);
    if (ser_clk && age >= latency) every_bit_in_order : assert (nibble == expected);
    cover (age == 31 && ser_clk && nibble == 4'b1011 && lag == 3);

    // What induction needs to know of the state.
    assert (lag >= 1 && lag <= 4 && position < RING && (age >= 28 || age == position));
    assert ((begun ? run : age == 0) && (powered || !run));
    assert (\dut.word_started_q == begun);
    assert (\dut.word_index_q == (begun ? (position / BITS + 1) % 4 : 0));
    if (begun) assert (word_phase == position % BITS && ser_phase == (position + 4 - lag) % 4);
    assert (\dut.start.unsettled_q [1] == (age >= lag));
    assert (\dut.ser_started == (age >= lag + 4));
    assert (\dut.g_reader[0].ser_on_q == (age >= lag + 8));
    assert (\dut.g_reader[0].ser_read_q == (age >= lag + 8 ? 1 << read_position / 4 : 1));
    if (age >= lag) assert (\dut.start.unsettled_q [0] == (BITS == 8));
    if (age >= lag + 4) assert (\dut.ser_eight == (BITS == 8));
    if (age >= lag + 8) assert (\dut.g_reader[0].ser_eight_q == (BITS == 8));
  end

endmodule

`default_nettype wire

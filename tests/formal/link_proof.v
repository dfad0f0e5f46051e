// The link writes, to a register or a table, only while it carries out a frame whose checksum was
// good, and takes no byte meanwhile that could change what it writes. Nothing else can write.
`default_nettype none

module link_proof (
    input wire       clk,
    input wire       rst,
    input wire [7:0] rx_byte,
    input wire       rx_valid,
    input wire       tx_ready,
    input wire       pending
);

  wire rx_ready, write;

  lvdsgen_link dut (
      .clk_i           (clk),
      .rst_i           (rst),
      .rx_byte_i       (rx_byte),
      .rx_valid_i      (rx_valid),
      .rx_ready_o      (rx_ready),
      .tx_ready_i      (tx_ready),
      .commit_pending_i(pending),
      .write_o         (write),
      .read_data_i     (32'd0)
  );

  // Flattening joins these to the nets of the same names.
  (* hierconn *) wire [31:0] \dut.rx.crc ;
  (* hierconn *) wire \dut.rx.escaped_q ;
  (* hierconn *) wire [2:0] \dut.state_q ;

  reg started = 1'b0;
  always @(posedge clk) started <= 1'b1;
  always @* if (!started) assume (rst);

  // A second receiver, which only judges checksums. It divides most significant bit first, as the
  // textbooks do, where the link works on reflected values.
  function automatic [31:0] divided(input [31:0] so_far, input [7:0] data);
    integer i;
    begin
      divided = so_far;
      for (i = 0; i < 8; i = i + 1) begin
        divided = (divided << 1) ^ (divided[31] != data[i] ? 32'h04c11db7 : 32'd0);
      end
    end
  endfunction

  reg [31:0] remainder;
  reg escaped, last_was_good;

  always @(posedge clk) begin
    if (rx_valid && rx_ready) begin
      escaped <= rx_byte == 8'h7d;
      last_was_good <= rx_byte == 8'h7e && remainder == 32'hc704dd7b;
      if (rx_byte == 8'h7e) remainder <= ~0;
      else if (rx_byte != 8'h7d) remainder <= divided(remainder, rx_byte ^ {escaped, 5'd0});
    end
    if (rst) {remainder, escaped, last_was_good} <= {~32'd0, 2'b00};
  end

  function automatic [31:0] reflected(input [31:0] value);
    integer i;
    for (i = 0; i < 32; i = i + 1) reflected[i] = value[31-i];
  endfunction

  always @* begin
    if (started) begin
      writes_only_good_frames : assert (!write || (last_was_good && !rx_ready));

      // What induction needs to know of the state.
      assert (\dut.rx.escaped_q == escaped);
      assert (\dut.rx.crc == reflected(remainder));
      assert (rx_ready || last_was_good);
      assert (\dut.state_q == 0 || !rx_ready);
    end
  end

`ifdef COVER
  // A solver is slow to forge a checksum, so it is given a frame: write 1 to register 0x10.
  localparam [8*21-1:0] FRAME = 168'h02000000_10000000_01000000_01000000_31e41513_7e;
  reg [4:0] sent = 0;
  always @(posedge clk) if (started) sent <= sent + 5'd1;
  always @* if (started) assume (!rst && rx_valid);
  always @* if (sent <= 20) assume (rx_byte == FRAME[8*(20-sent)+:8]);
  always @* cover (started && write);
`endif

endmodule

`default_nettype wire

// Sends the bytes of requests.hex to the core, RTL or netlist, and writes two ports to pairs.vcd.
`timescale 1ps / 1ps
`default_nettype none

module core_bench;

  localparam BIT_PS = 8000, PAIRS = 14, WORDS_TO_WATCH = 1300;

  reg ctl_clk = 1'b0, word_clk = 1'b0, ser_clk = 1'b0, rst = 1'b1, valid = 1'b0;
  reg [7:0] request = 0, next;
  wire ready, drive;
  wire [4*PAIRS-1:0] slots;

  always #20000 ctl_clk = !ctl_clk;
  always #(7 * BIT_PS / 2) word_clk = !word_clk;
  always #(4 * BIT_PS / 2) ser_clk = !ser_clk;

  lvdsgen_core core (
      .ctl_clk_i     (ctl_clk),
      .ctl_rst_i     (rst),
      .ctl_tick_i    (1'b1),
      .ctl_rx_byte_i (request),
      .ctl_rx_valid_i(valid),
      .ctl_rx_ready_o(ready),
      .ctl_tx_ready_i(1'b1),
      .word_clk_i    (word_clk),
      .ser_clk_i     (ser_clk),
      .locked_i      (1'b1),
      .lamp_ok_i     (1'b1),
      .ser_slots_o   (slots),
      .drive_o       (drive)
  );

  reg lvds0_d0, lvds0_d1, lvds0_d2, lvds0_d3, lvds0_d4, lvds0_clk;
  reg lvds1_d0, lvds1_d1, lvds1_d2, lvds1_d3, lvds1_d4, lvds1_clk;
  integer slot, file;

  always @(posedge ser_clk) begin
    for (slot = 0; slot < 4; slot = slot + 1) begin
      {lvds0_clk, lvds0_d4, lvds0_d3, lvds0_d2, lvds0_d1, lvds0_d0} <= #(slot * BIT_PS)
          slots[PAIRS*slot+:6];
      {lvds1_clk, lvds1_d4, lvds1_d3, lvds1_d2, lvds1_d1, lvds1_d0} <= #(slot * BIT_PS)
          slots[PAIRS*slot+6+:6];
    end
  end

  initial begin
    file = $fopen("requests.hex", "r");
    repeat (8) @(negedge ctl_clk);
    rst = 1'b0;
    while ($fscanf(file, "%h", next) == 1) begin
      while (!ready) @(negedge ctl_clk);
      {valid, request} = {1'b1, next};
      @(negedge ctl_clk) valid = 1'b0;
    end

    wait (drive && lvds0_clk);
    $dumpfile("pairs.vcd");
    $dumpvars(0, lvds0_d0, lvds0_d1, lvds0_d2, lvds0_d3, lvds0_d4, lvds0_clk);
    $dumpvars(0, lvds1_d0, lvds1_d1, lvds1_d2, lvds1_d3, lvds1_d4, lvds1_clk);
    repeat (WORDS_TO_WATCH) @(posedge word_clk);
    $finish;
  end

  initial #2_000_000_000 $finish;

endmodule

`default_nettype wire

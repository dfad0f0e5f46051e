// Two PLLs in series, the edge clock on both sides of the chip, and their start-up.
`default_nettype none

module lvdsgen_ecp5_clocks #(
    parameter FIRST_FEEDBACK = 50,
    parameter FIRST_LINK = 3,
    parameter SECOND_REFERENCE = 1,
    parameter SECOND_FEEDBACK = 4
) (
    input wire ctl_clk_i,
    input wire ctl_tick_i,

    output wire word_clk_o,
    output wire edge_clk_o,                // two bits a cycle
    output wire ser_clk_o,                 // four
    output reg  ctl_gear_rst_o = 1'b1,     // for every output cell
    output reg  ctl_started_o = 1'b0
);

  wire first_clk, link_clk, second_clk, bridged_clk, first_locked, second_locked;
  wire ctl_first_locked, ctl_second_locked;
  reg [1:0] ctl_first_ticks_q = 0;  // a PLL's reset must last 1 ms
  reg ctl_stop_q = 1'b0;

  /* verilator lint_off PINCONNECTEMPTY */
  lvdsgen_ecp5_pll #(
      .FEEDBACK(FIRST_FEEDBACK),
      .MAIN(FIRST_LINK)
  ) first (
      .clk_i          (ctl_clk_i),
      .rst_i          (1'b0),
      .main_clk_o     (first_clk),
      .auxiliary_clk_o(),
      .locked_o       (first_locked)
  );
  /* verilator lint_on PINCONNECTEMPTY */

  // Left to itself, nextpnr takes this clock through general routing.
  DCCA link (
      .CLKI(first_clk),
      .CE  (1'b1),
      .CLKO(link_clk)
  );

  lvdsgen_ecp5_pll #(
      .REFERENCE(SECOND_REFERENCE),
      .FEEDBACK(SECOND_FEEDBACK),
      .MAIN(2),
      .AUXILIARY(7)
  ) second (
      .clk_i          (link_clk),
      .rst_i          (!ctl_first_ticks_q[1]),
      .main_clk_o     (second_clk),
      .auxiliary_clk_o(word_clk_o),
      .locked_o       (second_locked)
  );

  /* verilator lint_off PINMISSING */
  ECLKBRIDGECS bridge (
      .CLK0  (second_clk),
      .SEL   (1'b0),
      .ECSOUT(bridged_clk)
  );
  /* verilator lint_on PINMISSING */

  ECLKSYNCB gate (
      .ECLKI(bridged_clk),
      .STOP (ctl_stop_q),
      .ECLKO(edge_clk_o)
  );

  CLKDIVF #(
      .DIV("2.0")
  ) divider (
      .CLKI   (edge_clk_o),
      .RST    (ctl_gear_rst_o),
      .ALIGNWD(1'b0),
      .CDIVX  (ser_clk_o)
  );

  lvdsgen_sync #(
      .WIDTH(2)
  ) locks (
      .clk_i  (ctl_clk_i),
      .level_i({first_locked, second_locked}),
      .level_o({ctl_first_locked, ctl_second_locked})
  );

  // The output cells agree on which edge starts a group of four only if they all leave reset while
  // the edge clock stands still (Lattice FPGA-TN-02035, GDDR_SYNC). A step is 16 control clocks,
  // time for STOP to pass through ECLKSYNCB at the slowest edge clock.
  localparam [2:0] SETTLE = 0, STOP = 1, RESET = 2, RELEASE = 3, RUN = 4, STARTED = 5;

  reg  [6:0] ctl_count_q = 0;
  wire [2:0] ctl_step = ctl_count_q[6:4];

  always @(posedge ctl_clk_i) begin
    if (!ctl_first_locked) ctl_first_ticks_q <= 0;
    else if (ctl_tick_i) ctl_first_ticks_q <= {ctl_first_ticks_q[0], 1'b1};

    if (!ctl_first_locked || !ctl_second_locked) ctl_count_q <= {SETTLE, 4'd0};
    else if (ctl_step != STARTED) ctl_count_q <= ctl_count_q + 7'd1;

    ctl_stop_q <= ctl_step >= STOP && ctl_step < RUN;
    ctl_gear_rst_o <= ctl_step >= RESET && ctl_step < RELEASE;
    ctl_started_o <= ctl_step == STARTED;
  end

endmodule

`default_nettype wire

// A 7:1 LVDS transmitter for other designs: pixels and syncs in, four bits a pair out, for a 4:1
// output cell. The serial clock is 7/4 of the word clock, from the same VCO, at any phase.
// docs/transmitter.md is its manual.
`default_nettype none

module lvdsgen_lvds_transmitter #(
    parameter PORTS = 1
) (
    input wire                word_clk_i,
    input wire                word_rst_i,
    input wire [         2:0] word_mapping_i,  // jeida-18, vesa-24, jeida-24, vesa-30, jeida-30
    input wire                word_mirror_i,
    input wire [30*PORTS-1:0] word_pixels_i,   // red, green, blue; ten bits each, top bits first
    input wire                word_de_i,
    input wire                word_hs_i,
    input wire                word_vs_i,

    // Port p has lanes A to E and then the clock, as pairs 6 p to 6 p + 5. Pair n sends bit 4 n
    // first, and bit 4 n + 3 last.
    input  wire                ser_clk_i,
    output wire [24*PORTS-1:0] ser_pairs_o
);

  localparam PAIRS = 6 * PORTS;
  localparam [17:0] STRAIGHT = {3'd5, 3'd4, 3'd3, 3'd2, 3'd1, 3'd0};

  wire [7*PAIRS-1:0] word_slots;
  wire [4*PAIRS-1:0] ser_slots;

  genvar port, pair, slot;
  generate
    if (PORTS < 1) begin : g_check
      lvdsgen_error_PORTS_must_be_at_least_1 stop ();
    end

    for (port = 0; port < PORTS; port = port + 1) begin : g_port
      /* verilator lint_off UNUSEDSIGNAL */
      wire [55:0] slots;
      /* verilator lint_on UNUSEDSIGNAL */

      lvdsgen_lvds_mapper mapper (
          .clk_i       (word_clk_i),
          .enable_i    (1'b1),
          .mapping_i   (word_mapping_i),
          .mirror_i    (word_mirror_i),
          .lane_order_i(STRAIGHT),
          .pixel_i     (word_pixels_i[30*port+:30]),
          .de_i        (word_de_i),
          .hs_i        (word_hs_i),
          .vs_i        (word_vs_i),
          .slots_o     (slots)
      );

      for (slot = 0; slot < 7; slot = slot + 1) begin : g_slot
        assign word_slots[PAIRS*slot+6*port+:6] = slots[8*slot+:6];
      end
    end

    for (pair = 0; pair < PAIRS; pair = pair + 1) begin : g_pair
      for (slot = 0; slot < 4; slot = slot + 1) begin : g_slot
        assign ser_pairs_o[4*pair+slot] = ser_slots[PAIRS*slot+pair];
      end
    end
  endgenerate

  // The reset takes as long as a pixel does to cross the mapper.
  reg [1:0] word_run_q = 0;
  always @(posedge word_clk_i) word_run_q <= {word_run_q[0], !word_rst_i};

  lvdsgen_gearbox #(
      .PAIRS(PAIRS)
  ) gearbox (
      .word_clk_i  (word_clk_i),
      .word_run_i  (word_run_q[1]),
      .word_eight_i(1'b0),
      .word_slots_i({{PAIRS{1'b0}}, word_slots}),
      .ser_clk_i   (ser_clk_i),
      .ser_slots_o (ser_slots)
  );

endmodule

`default_nettype wire

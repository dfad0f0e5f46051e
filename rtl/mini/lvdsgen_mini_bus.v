// One mini-LVDS bus: a pixel a word in; eight slots of six data pairs and a clock out, bit
// 7 x slot + pair. Two pixels make six bytes, one to a pair, which take two words to send.
//
// Each data bit fills two slots and the clock, 0110 0110, changes between them. So its edges fall
// mid-bit with no second PLL phase.
//
// A line comes with one pixel more than is sent, so that it can start up to three sub-pixels in.
// Its first data leave five clocks after its first pixel came.
`default_nettype none

module lvdsgen_mini_bus (
    input wire clk_i,
    input wire enable_i,

    input wire        msb_first_i,
    input wire        swap_red_blue_i,
    input wire [17:0] lane_order_i,     // three bits a pair: which of the six bytes it sends
    input wire [ 5:0] reset_lanes_i,

    /* verilator lint_off UNUSEDSIGNAL */
    input  wire [29:0] pixel_i,
    /* verilator lint_on UNUSEDSIGNAL */
    input  wire        valid_i,
    input  wire [ 1:0] skip_i,
    input  wire [ 1:0] reset_i,  // the reset pulse in the next word's first and second clock
    output reg  [55:0] slots_o
);

  // Bytes are in the order of sending, from bit 0.
  wire [7:0] red = pixel_i[29:22], green = pixel_i[19:12], blue = pixel_i[9:2];
  wire [23:0] bytes = swap_red_blue_i ? {red, green, blue} : {blue, green, red};

  reg [23:0] previous_q, first_q, second_q;
  reg [ 1:0] valid_q;
  reg have_second_q;
  reg [47:0] lanes_q;  // a byte for each pair, or the half of it that is left

  function automatic [23:0] skipped(input [47:0] two_pixels, input [1:0] skip);
    skipped = two_pixels[8*skip+:24];
  endfunction

  function automatic [47:0] dealt(input [63:0] six_bytes);
    integer pair;
    for (pair = 0; pair < 6; pair = pair + 1) begin
      dealt[8*pair+:8] = six_bytes[8*lane_order_i[3*pair+:3]+:8];
    end
  endfunction

  // The two slots that carry the nth of this word's four bits.
  function automatic [13:0] bit_time(input [1:0] n);
    /* verilator lint_off UNUSEDSIGNAL */
    reg [47:0] at_bit;
    /* verilator lint_on UNUSEDSIGNAL */
    reg [ 5:0] data;
    begin
      at_bit = lanes_q >> (msb_first_i ? {1'b1, ~n} : {1'b0, n});
      data = {at_bit[40], at_bit[32], at_bit[24], at_bit[16], at_bit[8], at_bit[0]};
      data = data | (reset_i[n[1]] ? reset_lanes_i : 6'd0);
      bit_time = {!n[0], data, n[0], data};
    end
  endfunction

  localparam [47:0] LOW_HALVES = {6{8'h0f}};

  always @(posedge clk_i) begin
    if (enable_i) begin
      previous_q <= bytes;
      second_q <= skipped({bytes, previous_q}, skip_i);
      first_q <= second_q;

      valid_q <= {valid_q[0] && valid_i, valid_i};
      have_second_q <= valid_q[1] && !have_second_q;
      if (have_second_q) lanes_q <= dealt({16'd0, second_q, first_q});
      else lanes_q <= msb_first_i ? (lanes_q & LOW_HALVES) << 4 : (lanes_q >> 4) & LOW_HALVES;

      slots_o <= {bit_time(3), bit_time(2), bit_time(1), bit_time(0)};
    end else begin
      valid_q <= 0;
      have_second_q <= 1'b0;
      lanes_q <= 0;
    end
  end

endmodule

`default_nettype wire

// One mini-LVDS bus: a pixel a word in; eight slots of six data pairs and a clock out, bit
// 7 x slot + pair. Two pixels make six bytes, one to a pair, which take two words to send.
//
// Each data bit fills two slots and the clock changes between them, so its edges fall mid-bit with
// no second PLL phase.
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

  localparam [7:0] CLOCK = 8'b01100110;

  // Bytes are in the order of sending, from bit 0.
  wire [7:0] red = pixel_i[29:22], green = pixel_i[19:12], blue = pixel_i[9:2];
  wire [23:0] bytes = swap_red_blue_i ? {red, green, blue} : {blue, green, red};

  reg [23:0] previous_q, first_q, second_q;
  reg [ 1:0] valid_q;
  reg have_second_q;
  reg [47:0] planes_q;  // bit 6 x n + pair is the nth bit that the pair sends

  function automatic [23:0] skipped(input [47:0] two_pixels, input [1:0] skip);
    skipped = two_pixels[8*skip+:24];
  endfunction

  function automatic [47:0] as_planes(input [63:0] six_bytes);
    integer pair, n;
    reg [7:0] chosen;
    for (pair = 0; pair < 6; pair = pair + 1) begin
      chosen = six_bytes[8*lane_order_i[3*pair+:3]+:8];
      for (n = 0; n < 8; n = n + 1) as_planes[6*n+pair] = msb_first_i ? chosen[7-n] : chosen[n];
    end
  endfunction

  integer slot;

  always @(posedge clk_i) begin
    if (enable_i) begin
      previous_q <= bytes;
      second_q <= skipped({bytes, previous_q}, skip_i);
      first_q <= second_q;

      valid_q <= {valid_q[0] && valid_i, valid_i};
      have_second_q <= valid_q[1] && !have_second_q;
      planes_q <= have_second_q ? as_planes({16'd0, second_q, first_q}) : planes_q >> 24;

      for (slot = 0; slot < 8; slot = slot + 1) begin
        slots_o[7*slot+:7] <= {
          CLOCK[slot], planes_q[6*(slot/2)+:6] | (reset_i[slot/4] ? reset_lanes_i : 6'd0)
        };
      end
    end else begin
      valid_q <= 0;
      have_second_q <= 1'b0;
      planes_q <= 0;
    end
  end

endmodule

`default_nettype wire

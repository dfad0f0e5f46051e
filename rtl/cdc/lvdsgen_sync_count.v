// How many cycles another clock has made since this clock's last edge; it must be fewer than 64.
// The count crosses in Gray code, so a sample taken as it changes is the old value or the new.
`default_nettype none

module lvdsgen_sync_count (
    input wire from_clk_i,

    input  wire       to_clk_i,
    output reg  [5:0] to_cycles_o = 0
);

  reg [5:0] from_count_q = 0, from_gray_q = 0;
  always @(posedge from_clk_i) begin
    from_count_q <= from_count_q + 6'd1;
    from_gray_q  <= from_count_q ^ (from_count_q >> 1);
  end

  wire [5:0] to_gray;
  lvdsgen_sync #(
      .WIDTH(6)
  ) gray (
      .clk_i  (to_clk_i),
      .level_i(from_gray_q),
      .level_o(to_gray)
  );

  wire [5:0] to_pairs = to_gray ^ (to_gray >> 1);
  wire [5:0] to_count = to_pairs ^ (to_pairs >> 2) ^ (to_pairs >> 4);
  reg  [5:0] to_last_q = 0;
  always @(posedge to_clk_i) begin
    to_last_q   <= to_count;
    to_cycles_o <= to_count - to_last_q;
  end

endmodule

`default_nettype wire

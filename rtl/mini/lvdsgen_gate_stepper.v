// Names one gate clock a line, each in turn, for one of its two edges.
`default_nettype none

module lvdsgen_gate_stepper (
    input wire clk_i,
    input wire enable_i,
    input wire new_frame_i,

    input wire [13:0] word_i,
    input wire [13:0] line_i,
    input wire [13:0] edge_word_i,
    input wire [13:0] first_line_i,
    input wire [12:0] pulses_i,
    input wire [ 2:0] first_phase_i,
    input wire [ 2:0] last_phase_i,
    input wire        backwards_i,

    output reg [5:0] edge_o = 0
);

  reg [12:0] left_q = 0;
  reg [ 2:0] phase_q;

  always @(posedge clk_i) begin
    edge_o <= 0;
    if (!enable_i) begin
      left_q <= 0;
    end else if (new_frame_i) begin
      left_q  <= pulses_i;
      phase_q <= first_phase_i;
    end else if (word_i == edge_word_i && line_i >= first_line_i && left_q != 0) begin
      edge_o <= 6'd1 << phase_q;
      left_q <= left_q - 13'd1;
      if (backwards_i) phase_q <= phase_q == 0 ? last_phase_i : phase_q - 3'd1;
      else phase_q <= phase_q == last_phase_i ? 3'd0 : phase_q + 3'd1;
    end
  end

endmodule

`default_nettype wire

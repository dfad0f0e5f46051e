// Steps that come on in order and go off in reverse, with a wait after each. Once it has begun to
// fall it falls all the way, and waits out step 0's off delay: a reset starts that wait too.
`default_nettype none

module lvdsgen_power_chain #(
    parameter STEPS = 3
) (
    input wire clk_i,
    input wire rst_i,
    input wire tick_i,

    input wire                up_i,
    input wire                settled_i,  // the last change has reached its pins; the wait begins
    input wire [32*STEPS-1:0] delays_i,   // for each step: ticks after on, then ticks after off

    output reg  [STEPS-1:0] on_o,
    output wire             risen_o,   // all on, and the last wait is over
    output wire             rested_o,  // all off, and the last wait is over
    output wire             waiting_o
);

  reg falling_q;
  reg [3:0] step_q;  // the one that changed last
  reg [16:0] elapsed_q;

  // The first tick may come at once, so N ticks are certain only after N + 1.
  wire [15:0] delay = delays_i[16*{step_q, falling_q}+:16];
  wire waited = settled_i && (delay == 0 || elapsed_q > {1'b0, delay});

  assign risen_o   = on_o[STEPS-1] && waited;
  assign rested_o  = !on_o[0] && waited;
  assign waiting_o = settled_i && !waited;

  wire rise = up_i && (falling_q ? rested_o : waited && !on_o[STEPS-1]);
  wire fall = falling_q ? waited && on_o[0] : !up_i;

  always @(posedge clk_i) begin
    if (rise) begin
      on_o <= {on_o[STEPS-2:0], 1'b1};
      falling_q <= 1'b0;
      if (!falling_q) step_q <= step_q + 4'd1;
    end else if (fall) begin
      on_o <= on_o >> 1;
      falling_q <= 1'b1;
      if (falling_q) step_q <= step_q - 4'd1;
    end

    if (rise || fall || !settled_i) elapsed_q <= 0;
    else if (tick_i && !elapsed_q[16]) elapsed_q <= elapsed_q + 17'd1;

    if (rst_i) begin
      on_o <= 0;
      falling_q <= 1'b1;
      step_q <= 0;
      elapsed_q <= 0;
    end
  end

endmodule

`default_nettype wire

// Four bits a serial clock out on both edges of the edge clock, D0 first, in a high half.
//
// A real cell that was not started properly may be two bits out from its neighbours. This one then
// sends nothing, which no test can miss: it needs a reset with the edge clock standing still, after
// the last time that the bench said that the clock was `upset`.
`default_nettype none

module ODDRX2F (
    input  wire ECLK,
    input  wire SCLK,
    input  wire RST,
    input  wire D0,
    input  wire D1,
    input  wire D2,
    input  wire D3,
    output wire Q
);

  wire upset;
  reg [3:0] taken_q = 0, sending_q = 0;
  reg [31:0] edges_q = 0, edges_at_reset_q = 0;
  reg started_q = 1'b0;

  always @(posedge RST) edges_at_reset_q <= edges_q;

  always @(negedge RST or posedge upset) begin
    if (upset) started_q <= 1'b0;
    else started_q <= edges_q == edges_at_reset_q;
  end

  always @(posedge SCLK) taken_q <= {D3, D2, D1, D0};

  always @(posedge ECLK) begin
    edges_q   <= edges_q + 1;
    sending_q <= edges_q[0] == edges_at_reset_q[0] ? taken_q : sending_q >> 2;
  end

  assign Q = started_q && (ECLK ? sending_q[0] : sending_q[1]);

endmodule

`default_nettype wire

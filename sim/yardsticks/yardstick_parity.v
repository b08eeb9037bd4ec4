// SPDX-License-Identifier: MIT
//
// Yardstick: the fastest of the usual Gray counters when wide. A parity bit says whether bit 0 flips,
// or the bit above the lowest one, which OR trees find. The top bit also flips when it is that one.

`include "graypeg_prologue.vh"

module yardstick_parity #(
    parameter integer DIGITS = 64
) (
    input wire clk,
    input wire rst,
    input wire ready,
    output reg [DIGITS-1:0] word
);
  reg odd;
  wire [DIGITS-1:0] flip;

  assign flip[0] = !odd || DIGITS == 1;

  genvar i;
  generate
    for (i = 1; i < DIGITS; i = i + 1) begin : g_bit
      localparam [DIGITS-1:0] BELOW = ~({DIGITS{1'b1}} << (i - 1));
      assign flip[i] = odd && !(|(word & BELOW)) && (word[i-1] || i == DIGITS - 1);
    end
  endgenerate

  always @(posedge clk) begin
    if (rst) begin
      odd  <= 1'b0;
      word <= 0;
    end else if (ready) begin
      odd  <= !odd;
      word <= word ^ flip;
    end
  end
endmodule

`resetall

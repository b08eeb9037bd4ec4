// SPDX-License-Identifier: MIT
//
// The parameters of the board design, for the body of each module that takes them or passes them
// on.

parameter [127:0] CORE = "even";  // or "odd_compressed", "work_ahead", "counter"
parameter integer DIGITS = 8;
parameter integer RADIX = 2;
parameter [16*DIGITS-1:0] RADICES = 0;
parameter [127:0] ORDER = "REFLECTED";  // for "counter" only

`ifndef GRAYPEG_SHOWN
`define GRAYPEG_SHOWN .CORE(CORE), .DIGITS(DIGITS), .RADIX(RADIX), .RADICES(RADICES), .ORDER(ORDER)
`endif

// SPDX-License-Identifier: MIT
//
// Opens every file of the cores. Each ends with `resetall, so that nothing here reaches your files.
//
// The cores have no delays, so the time unit only keeps simulators quiet beside designs that set
// one. Under Verilator it would instead draw a warning on each of your modules that sets none.

`default_nettype none
`ifdef VERILATOR
// verilator lint_off TIMESCALEMOD
`else
`timescale 1ns / 1ps
`endif

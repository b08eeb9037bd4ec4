// SPDX-License-Identifier: MIT
//
// Opens every file of the cores. Each ends with `resetall, so that nothing here reaches your files.
//
// The cores have no delays, so the time unit only keeps simulators quiet beside designs that set
// one. Under Verilator it would instead draw a warning on each of your modules that sets none. It
// is a macro for each file to expand, since Icarus warns of a time unit that is set in another
// file.
//
// Under -Wall, Verilator also says that a name in one of our functions hides the same name among
// your top's ports, or in a second instance of the core. Both waivers end with the file that
// includes this.

`default_nettype none
// verilator lint_off TIMESCALEMOD
// verilator lint_off VARHIDDEN

`ifndef GRAYPEG_TIMESCALE
`ifdef VERILATOR
`define GRAYPEG_TIMESCALE
`else
`define GRAYPEG_TIMESCALE `timescale 1ns / 1ps
`endif
`endif

// SPDX-License-Identifier: MIT
//
// Parsing these would take most of a design's compile time, so they are compiled once.

#include <verilated.h>
#include <verilated_cov.h>
#include <verilated_dpi.h>
#include <verilated_vcd_c.h>

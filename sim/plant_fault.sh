# SPDX-License-Identifier: MIT
# shellcheck shell=bash
# shellcheck disable=SC2154  # tools/check.sh sets $scratch.
#
# For the tests of the harness and the prover: a copy of the project in $scratch, in which
# graypeg_counter has a fault. Source it after tools/check.sh, and run the copy's scripts.

mkdir -p "$scratch/build/sim" "$scratch/build/prove"
cp -pr rtl sim "$scratch"
ln -s "$PWD"/build/sim/{harness,flags,precompiled.h,precompiled.h.gch} "$scratch/build/sim"
ln -s "$PWD/build/prove/search" "$scratch/build/prove"
sed 's/^module graypeg_counter /module right_counter /' rtl/graypeg_counter.v \
  >"$scratch/rtl/right_counter.v"
export GRAYPEG_HARNESS_READY=1

# plant_fault PORT EXPRESSION: that output of a counter of 2 digits of radix 3 becomes the
# expression, in which right_NAME is what an output should be, `junk` is a register that is never
# set, and `late` is high in the clock after reset.
plant_fault() {
  local port wires='' assignments=''
  for port in valid word index down first last; do
    wires+=", .$port(right_$port)"
    [[ $port == "$1" ]] || assignments+=" assign $port = right_$port;"
  done
  cat >"$scratch/rtl/graypeg_counter.v" <<END
\`timescale 1ns / 1ps
// verilator lint_off UNUSED
module graypeg_counter #(parameter DIGITS = 2, RADIX = 3, ORDER = "", GRAY_DIGITS = 0, WRAP = 1) (
    input clk, rst, ready, output valid, index, down, first, last, output [3:0] word);
  wire right_valid, right_index, right_down, right_first, right_last;
  wire [3:0] right_word;
  reg junk, late;
  always @(posedge clk) {junk, late} <= {!junk, rst};
  right_counter #(.DIGITS(2), .RADIX(3), .WRAP(WRAP)) right (
      .clk(clk), .rst(rst), .ready(ready)$wires);
  assign $1 = $2;$assignments
endmodule
END
}

#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: test_bitstream.sh BOARD
#
# Turns a packed bitstream back into Verilog, runs it from power-on, and compares what its pins show
# with the C model. Each board shows another core, so that four builds cover both.
set -uo pipefail
cd "$(dirname "$0")/../.." || exit
source tools/check.sh
source sim/boards/board.sh
export GRAYPEG_BITSTREAMS=build/sim/bitstreams

# The shape; and the output pins at rest and after one step, in the constraints' order from bit 0.
case $1 in
  icebreaker) shown=(RADIX=2 DIGITS=6) at_rest=$((2#0100000)) stepped=$((2#0100001)) ;;
  icestick) shown=(CORE=odd_compressed 'RADICES=3,13') at_rest=0 stepped=1 ;;
  hx8k) shown=('RADICES=3,10,2') at_rest=0 stepped=1 ;;
  upduino*) shown=(RADIX=3 DIGITS=4 ORDER=projective) at_rest=$((2#1110)) stepped=$((2#1010)) ;;
esac
read_board BOARD="$1" "${shown[@]}"

# The chip, with all outputs but tx on one bus. icebox_vlog declares each port again as a net, which
# Verilator accepts only in the old style of header.
write_board() {
  iceunpack "$bitstream" "$scratch/unpacked.asc" &&
    icebox_vlog -s -d "$package" -p "$pcf" "$scratch/unpacked.asc" |
    awk '/^module chip/ {
      ports = $0; gsub(/^module chip \(|\);/, "", ports); gsub(/,/, ";", ports)
      gsub(/(in|out)put /, ""); $0 = $0 ports ";" } 1' >"$scratch/chip.v" || return
  awk '$1 == "set_io" && $(NF - 1) !~ /^(clk|rx|tx)$/ {
         ports = ports sprintf(", .\\%s (pins[%d])", $(NF - 1), pins++) }
       END { printf "module board (input clk, rx, output tx, output [%d:0] pins);\n", pins - 1
             printf "chip chip (.clk(clk), .rx(rx), .tx(tx)%s);\nendmodule\n", ports }' \
    "$pcf" >"$scratch/board.v"
  # icebox_vlog has no model of the oscillator, and leaves its net undriven and the pin clk unused.
  [[ $board != *hfosc ]] || sed -i -E 's/posedge \w+/posedge clk/' "$scratch/chip.v"
}

compile_board() {
  verilator --cc --Mdir "$scratch/c" -Wno-fatal -Wno-lint --output-split 0 --top-module board \
    "$scratch"/{board,chip}.v &&
    cat "$scratch"/c/*.cpp sim/boards/power_on.cpp >"$scratch/all.cpp" &&
    "${CXX:-g++}" @build/sim/flags -O1 -w -include build/sim/precompiled.h -I"$scratch/c" \
      "$scratch/all.cpp" build/sim/objects/verilated{,_threads}.o -pthread -o "$scratch/power_on"
}

check "$board: make bitstream" make bitstream BOARD="$board" "${shown[@]}"
check "$board: the bitstream unpacks" write_board
check "$board: its Verilog compiles" compile_board

# shellcheck disable=SC2046  # The options are checked words.
words=$(build/graypeg list $(shape_options))
check_output "$board: the serial port lists the words from power-on, and again after a key" \
  "$words"$'\n'"$words" "$scratch/power_on" 3010000 1500000 "$scratch/pins"

# What the pins show once the reset is over, by the hundredth of a second.
pins_shown() {
  awk '{ shown[int($1 / 120000)] = $2 } END { for (time in shown) print time, shown[time] }' \
    "$scratch/pins" | sort -n
}
check_output "$board: the LEDs take a step after a quarter of a second, with no error" \
  "0 $at_rest"$'\n'"25 $stepped" pins_shown

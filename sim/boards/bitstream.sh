#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: bitstream.sh [BOARD=NAME] [CORE=NAME] [PARAMETER=VALUE...] [PCF=FILE]
#
# Synthesises, places, routes and packs the board design, unless nothing has changed, and prints its
# size, clock and path. A failed build leaves no bitstream that could be flashed by mistake.
set -euo pipefail
cd "$(dirname "$0")/../.."
source sim/boards/board.sh

read_board "$@"
need_tools yosys nextpnr-ice40 icepack
[[ -f $pcf && -r $pcf ]] || refuse "cannot read the constraints file '$pcf'"

fail() {
  echo "error: $*" >&2
  exit 1
}

synthesise() {
  local setting top=graypeg_$board values="-set CORE \"$core\""
  for setting in "${verilog[@]}"; do
    [[ $setting =~ ^(WRAP|GRAY_DIGITS)= ]] || values+=" -set ${setting/=/ }"
  done
  # Enables that few registers share become logic: each would take up a tile of the small chips.
  yosys -o "$out/netlist.json" -p "verilog_defaults -add -Irtl -Irtl/boards;
    read_verilog rtl/boards/$top.v; chparam $values $top;
    hierarchy -top $top -libdir rtl -libdir rtl/boards; synth_ice40 -top $top -dffe_min_ce_use 4" \
    >"$out/yosys.log" 2>&1 || explain_failure "$out/yosys.log"
}

# nextpnr fails on a port with no pin, and on a clock that is slower than its constraint.
place() {
  local log=$out/nextpnr.log
  grep -Eq '^\s*set_frequency\s+clk\s' "$out/pins.pcf" || fail "$pcf has no set_frequency for clk"
  if ! nextpnr-ice40 "--$device" --package "$package" --json "$out/netlist.json" \
    --pcf "$out/pins.pcf" --asc "$out/routed.asc" >"$log" 2>&1; then
    awk '$2 == "ICESTORM_LC:" && $3 + 0 > $4 + 0 {
      printf "error: the design needs %d logic cells, and the chip has %d\n", $3, $4 }
      sub(/^ERROR:/, "error:")' "$log" >&2
    fail "$settings does not build for $board with $pcf; the whole log is $log"
  fi
  icepack "$out/routed.asc" "$bitstream"
}

# update STEP RESULT INPUT...: runs the step, unless the result came from these very inputs.
update() {
  local stamp=$out/$1.inputs inputs
  inputs=$({ echo "$settings" && yosys -V && cat sim/boards/bitstream.sh "${@:3}"; } | sha256sum)
  [[ ! -f $2 || ! -f $stamp || $inputs != "$(<"$stamp")" ]] || return 0
  rm -f "$2" "$bitstream" "$stamp"
  $1
  echo "$inputs" >"$stamp"
}

mkdir -p "$out"
sed '1s/^\xef\xbb\xbf//; s/\r$//' <"$pcf" >"$out/pins.pcf"
update synthesise "$out/netlist.json" rtl/*.{v,vh} rtl/boards/*
update place "$bitstream" "$out/netlist.json" "$out/pins.pcf"

echo "design       BOARD=$board $settings"
awk -v device="${device^^}" '
  $2 == "ICESTORM_LC:" { printf "logic cells  %d of the %s'\''s %d\n", $3, device, $4 }
  /Max frequency for clock/ { reached = $(NF - 5); needed = $(NF - 1) + 0 }
  END { print "MHz          " reached " by nextpnr'\''s estimate; it needs " needed }
' "$out/nextpnr.log"
echo "serial       115200 baud, the text of: graypeg list $(shape_options)"
[[ $board != upduino ]] ||
  echo "note         R16 must be shorted; if it is not, use BOARD=upduino_hfosc"
echo "bitstream    $bitstream"

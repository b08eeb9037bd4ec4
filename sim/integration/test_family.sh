#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: test_family.sh ecp5|xilinx
#
# Synthesises every core for another family of FPGAs.
set -uo pipefail
cd "$(dirname "$0")/../.." || exit
source tools/check.sh
source sim/design.sh

case $1 in
  ecp5) synthesis=synth_ecp5 block_ram=DP16KD flip_flop=TRELLIS_FF ;;
  xilinx) synthesis='synth_xilinx -flatten' block_ram=RAMB18E1 flip_flop='FD?E' ;;
esac
log=$scratch/yosys.log

check "$1: every core goes through $synthesis" yosys -q -l "$log" -p "
  $(yosys_elaborate sim/integration/every_core.v every_core); $synthesis -top every_core;
  check -assert; tee -o $scratch/cells stat;
  tee -o $scratch/stages select -count w:*graypeg_sync_* %a %ci1:+[Q] t:$flip_flop %i"

# Yosys 0.23 gives this warning for any Xilinx block RAM: its own template has ports too wide.
warnings() { sed -n '/^ABC: /d; /Resizing cell port .*_fifo_memory\./d; /[Ww]arning: /p' "$log"; }

check_output "$1: no warning" '' warnings
check_output "$1: no latch" '' sed -n '/^Latch inferred/p' "$log"
check "$1: the large FIFO has a block RAM" grep -Eq "^ +$block_ram +1$" "$scratch/cells"

# Counters of 9 bits, with 2 and 4 stages; FIFOs that count in 3 and 10 bits, with 2 and 3 stages.
check "$1: each stage of each synchroniser is still a flip-flop" \
  grep -x "$((10 * 2 + 10 * 4 + (2 * 4 + 4) * 2 + (2 * 11 + 4) * 3)) objects." "$scratch/stages"

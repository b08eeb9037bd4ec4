#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# The clock crossings: simulated, then with faults planted, then as netlists.
set -uo pipefail
cd "$(dirname "$0")/../.." || exit
source tools/check.sh

simulate() { sim/crossing/simulate.sh CLOCKS=1600 SEED=$((++seed)) "$@"; }
seed=0

for modulus in 2 4 6 10 12 16 18 30 200 256 1000 2147483646; do
  simulate CORE=cdc_counter MODULUS=$modulus
done
simulate CORE=cdc_counter MODULUS=14 SYNC_STAGES=3
simulate CORE=cdc_counter MODULUS=2 SYNC_STAGES=5
for depth in 2 3 4 5 7 12 16 17 200 256; do simulate CORE=async_fifo WIDTH=24 DEPTH=$depth; done
simulate CORE=async_fifo WIDTH=1 DEPTH=2
simulate CORE=async_fifo WIDTH=70 DEPTH=14 SYNC_STAGES=3
simulate CORE=async_fifo WIDTH=24 DEPTH=6 SYNC_STAGES=4
simulate CORE=textbook_fifo DEPTH=16

wide_counter() {
  iverilog -g2005 -y rtl -I rtl -s cdc_counter_bench -Pcdc_counter_bench.MODULUS="$1" \
    -DCORE="graypeg_cdc_counter #(.MODULUS($1))" -o "$scratch/wide" \
    sim/crossing/{cdc_counter_bench,two_clocks}.v && vvp -n "$scratch/wide" | grep passed
}
check "a modulus of 2^32" wide_counter "33'd4294967296"
check "a modulus of 10^12" wide_counter "64'd1000000000000"

# plant MODULE SED_SCRIPT: until the next call, this faulty copy replaces the module.
export FAULTS=$scratch/faults
plant() {
  rm -rf "$FAULTS"
  mkdir "$FAULTS"
  sed -E "$2" "rtl/$1.v" >"$FAULTS/$1.v"
  ! cmp -s "rtl/$1.v" "$FAULTS/$1.v" || echo "not ok the fault no longer fits $1: $2"
}

torn='not a count that the source just held'
plant graypeg_cdc_counter \
  's/src_rank \^ \(src_rank >> 1\)/src_rank/; s/\^code_seen\[BITS-1:i\]/code_seen[i]/'
check_refusal "a binary pointer fails" "$torn" simulate CORE=cdc_counter MODULUS=16
check_refusal "with ideal wires a binary pointer gives right counts, though in wide steps" \
  'a step changed several wires' simulate CORE=cdc_counter MODULUS=16 IDEAL=1
check_refusal "a FIFO with binary pointers fails" ': a word (came out|was lost)' \
  simulate CORE=async_fifo WIDTH=24 DEPTH=16 CLOCKS=20000
check "with ideal wires that FIFO passes" simulate CORE=async_fifo WIDTH=24 DEPTH=16 IDEAL=1

plant graypeg_cdc_counter 's/src_count \+ SKIPPED/src_count/; s/dst_rank - SKIPPED/dst_rank/'
check_refusal "a Gray code cut short at one end fails" "$torn" simulate CORE=cdc_counter MODULUS=10
plant graypeg_cdc_counter 's/zero <= src_rst \|\| was_reset/zero <= was_reset/'
check_refusal "a reset that gives no warning fails" "$torn" simulate CORE=cdc_counter MODULUS=10
plant graypeg_fifo_flush 's/ \|\| wr_held_seen;/;/'
check_refusal "a reader that ignores the writer's reset fails" ': a word' \
  simulate CORE=async_fifo WIDTH=24 DEPTH=5
plant graypeg_fifo_flush 's/ \|\| asked_seen//'
check_refusal "a writer that ignores the reader's reset fails" 'not ok' \
  simulate CORE=async_fifo WIDTH=24 DEPTH=5

# crossings MODULE STAGES PARAMETER_OPTION...
crossings() {
  yosys -q -p "verilog_defaults -add -Irtl; read_verilog rtl/$1.v;
    chparam -set SYNC_STAGES $2 ${*:3} $1; hierarchy -top $1 -libdir $FAULTS -libdir rtl;
    synth_ice40; write_blif $scratch/netlist.blif" &&
    awk -v stages="$2" -f sim/crossing/crossings.awk "$scratch/netlist.blif"
}

plant graypeg_cdc_counter 's/\.sent\(code\)/.sent(src_rank ^ (src_rank >> 1))/'
check_refusal "netlist: an encoder after the register is found" 'through logic' \
  crossings graypeg_async_fifo 2 -set DEPTH 2 -set WIDTH 1
plant graypeg_synchronizer 's/seen = chain\[LATER\+:WIDTH\]/seen = graypeg_sync_first/'
check_refusal "netlist: a first stage that feeds logic is found" 'branches' \
  crossings graypeg_cdc_counter 2
rm "$FAULTS"/*

# A counter sends its code and one wire more. A FIFO sends two counters and four wires of handshake.
check_output "netlist: a counter modulo 2" 2 crossings graypeg_cdc_counter 2 -set MODULUS 2
check_output "netlist: a counter modulo 200" 9 crossings graypeg_cdc_counter 4 -set MODULUS 200
check_output "netlist: a FIFO of 3 words" 10 crossings graypeg_async_fifo 3 -set DEPTH 3
check_output "netlist: a FIFO of 200 words" 22 \
  crossings graypeg_async_fifo 2 -set DEPTH 200 -set WIDTH 16
check_output "netlist: its memory is one block RAM" 1 grep -c SB_RAM40_4K "$scratch/netlist.blif"

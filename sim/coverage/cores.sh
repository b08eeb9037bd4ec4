#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: cores.sh LIST...
#
# Runs the designs of the lists with Verilator's line coverage, and writes build/coverage/cores.txt:
# FILE LINE COUNT, one line of a file perhaps many times.
#
# Verilator counts the statements of `always` blocks, and sees only what the parameters have built.
# So each named generate block is counted too, as run by every design that has it.
set -euo pipefail
cd "$(dirname "$0")/../.."
source sim/design.sh
source sim/harness/compile.sh

# A point is "C 'fields' count", each field as \1 NAME \2 VALUE; S lists its lines, as in 7,9-11.
statements() {
  awk -F '\001' '/^C / {
    split($NF, tail, "\047 "); lines = ""
    for (i = 2; i <= NF; i++) { split($i, pair, "\002"); field[pair[1]] = pair[2]
                                if (pair[1] == "S") lines = pair[2] }
    if (lines == "") lines = field["l"]
    for (part = split(lines, ranges, ","); part > 0; part--) {
      ends = split(ranges[part], end, "-")
      for (line = end[1] + 0; line <= end[ends] + 0; line++) count[field["f"] " " line] += tail[2]
    }
  } END { for (place in count) print place, count[place] }' "$@"
}

blocks_built() {
  verilator_quickly --xml-only --xml-output "$out/design.xml" -Wno-fatal -y rtl -Irtl \
    "${verilog[@]/#/-G}" "$source"
  awk -F '"' '/<file id=/ { file[$2] = $4 }
    /<begin loc=.* name="g_/ { split($2, at, ","); print file[at[1]], at[2], 1 }' \
    "$out/design.xml" | sort -u
}

# A block that refuses a parameter is tested by sim/elaborate/refused.txt.
blocks_written() {
  grep -n 'begin : g_' rtl/*.v | grep -v ': g_bad' | awk -F : '{ print $1, $2, 0 }'
}

# A function of which no line ran was called only for constants, while the design was elaborated.
without_constant_functions() {
  awk 'FILENAME != "-" { if (/^ *function /) name = FILENAME FNR
                         within[FILENAME, FNR] = name
                         if (/^ *endfunction/) name = ""
                         next }
       within[$1, $2] == "" { print; next }
       { lines[within[$1, $2]] = lines[within[$1, $2]] $0 "\n"; ran[within[$1, $2]] += $3 }
       END { for (name in lines) if (ran[name]) printf "%s", lines[name] }' rtl/*.v rtl/*.vh -
}

need_harness
mkdir -p build/coverage
log=build/coverage/tests.log
{
  blocks_written
  while read -ra row; do
    sim/harness/sim.sh CLOCKS=4000 "${row[@]}" BUILD=coverage ICARUS=0 </dev/null >$log ||
      { cat $log >&2 && exit 1; }
    option=([CLOCKS]='' [TEST]='' [ICARUS]='' [SEED]='')
    read_design "${row[@]}"
    out=build/sim/designs/$design-coverage
    statements "$out"/*.coverage
    blocks_built
  done < <(designs_of "$@" | grep -Ev 'BUILD=|CORE=(plain|parity|odometer) ')
} | without_constant_functions >build/coverage/cores.txt

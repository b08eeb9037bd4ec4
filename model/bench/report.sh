#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: report.sh SPEED_PROGRAM GRAYPEG COMPILER
#
# Times the library and `graypeg list`, and rewrites the figures in docs/software-speed.md.
set -euo pipefail
export LC_ALL=C
speed=$1 graypeg=$2 compiler=$3
page=docs/software-speed.md
marker='<!-- make bench writes the rest of this page -->'
work=build/bench/software
mkdir -p $work

commands=(
  "seq 0 99999999"
  "graypeg list -m 10 -n 8"
  "graypeg list -m 10 -n 7 --format memh"
  "graypeg list -m 100 -n 4 --to 9999999"
  "graypeg list -m 10 -n 7 --columns rank,word,index,down --format csv"
  "graypeg list -m 65535 -n 4096 --to 49999"
)

# Prints the bytes that a command writes into a pipe, its seconds, and its peak memory in KiB.
measure() {
  local words bytes
  read -ra words <<<"$1"
  [[ ${words[0]} != graypeg ]] || words[0]=$graypeg
  bytes=$(command time -o $work/usage -f '%e %M' "${words[@]}" | wc -c)
  echo "$bytes $(<$work/usage)"
}

compare_with_seq() {
  printf '\n### Listing, beside GNU seq\n\n'
  echo "| command | MB written | seconds | MB a second | peak memory, MB |"
  echo "|---|--:|--:|--:|--:|"
  for _ in 1 2 3; do
    for i in "${!commands[@]}"; do echo "$i $(measure "${commands[i]}") ${commands[i]}"; done
  done | sort -k1,1n -k3,3n | awk '!seen[$1]++ {
    bytes = $2; seconds = $3; memory = $4
    sub(/^[^a-z]*/, "")
    printf "| `%s` | %.0f | %.2f | %.0f | %.1f |\n", $0, bytes / 1e6, seconds,
           bytes / 1e6 / seconds, memory * 1024 / 1e6
  }'
}

processor=$(sed -n 's/^model name[^:]*: //p;T;q' /proc/cpuinfo)
{
  sed "/^$marker\$/q" $page
  printf '\nOn %s; %s; %s.\n\n' "${processor:-$(uname -m)}" "$compiler" "$(seq --version | sed -n 1p)"
  "$speed"
  compare_with_seq
} >$work/page.md
cp $work/page.md $page
sed "1,/^$marker\$/d" $page

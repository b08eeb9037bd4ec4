#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Our files leave a user's `default_nettype, `timescale and warnings alone, in any order.
set -uo pipefail
cd "$(dirname "$0")/../.." || exit
source tools/check.sh
source sim/design.sh

ours=(rtl/*.v)
mapfile -t reversed < <(printf '%s\n' "${ours[@]}" | sort -r)
user=$scratch/user.v

framed() {
  local file
  for file in rtl/*.v rtl/boards/*.v; do
    [[ $(grep -m 2 '^`' "$file") == $'`include "graypeg_prologue.vh"\n`GRAYPEG_TIMESCALE' &&
      $(tail -n 1 "$file") == '`resetall' ]] || ! echo "$file" || return
  done
}
check "each file opens with the prologue and ends with resetall" framed

# write_user DIRECTIVE BODY
write_user() {
  cat >"$user" <<END
$1
module user (input wire clk, output wire [3:0] sent, seen);
  graypeg_cdc_counter core (.src_clk(clk), .src_rst(1'b0), .src_inc(1'b1), .src_count(sent),
                            .dst_clk(clk), .dst_rst(1'b0), .dst_count(seen));
  $2
endmodule
END
}

in_verilator() { verilator --lint-only --timing -Irtl --top-module user "$@" 2>&1; }
in_icarus() { iverilog -g2005 -I rtl -s user -o "$user.vvp" "$@" 2>&1 && vvp -n "$user.vvp"; }
in_yosys() { yosys -q -p "read_verilog -defer -Irtl $*; hierarchy -check -top user" 2>&1; }

for order in first last between; do
  case $order in
    first) files=("$user" "${ours[@]}") ;;
    last) files=("${reversed[@]}" "$user") ;;
    between) files=("${ours[@]:5}" "$user" "${ours[@]:0:5}") ;;
  esac

  write_user '' 'assign implicit = clk;'
  check "user's file $order: an implicit net is allowed in Icarus" in_icarus "${files[@]}"
  check "user's file $order: and in Yosys" in_yosys "${files[@]}"
  check_output "user's file $order: and in Verilator, which wants no timescale" '' \
    in_verilator -Wno-IMPLICIT "${files[@]}"

  write_user '`default_nettype none' 'assign implicit = clk;'
  for tool in icarus yosys verilator; do
    check_refusal "user's file $order: default_nettype none holds in $tool" implicit \
      "in_$tool" "${files[@]}"
  done

  write_user '' "initial \$printtimescale;"
  check_output "user's file $order: it inherits no timescale" 'Time scale of (user) is 1s / 1s' \
    in_icarus "${files[@]}"

  write_user $'`timescale 1us / 1ns\n`default_nettype none' "initial \$printtimescale;"
  check_output "user's file $order: its timescale holds in Icarus, with no warning" \
    'Time scale of (user) is 1us / 1ns' in_icarus -Wall "${files[@]}"
  check_output "user's file $order: Verilator has no warning" '' in_verilator -Wall "${files[@]}"

  write_user '' 'reg hidden; function f(input hidden); f = hidden; endfunction'
  check_refusal "user's file $order: our waivers do not hide its own warnings" VARHIDDEN \
    in_verilator -Wall "${files[@]}"
done

has_every_core() {
  local module
  for module in $(rows_of sim/cores.txt | grep -o 'graypeg_\w*'); do
    grep -q "^ *$module #" sim/integration/every_core.v || ! echo "$module" || return
  done
}
check "every_core.v has every core" has_every_core

#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: mutate.sh CORE=NAME [PARAMETER=VALUE...] [FAULTS=20] [SEED=1] [CLOCKS=4000] [PROOF=stream]
#                  [ENGINE=search]
#
# Plants faults in one design with Yosys's `mutate`, and runs the regression's tests on each. The
# design is built once, with all the faults in it and a port that selects one.
#
# A fault that passes the tests is given to the core's proof. If that holds too, the faulty core
# still does all that the core promises, for any inputs and for all time. If not, a test is missing.
set -euo pipefail
cd "$(dirname "$0")/../.."
source sim/design.sh
source sim/harness/compile.sh

option=([FAULTS]=20 [SEED]=1 [CLOCKS]=4000 [PROOF]=stream [ENGINE]=search)
read_design "$@"
need_number FAULTS "${option[FAULTS]}" 1 9999
need_number SEED "${option[SEED]}" 0 999999999
need_number CLOCKS "${option[CLOCKS]}" 1 999999999
need_tools yosys verilator
need_harness

label=${settings#CORE=} replay="sim/mutate/mutate.sh $settings"
out=build/mutate/$design
rm -rf "$out"
mkdir -p "$out"

run_yosys() { yosys -p "$1" >"$out/yosys.log" 2>&1 || explain_failure "$out/yosys.log"; }

# Faults in the clock are left out: neither the harness nor a proof has a second clock to give them.
choose_faults() {
  run_yosys "$(yosys_elaborate_design); prep -flatten -top $module; memory_map; opt -fine -keepdc;
    write_rtlil $out/core.il;
    mutate -list $((2 * option[FAULTS])) -seed ${option[SEED]} -o $out/candidates.ys"
  mapfile -t faults < <(grep -v -m "${option[FAULTS]}" -- '-port CLK ' "$out/candidates.ys")
}

build_with_faults() {
  local number
  for number in "${!faults[@]}"; do
    echo "${faults[number]} -ctrl mutation 16 $((number + 1))"
  done >"$out/faults.ys"
  run_yosys "read_rtlil $out/core.il; script $out/faults.ys; opt_clean -purge;
    write_verilog -noattr $out/mutants.v"
  compile_from_yosys "$out/mutants.v"
}

# still_proved FAULT: the search leaves some right circuits undecided, and pdr then has a try.
still_proved() {
  local engine
  run_yosys "read_rtlil $out/core.il; $1; rename $module mutant; write_rtlil $out/mutant.il"
  for engine in "${option[ENGINE]}" pdr; do
    # shellcheck disable=SC2086  # The settings are checked words.
    MUTANT=$out/mutant.il sim/prove/prove.sh $settings PROOF="${option[PROOF]}" ENGINE="$engine" \
      >"$out/proof.log" 2>&1 && return 0
    grep -q 'assertion is unknown' "$out/proof.log" || return 1
  done
}

describe() {
  sed -E 's/^mutate -mode (\w+).* -port (\w+) -portbit ([0-9]+)/\1 on \2[\3]/
    s/ -(ctrlbit|wirebit) [0-9]+//g; s/ -wire / of /; s/ -src ([^:]+:[0-9]+)\S*/ \1/g' <<<"$1"
}

choose_faults
build_with_faults
run_harness >"$out/tests.log" || {
  cat "$out/tests.log"
  echo "not ok $label: the tests fail with no fault selected"
  exit 1
}

missed=0
for number in "${!faults[@]}"; do
  fault="$label: fault $((number + 1)), $(describe "${faults[number]}")"
  status=0
  option[MUTATION]=$((number + 1))
  run_harness >"$out/tests.log" || status=$?
  if ((status == 1)); then
    echo "ok caught: $fault"
  elif ((status == 0)) && still_proved "${faults[number]}"; then
    echo "ok harmless: $fault"
  else
    echo "not ok missed: $fault"
    if ((status == 0)); then sed -n 's/^#/&/p' "$out/proof.log"; else echo "#   exit $status"; fi
    missed=1
  fi
done
exit "$missed"

#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: synth.sh CORE=NAME [PARAMETER=VALUE...] [SEEDS=1,2,3] [DEVICE=hx8k|up5k]
#                 [OUTPUTS=all|PORT,...]
#
# Synthesises, places and routes a core in the frame of frame.awk, and prints its size and clock.
# docs/speed.md has the method. Netlists are cached by the content of the files that the core uses,
# and placements by the netlist, in $GRAYPEG_CACHE or build/cache.
set -euo pipefail
cd "$(dirname "$0")/../.."
source sim/design.sh

option=([SEED]='1,2,3' [SEEDS]='' [DEVICE]=hx8k [OUTPUTS]=all)
read_design "$@"
option[SEEDS]=${option[SEEDS]:-${option[SEED]}} # SEED, as for make sim, will do too
need_tools yosys nextpnr-ice40

case ${option[DEVICE],,} in
  hx8k) device=hx8k package=ct256 ;;
  up5k) device=up5k package=sg48 ;;
  *) refuse "DEVICE must be hx8k or up5k, not '${option[DEVICE]}'" ;;
esac
[[ ${option[SEEDS]} =~ ^[0-9]{1,9}(,[0-9]{1,9})*$ ]] ||
  refuse "SEEDS must be a list such as 1,2,3, not '${option[SEEDS]}'"
[[ ${option[OUTPUTS]} =~ ^[a-z_]+(,[a-z_]+)*$ ]] ||
  refuse "OUTPUTS must be all, or a list such as word,last; not '${option[OUTPUTS]}'"

cache=${GRAYPEG_CACHE:-build/cache}
out=build/synth/$design-$device-${option[OUTPUTS]//,/_}
rm -rf "$out"
mkdir -p "$out" "$cache"

digest() { sha256sum | cut -c 1-32; }

# cached KEY STEP FILE...: runs STEP, which writes the FILEs in $out, unless the cache has them.
cached() {
  local entry=$cache/$1 step=$2 file
  shift 2
  exec {lock}>"$entry.lock"
  flock "$lock"
  if [[ -f $entry.done ]]; then
    for file; do cp "$entry.$file" "$out/$file"; done
  else
    $step
    for file; do cp "$out/$file" "$entry.$file"; done
    touch "$entry.done"
  fi
  exec {lock}>&-
}

write_frame() {
  echo "module bare; $module $overrides core (); endmodule" >"$out/bare.v"
  yosys -E "$out/sources.d" -p "$(yosys_elaborate "$out/bare.v" bare);
    dump -o $out/ports.il bare/core %M x:* %i" >"$out/yosys.log" 2>&1 ||
    explain_failure "$out/yosys.log"
  awk -v instance="$module $overrides" -v outputs="${option[OUTPUTS]}" -f sim/synth/frame.awk \
    "$out/ports.il" >"$out/frame.v"
}

synthesis="synth_ice40 -top frame"
synthesise() {
  yosys -p "$(yosys_elaborate "$out/frame.v" frame); $synthesis -json $out/netlist.json;
    select -count w:frame_* %a %ci1:+[Q] t:SB_DFF* %i" >"$out/yosys.log" 2>&1 ||
    explain_failure "$out/yosys.log"
}

place() {
  local log=$out/seed$seed.log
  "${placer[@]}" --json "$out/netlist.json" >"$log" 2>&1 && return
  awk -v device="${device^^}" '/ICESTORM_(LC|RAM):/ && $3 + 0 > $4 + 0 { full = 1
    printf "error: too large for the %s: with its frame it needs %d %s, of %d\n", device, $3,
      /RAM/ ? "block RAMs" : "logic cells", $4 } END { exit !full }' "$log" >&2 && exit 1
  explain_failure "$log"
}

# The slowest clock's figure. nextpnr reports each clock after placing, and again after routing.
megahertz() {
  awk '/Max frequency for clock/ { split($0, part, "'\''"); mhz[part[2]] = substr(part[3], 2) + 0 }
    END { for (clock in mhz) if (!least || mhz[clock] < least) least = mhz[clock]
          printf "%.2f\n", least }' "$1"
}

# All that nextpnr packed, but for the two cells that give every design its constants.
logic_cells() { awk '/LCs used/ { cells += $2 } END { print cells }' "$1"; }

block_rams() { awk '$2 == "ICESTORM_RAM:" { print $3 + 0; exit }' "$1"; }

write_frame
mapfile -t sources < <(tr ' ' '\n' <"$out/sources.d" | grep -E '^(rtl|sim)/' | sort -u)
cached "$({ yosys -V; echo "$synthesis"; cat "$out/frame.v" "${sources[@]}"; } | digest)" \
  synthesise netlist.json yosys.log

clocks=()
for seed in ${option[SEEDS]//,/ }; do
  placer=(nextpnr-ice40 "--$device" --package "$package" --freq 400 --timing-allow-fail
    --seed "$seed")
  cached "$({ nextpnr-ice40 --version 2>&1; echo "${placer[*]}"
    grep -v '"src":' "$out/netlist.json"; } | digest)" place "seed$seed.log"
  clocks+=("$(megahertz "$out/seed$seed.log")")
done

median=$(printf '%s\n' "${clocks[@]}" | sort -n |
  awk '{ mhz[NR] = $1 } END { printf "%.1f", (mhz[int((NR + 1) / 2)] + mhz[int(NR / 2) + 1]) / 2 }')
frame_cells=$(awk '/^[0-9]+ objects/ { print $1 }' "$out/yosys.log")
cat <<END
design       $settings
device       iCE40 ${device^^}, outputs: ${option[OUTPUTS]}
logic cells  $(($(logic_cells "$out/seed$seed.log") - frame_cells))
block RAMs   $(block_rams "$out/seed$seed.log")
MHz          $median (nextpnr's estimate; seeds ${option[SEEDS]} gave ${clocks[*]})
logs         $out/ (the critical path is near the end of seed$seed.log)
END

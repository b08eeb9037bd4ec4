#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# The harness catches planted faults and reports them so that they can be replayed, and `make sim`
# and `make synth` refuse bad settings.
set -euo pipefail
cd "$(dirname "$0")/../.."
source tools/check.sh
source sim/plant_fault.sh

faulty() { "$scratch/sim/harness/sim.sh" CORE=counter RADIX=3 DIGITS=2 CLOCKS=2000 "$@"; }

plant_fault word "right_word ^ {3'd0, right_last && !ready}"
report=$(faulty SEED=7 TEST=stalls) || true
for line in 'word differs' 'expected  22' 'actual    23' 'clock +[0-9]+' 'shape +counter'; do
  check "a mismatch is reported with: $line" grep -Eq "$line" <<<"$report"
done
read -ra replay < <(sed -n 's/.*replay *make sim //p' <<<"$report")
check_refusal "its command replays it" "$(grep -o 'clock .*' <<<"$report")" \
  "$scratch/sim/harness/sim.sh" "${replay[@]}"
check "and leaves a waveform" grep -q 'var wire  *4 .* word' \
  "$scratch"/build/sim/designs/*/stalls.vcd

plant_fault down "right_down ^ (junk && late)"
check_refusal "a register that reset forgets is caught" 'down differs' faulty TEST=power_on
plant_fault valid "right_valid && !late"
check_refusal "a late valid is caught" 'valid is still low' faulty
plant_fault index "right_index ^ (junk ^ junk)"
check_refusal "an X that changes no value is caught" 'not ok.*Icarus' faulty

# refused PATTERN TARGET SETTING...
refused() { check_refusal "make ${*:2} is refused" "$1" make -s "${@:2}"; }

refused 'CORE must be one of even, ' sim
refused 'RADIX must be even' sim CORE=even RADIX=3
refused 'RADIX must be odd' synth CORE=odd_compressed RADIX=4
refused 'graypeg_even has no RADICES' sim CORE=even RADICES=2,4
refused 'DIGITS must be a number from 1 to 256' synth CORE=counter DIGITS=99999999999999999999
refused 'RADICES must be a list' sim CORE=counter RADICES=3,,5
refused 'has 3 entries, but DIGITS is 2' sim CORE=counter RADICES=3,5,7 DIGITS=2
refused 'largest of RADICES' sim CORE=counter RADICES=3,5,7 RADIX=5
refused 'ORDER must be reflected' sim CORE=counter ORDER=sideways
refused 'tests are:.* stalls' sim CORE=counter DIGITS=1 TEST=nothing
refused 'DEVICE must be hx8k or up5k' synth CORE=counter DEVICE=ecp5
refused "'wrod', which is not an output" synth CORE=counter OUTPUTS=wrod
# shellcheck disable=SC2016  # Neither make nor a shell may expand these.
for text in '$(shell echo 4)' '`echo 4`' '4";echo "' "4'"; do
  refused 'RADIX must be a number' sim CORE=even "RADIX=$text"
done

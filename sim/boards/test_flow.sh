#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# What `make bitstream` refuses, and what `make flash` asks of a programmer. Both programmers are
# mocks here. The build starts from a copy of the iCEBreaker's in test_bitstream.sh, to save time.
set -uo pipefail
cd "$(dirname "$0")/../.." || exit
source tools/check.sh

export GRAYPEG_BITSTREAMS=$scratch/builds
bitstream=$GRAYPEG_BITSTREAMS/icebreaker/graypeg.bin
mkdir "$GRAYPEG_BITSTREAMS" "$scratch/bin"
cp -r build/sim/bitstreams/icebreaker "$GRAYPEG_BITSTREAMS"

cat >"$scratch/bin/iceprog" <<'END'
#!/usr/bin/env bash
[[ -s ${*: -1} && -z ${UNPLUGGED-} ]] && echo "${0##*/} $*"
END
chmod +x "$scratch/bin/iceprog"
cp "$scratch/bin/iceprog" "$scratch/bin/openFPGALoader"
PATH=$scratch/bin:$PATH

build() { make -s bitstream RADIX=2 DIGITS=6 "$@"; }
flash() { make -s flash RADIX=2 DIGITS=6 "$@" | tail -n 1; }

check_output "make flash runs iceprog" "iceprog $bitstream" flash
check_output "or openFPGALoader" "openFPGALoader --board ice40_generic --write-flash $bitstream" \
  flash PROGRAMMER=openFPGALoader
UNPLUGGED=1 check_refusal "a programmer that fails is explained" 'plugged in' flash
check_refusal "another programmer is refused" 'PROGRAMMER must be' flash PROGRAMMER=true

# with_pins SED_SCRIPT: builds with the constraints changed.
with_pins() {
  sed "$1" constraints/icebreaker.pcf >"$scratch/my pins.pcf"
  build PCF="$scratch/my pins.pcf"
}
check "constraints saved on Windows read the same" with_pins '1s/^/\xef\xbb\xbf/; s/$/\r/'
check_refusal "a port with no pin fails the build" "'tx' is unconstrained" with_pins '/ tx /d'
check "a failed build leaves no bitstream" test ! -e "$bitstream"
check_refusal "a clock with no constraint fails it" 'no set_frequency' with_pins '/set_frequency/d'
check_refusal "a missed constraint fails it" 'FAIL at 400' with_pins 's/clk 12$/clk 400/'
check_refusal "constraints that are not there" 'cannot read' build PCF=no/such.pcf

check_refusal "an unknown board" 'BOARD must be one of icebreaker, icestick' build BOARD=arty
check_refusal "a core that does not stream" 'a board shows CORE=' build CORE=updown
check_refusal "a parameter that boards lack" 'not WRAP' build WRAP=0
check_refusal "a radix that the machine lacks" 'RADIX must be even' build CORE=even RADIX=3
check_refusal "a setting stays text" 'not "\$\(shell echo icestick\)"' \
  build "BOARD=\$(shell echo icestick)"

#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: demo.sh [BOARD=NAME]
#
# A first look: each machine's first words and moves, checked against the C model, and a bitstream.
set -euo pipefail
cd "$(dirname "$0")/../.."

heading() {
  if [[ -t 1 ]]; then printf '\n\e[1m%s\e[0m\n' "$1"; else printf '\n%s\n' "$1"; fi
  printf '%s\n' "${@:2}" ''
}

# Each word below is printed from the simulated core's own pins, after the model has agreed with it.
machine() {
  sim/harness/sim.sh SHOW=12 CLOCKS=20000 "$@" | sed -u 's/^#  /   /; s/^ok [^:]*:/ok /'
}

heading "1. graypeg_even, 4 digits of radix 4" \
  "Four disks on five pegs. The smallest sweeps three pegs on, and then one other disk moves."
machine CORE=even RADIX=4 DIGITS=4

heading "2. graypeg_odd_compressed, radices 5, 3 and 5" \
  "Three pegs serve any odd radices. A disk waits on the middle peg while its dial turns."
machine CORE=odd_compressed RADICES=5,3,5

heading "3. graypeg_work_ahead, radices 5, 4, 2 and 3" \
  "Any radices. A producer works out the slow digits' moves early, and queues them."
machine CORE=work_ahead RADICES=5,4,2,3

heading "4. A bitstream" \
  "It steps a machine on the LEDs, and lists its words on the serial port."
sim/boards/bitstream.sh "$@" | sed 's/^/   /'

cat <<END

All three machines agreed with the C model on every clock. Next:
   make flash${1:+ $*}
   make sim CORE=work_ahead RADICES=3,5,7 WAVES=1
   make synth CORE=even RADIX=4 DIGITS=64
   make help
END

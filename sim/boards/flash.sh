#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: flash.sh [PROGRAMMER=iceprog|openFPGALoader] [the settings of bitstream.sh...]
#
# Brings the bitstream up to date, and writes it to the board's flash.
set -euo pipefail
cd "$(dirname "$0")/../.."
source sim/boards/board.sh

option[PROGRAMMER]=iceprog
command -v iceprog >/dev/null || ! command -v openFPGALoader >/dev/null ||
  option[PROGRAMMER]=openFPGALoader
read_board "$@"

case ${option[PROGRAMMER],,} in
  iceprog) programmer=(iceprog) ;;
  openfpgaloader)
    programmer=(openFPGALoader --board ice40_generic --write-flash)
    [[ $board != upduino* ]] || programmer+=(--cable ft232)
    ;;
  *) refuse "PROGRAMMER must be iceprog or openFPGALoader, not '${option[PROGRAMMER]}'" ;;
esac
need_tools "${programmer[0]}"

# shellcheck disable=SC2086  # The settings are checked words.
sim/boards/bitstream.sh BOARD="$board" PCF="$pcf" $settings
if ! "${programmer[@]}" "$bitstream"; then
  echo "error: ${programmer[0]} failed. Is the board plugged in, and may you use its USB device?" \
    "See docs/boards.md" >&2
  exit 1
fi

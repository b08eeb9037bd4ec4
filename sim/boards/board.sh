# SPDX-License-Identifier: MIT
# shellcheck shell=bash
# shellcheck disable=SC2034,SC2154  # The variables pass between design.sh and the sourcing script.
#
# Reads the settings of `make bitstream`. Source it from the project's root.

source sim/design.sh
option=([BOARD]=icebreaker [PCF]='')

# Without a CORE, the radices choose the machine.
machine_for() {
  local setting machine=even
  for setting; do
    [[ $setting != RADIX=*[13579] || $machine != even ]] || machine=odd_compressed
    [[ $setting != RADICES=?* ]] || machine=work_ahead
    [[ $setting != ORDER=?* ]] || { machine=counter && break; }
  done
  echo "$machine"
}

# read_board NAME=VALUE...: sets all that read_design does, and
#   board device package pcf  the row of rtl/boards/boards.txt
#   out bitstream             the folder of the build, and the packed file in it
read_board() {
  local known=''
  read_design "CORE=$(machine_for "$@")" "$@"
  [[ $core =~ ^(even|odd_compressed|work_ahead|counter)$ ]] ||
    refuse "a board shows CORE=even, odd_compressed, work_ahead or counter, not $core"
  [[ $settings != *WRAP=* && $settings != *GRAY_DIGITS=* ]] ||
    refuse "a board takes RADIX, DIGITS, RADICES and ORDER, but not WRAP or GRAY_DIGITS"

  while read -r board device package pcf; do
    known+=", $board"
    [[ $board == "${option[BOARD],,}" ]] || continue
    pcf=${option[PCF]:-$pcf}
    out=${GRAYPEG_BITSTREAMS:-build/bitstream}/$board
    bitstream=$out/graypeg.bin
    return 0
  done < <(rows_of rtl/boards/boards.txt)
  refuse "BOARD must be one of ${known#, }; not \"${option[BOARD]}\""
}

# The options of `graypeg list` for the same words.
shape_options() {
  if [[ -n ${parameter[RADICES]-} ]]; then
    printf %s "--radices ${parameter[RADICES]}"
  else
    printf %s "--radix ${parameter[RADIX]} --digits ${parameter[DIGITS]}"
  fi
  [[ ${parameter[ORDER]-reflected} == reflected ]] || printf %s " --order ${parameter[ORDER]}"
}

#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: update_core.sh [--check]
#
# Lists the files of rtl/ in graypeg.core, as FuseSoC takes no wildcard. --check only compares.
set -euo pipefail
cd "$(dirname "$0")/../.."
export LC_ALL=C

updated=$(
  sed '/update_core.sh writes this list/q' graypeg.core
  printf '      - %s: {is_include_file: true}\n' rtl/*.vh
  printf '      - %s\n' rtl/*.v
  sed '1,/update_core.sh writes this list/d' graypeg.core | sed -n '/^$/,$p'
)

if [[ ${1-} != --check ]]; then
  echo "$updated" >graypeg.core
elif ! diff graypeg.core - <<<"$updated"; then
  echo "graypeg.core is out of date: run sim/integration/update_core.sh" >&2
  exit 1
fi

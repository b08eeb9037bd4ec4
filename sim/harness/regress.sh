#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: regress.sh LIST [OPTION=VALUE...]
#
# Runs sim.sh on each design of a list under sim/shapes/. A row is a core and its settings, as for
# `make sim`; see designs_of in sim/design.sh. The options go to every row.
set -euo pipefail
cd "$(dirname "$0")/../.."
source sim/design.sh
source sim/harness/compile.sh
need_harness

failed=0
while read -ra row; do
  output=$(sim/harness/sim.sh CLOCKS=4000 "${row[@]}" "${@:2}" 2>&1 </dev/null) || {
    failed=1
    grep -q '^not ok' <<<"$output" || echo "not ok ${row[*]}"
  }
  echo "$output"
done < <(designs_of "$1")
exit "$failed"

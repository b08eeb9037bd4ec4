#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: each.sh LIST COMMAND...
#
# Runs the command once for each design of a list, with the design's settings as further arguments.
# The command prints "ok" and "not ok" lines. See designs_of in design.sh for the list's form.
set -euo pipefail
cd "$(dirname "$0")/.."
source sim/design.sh

failed=0
while read -ra row; do
  output=$("${@:2}" "${row[@]}" 2>&1 </dev/null) || {
    failed=1
    grep -q '^not ok' <<<"$output" || echo "not ok ${row[*]}"
  }
  echo "$output"
done < <(designs_of "$1")
exit "$failed"

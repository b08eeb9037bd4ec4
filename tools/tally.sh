#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: tally.sh NAME...
#
# Adds up the logs that suite.sh left. A suite with no log did not build, and counts as a failure.
set -uo pipefail

passed=0 failed=0
for name; do
  log=build/test/$name.log
  if [[ -f $log ]]; then
    passed=$((passed + $(grep -c '^ok' "$log")))
    failed=$((failed + $(grep -c '^not ok' "$log")))
  else
    echo "FAILED $name: it did not build"
    failed=$((failed + 1))
  fi
done
echo "$passed passed, $failed failed"
((failed == 0 && passed > 0))

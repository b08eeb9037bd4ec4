#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: suite.sh NAME COMMAND...
#
# Runs one suite of tests, which prints a line "ok ..." or "not ok ..." for each, as in TAP. Keeps
# the output in build/test/NAME.log, and shows all but the passes when something failed. A suite that
# exits with an error, or reports no test, has failed too.
set -uo pipefail

name=$1
shift
log=build/test/$name.log
mkdir -p build/test

CMOCKA_MESSAGE_OUTPUT=TAP "$@" >"$log" 2>&1 </dev/null
status=$?
if ! grep -q '^not ok' "$log"; then
  if ((status != 0)); then
    echo "not ok $name exited with status $status" >>"$log"
  elif ! grep -q '^ok' "$log"; then
    echo "not ok $name ran no test" >>"$log"
  fi
fi

if grep -q '^not ok' "$log"; then
  grep -v '^ok' "$log"
  echo "FAILED $name: see $log"
  exit 1
fi
printf '%-28s %5d ok %4d s\n' "$name" "$(grep -c '^ok' "$log")" "$SECONDS"

# SPDX-License-Identifier: MIT
# shellcheck shell=bash
#
# Checks for suites written in shell; source it from the project's root. Each check prints the line
# that suite.sh counts. $scratch is an empty folder, removed on exit.

mkdir -p build
scratch=$(mktemp -d "$PWD/build/scratch.XXXXXX")
trap 'rm -rf "$scratch"' EXIT

# report_failure NAME DETAIL
report_failure() {
  echo "not ok $1"
  printf '%s\n' "$2" | tail -n 40 | sed 's/^/#   /'
}

# check NAME COMMAND...: the command succeeds.
check() {
  local output
  if output=$("${@:2}" 2>&1); then echo "ok $1"; else report_failure "$1" "$output"; fi
}

# check_output NAME EXPECTED COMMAND...: the command succeeds, and prints exactly this.
check_output() {
  local output
  if output=$("${@:3}") && [[ $output == "$2" ]]; then
    echo "ok $1"
  else
    report_failure "$1" "$(diff <(echo "$2") <(echo "$output") && echo "the command failed")"
  fi
}

# check_refusal NAME PATTERN COMMAND...: the command fails, with a message that matches the pattern.
check_refusal() {
  local output
  if ! output=$("${@:3}" 2>&1) && grep -Eq -- "$2" <<<"$output"; then
    echo "ok $1"
  else
    report_failure "$1" "$output"$'\n'"expected a failure that says: $2"
  fi
}

#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: run.sh SECONDS SEED
#
# Runs each fuzzer for so many seconds. What they learn stays in build/fuzz/NAME for the next run,
# and an input that fails is saved beside it. Seed 0 is a new one each time.
set -euo pipefail

seconds=$1 seed=$2
if ! [[ $seconds =~ ^[1-9][0-9]*$ && $seed =~ ^[0-9]+$ ]]; then
  echo "fuzz: FUZZ_SECONDS must be a number from 1, and FUZZ_SEED from 0" >&2
  exit 2
fi

# fuzz NAME SEED-FOLDER...
fuzz() {
  local log=build/fuzz/$1.log
  mkdir -p "build/fuzz/$1"
  if ! "build/model/fuzz/weights/fuzz/$1_fuzzer" -seed="$seed" -max_total_time="$seconds" \
    -max_len=600 -timeout=20 -close_fd_mask=3 -artifact_prefix="build/fuzz/$1-" \
    "build/fuzz/$1" "${@:2}" >"$log" 2>&1; then
    tail -n 60 "$log"
    echo "FAILED fuzzer $1: see $log"
    exit 1
  fi
  printf 'fuzzer %-8s %s\n' "$1" "$(tail -n 1 "$log")"
}

fuzz matrix model/weights/fuzz/seeds/matrix model/weights/codes
fuzz part model/weights/tests/stored
fuzz command model/weights/fuzz/seeds/command

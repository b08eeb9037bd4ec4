#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: symbols_test.sh STATIC_LIBRARY SHARED_LIBRARY
#
# What the library promises to a program that links it, read from its symbols.
set -uo pipefail
source tools/check.sh
static=$1 shared=$2
export LC_ALL=C

names() { nm -P "$@" | awk 'NF > 1 { sub(/@.*/, "", $1); print $1 }' | sort -u; }
without() { grep -Ev "$1" || true; }

declared=$(cc -E -P model/graypeg.h | grep -Eo '\bgraypeg_[a-z0-9_]+ *\(' | tr -d ' (' | sort -u)
check_output "the shared library exports the header's functions, and nothing else" "$declared" \
  names -D --defined-only "$shared"
check_output "every global symbol of the static library starts with graypeg_" "" \
  without '^graypeg_' < <(names -g --defined-only "$static")

writable() { objdump -t "$static" | grep -E ' O (\.t?(data|bss)|\*COM\*)' | without 'rel\.ro'; }
check_output "the library has no variable outside its callers' objects" "" writable

forbidden() {
  names -D -u "$shared" |
    grep -Ex '(__)?(v?printf|puts|putchar|perror|std(out|err)|_?exit|abort|assert_fail)(_chk)?'
  true
}
check_output "the library neither prints nor exits" "" forbidden

internal_headers() {
  find model -path '*/command/*.[ch]' -exec grep -h '#include ".*/' {} + | without 'command/'
}
check_output "the command includes only the public header" "" internal_headers

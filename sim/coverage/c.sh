#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Prints FILE LINE COUNT for the library and the command, from what their suites left for gcov. A
# file that no suite ran is listed too.
set -euo pipefail
cd "$(dirname "$0")/../.."

find build/model/coverage -name '*.gcno' -not -path '*/tests/*' -exec gcov --stdout {} + |
  awk -F : '$3 == "Source" && $2 + 0 == 0 { file = $4 }
    file ~ /^model\// && $1 ~ /[0-9#=]/ && $2 + 0 > 0 { print file, $2 + 0, $1 + 0 }'

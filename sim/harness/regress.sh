#!/usr/bin/env bash
# SPDX-License-Identifier: MIT
#
# Usage: regress.sh LIST [OPTION=VALUE...]
#
# Runs sim.sh on each design of a list under sim/shapes/. The options are for rows that do not set
# them.
set -euo pipefail
cd "$(dirname "$0")/../.."
source sim/harness/compile.sh

need_harness
exec sim/each.sh "$1" sim/harness/sim.sh CLOCKS=4000 "${@:2}"

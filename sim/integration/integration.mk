# SPDX-License-Identifier: MIT
#
# The cores in a user's own flow: FuseSoC, any order of files, and other families of FPGAs.

INTEGRATION_SUITES := test-fusesoc test-file-order test-family-ecp5 test-family-xilinx
TESTS += test-file-order
SLOW_TESTS += $(filter-out test-file-order,$(INTEGRATION_SUITES))
LINTS += lint-every-core
.PHONY: $(INTEGRATION_SUITES) lint-every-core

test-fusesoc: build/graypeg
	@tools/suite.sh $@ sim/integration/test_fusesoc.sh

test-file-order:
	@tools/suite.sh $@ sim/integration/test_file_order.sh

test-family-ecp5 test-family-xilinx: test-family-%:
	@tools/suite.sh $@ sim/integration/test_family.sh $*

lint-every-core:
	@verilator --lint-only -Wall -y rtl sim/integration/every_core.v

# SPDX-License-Identifier: MIT

.PHONY: test-crossing
TESTS += test-crossing

test-crossing:
	@tools/suite.sh $@ sim/crossing/test_crossing.sh

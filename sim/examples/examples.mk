# SPDX-License-Identifier: MIT

.PHONY: test-examples lint-examples
TESTS += test-examples
LINTS += lint-examples

test-examples: build/graypeg
	@tools/suite.sh $@ sim/examples/test_examples.sh

lint-examples:
	@for example in rtl/examples/*.v; do verilator --lint-only -Wall -y rtl $$example || exit; done

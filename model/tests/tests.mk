# SPDX-License-Identifier: MIT
#
# The tests of the library and the command. Each runs twice: as released, and under the address and
# undefined-behaviour sanitizers.

LIBRARY_TESTS := $(patsubst model/tests/%_test.c,%,$(wildcard model/tests/*_test.c))

$(foreach variant,release sanitize coverage,$(eval \
  $(LIBRARY_TESTS:%=build/model/$(variant)/tests/%_test): build/model/$(variant)/tests/support.o))

RELEASE_SUITES := $(LIBRARY_TESTS:%=test-library-%)
SANITIZED_SUITES := $(LIBRARY_TESTS:%=test-sanitized-%)
TESTS += $(RELEASE_SUITES) $(SANITIZED_SUITES)
.PHONY: $(RELEASE_SUITES) $(SANITIZED_SUITES)

$(RELEASE_SUITES): test-library-%: build/model/release/tests/%_test
	@tools/suite.sh $@ $<

$(SANITIZED_SUITES): test-sanitized-%: build/model/sanitize/tests/%_test
	@tools/suite.sh $@ $<

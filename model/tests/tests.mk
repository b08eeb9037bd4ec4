# SPDX-License-Identifier: MIT
#
# The tests of the library and the command. Most run twice: as released, and under the address and
# undefined-behaviour sanitizers.

LIBRARY_TESTS := $(patsubst model/tests/%_test.c,%,$(wildcard model/tests/*_test.c))
COMMAND_TESTS := command list towers

$(foreach variant,release sanitize coverage,$(eval \
  $(LIBRARY_TESTS:%=build/model/$(variant)/tests/%_test): build/model/$(variant)/tests/support.o))

build/model/%/tests/interface_test: TEST_LDFLAGS = -Wl,--wrap=malloc,--wrap=calloc

# $(call model_suites,PREFIX,VARIANT,COMMAND): the suites PREFIX-NAME, and PREFIX for all of them.
define model_suites
$(1)_SUITES := $(addprefix $(1)-,$(LIBRARY_TESTS) $(COMMAND_TESTS))
.PHONY: $(1) $$($(1)_SUITES)
$(1): $$($(1)_SUITES)

$(LIBRARY_TESTS:%=$(1)-%): $(1)-%: build/model/$(2)/tests/%_test
	@tools/suite.sh $$@ $$<

$(COMMAND_TESTS:%=$(1)-%): $(1)-%: $(3)
	@tools/suite.sh $$@ model/tests/$$*_test.sh $$<
endef

$(eval $(call model_suites,test-model,release,build/graypeg))
$(eval $(call model_suites,test-sanitized,sanitize,build/model/sanitize/graypeg))
$(eval $(call model_suites,cover-model,coverage,build/model/coverage/graypeg))

TESTS += $(test-model_SUITES) $(test-sanitized_SUITES) test-symbols test-install
.PHONY: test-symbols test-install

test-symbols: build/libgraypeg.a build/$(SHARED_LIBRARY)
	@tools/suite.sh $@ model/tests/symbols_test.sh $^

test-install:
	@tools/suite.sh $@ model/tests/install_test.sh $(VERSION)

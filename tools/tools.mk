# SPDX-License-Identifier: MIT
#
# The targets that span all folders. Read last, once each folder has filled the lists.

.PHONY: help deps test test-slow test-manual lint typecheck bench clean
.PHONY: lint-c-format lint-shell lint-python typecheck-python

# `make -j deps test` must finish installing before it builds. Sub-makes still run in parallel.
ifneq ($(filter deps,$(MAKECMDGOALS)),)
.NOTPARALLEL:
endif

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z][a-z0-9\/-]*:.*## / { printf "  %-18s %s\n", $$1, $$2 }' \
	  $(MAKEFILE_LIST) | sort

deps: ## Install the tools: system packages with apt, Python ones under build/venv
	@tools/deps.sh

# $(call run_suites,SUITES,TOOLS). The tools come first, or make would leave all that needs them, the
# longest suites among it, to the end.
define run_suites
@rm -f $(1:%=build/test/%.log)
-@$(MAKE) -s -k -j$(JOBS) $(2)
-@$(MAKE) -s -k -j$(JOBS) $(1)
@tools/tally.sh $(1)
endef

test: ## Test the cores, the library and the command
	$(call run_suites,$(TESTS),$(TEST_TOOLS))

test-slow: ## Test the manual, the other boards, other FPGA families, FuseSoC and the widest cores
	$(call run_suites,test-manual $(SLOW_TESTS),$(TEST_TOOLS))

test-manual:
	@tools/suite.sh $@ tools/manual_test.sh

lint: ## Run the linters on all code
	@$(MAKE) -k -O -j$(JOBS) lint-c-format lint-shell lint-python $(LINTS)

typecheck: ## Compile with strict warnings as errors, and run mypy
	@$(MAKE) -k -O -j$(JOBS) typecheck-python $(TYPE_CHECKS)

bench: ## Measure clocks, cells and software speed, and rewrite the figures under docs/
	@for bench in $(BENCHES); do $(MAKE) $$bench || exit; done

clean: ## Remove all that was built, but for the Python tools
	rm -rf $(filter-out build/venv,$(wildcard build/*))

sources = $(shell find model rtl sim tools -type f -name '$(1)')

lint-c-format:
	@clang-format --dry-run --Werror $(foreach kind,*.c *.h *.cpp,$(call sources,$(kind)))

lint-shell:
	@shellcheck -x .ci/run tools/stand-ins/* $(call sources,*.sh)

lint-python:
	@build/venv/bin/ruff check --quiet --config tools/ruff.toml model sim tools
	@build/venv/bin/ruff format --quiet --check --config tools/ruff.toml model sim tools

typecheck-python:
	@build/venv/bin/mypy --strict --cache-dir build/mypy $(call sources,*.py)

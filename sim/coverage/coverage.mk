# SPDX-License-Identifier: MIT
#
# Line coverage. A folder under model/ adds to COVERAGE_SUITES its suites as built with --coverage.

.PHONY: coverage coverage-c coverage-cores

COVERAGE_SUITES += cover-model
report_coverage = sort -k1,1 -k2,2n build/coverage/$(1).txt | \
  awk -v title='$(2)' -f sim/coverage/report.awk

coverage: ## List the lines of the C and of the cores that no test runs
	@$(MAKE) -s -O -j$(JOBS) coverage-c coverage-cores

coverage-c:
	@mkdir -p build/coverage build/model/coverage
	@find build/model/coverage -name '*.gcda' -delete
	@$(MAKE) -s $(COVERAGE_SUITES)
	@sim/coverage/c.sh >build/coverage/c.txt
	@$(call report_coverage,c,C)

coverage-cores: harness
	@sim/coverage/cores.sh sim/shapes/*.txt
	@$(call report_coverage,cores,cores)

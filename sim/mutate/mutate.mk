# SPDX-License-Identifier: MIT

.PHONY: mutate

mutate: ## Plant faults in the cores, and count how many the regression catches
	@$(MAKE) -s -j$(JOBS) harness build/prove/search
	@status=0; tools/suite.sh $@ sim/each.sh sim/mutate/designs.txt sim/mutate/mutate.sh || status=1; \
	  awk '/^ok caught/ { caught++ } /^ok harmless/ { harmless++ } /^not ok missed/ { missed++ } \
	    END { printf "%d faults: %d caught, %d proved to change nothing, %d missed\n", \
	      caught + harmless + missed, caught, harmless, missed }' build/test/$@.log; \
	  echo "Each is listed in build/test/$@.log"; exit $$status

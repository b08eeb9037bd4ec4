# SPDX-License-Identifier: MIT

.PHONY: demo demo-bitstream

# The slow parts are built side by side first, so that the show itself hardly pauses.
demo: ## Watch the three machines agree with the C model, and get an iCEBreaker bitstream
	@echo "Building the C model, the Verilator harness and a bitstream. This takes about a minute."
	@$(MAKE) -s -j$(JOBS) demo-bitstream harness
	@sim/demo/demo.sh $${BOARD:+"BOARD=$$BOARD"}

demo-bitstream:
	@sim/boards/bitstream.sh "BOARD=$$BOARD" >/dev/null

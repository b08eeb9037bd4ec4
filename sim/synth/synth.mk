# SPDX-License-Identifier: MIT

.PHONY: synth test-synth

synth: ## Cells and MHz on an iCE40: CORE=even RADIX=4 DIGITS=6 [SEEDS=1 DEVICE=up5k OUTPUTS=word]
	@sim/synth/synth.sh $(call settings,SEED SEEDS DEVICE OUTPUTS)

TESTS += test-synth
test-synth:
	@tools/suite.sh $@ sim/synth/self_test.sh

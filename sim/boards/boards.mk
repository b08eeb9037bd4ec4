# SPDX-License-Identifier: MIT
#
# Bitstreams of the design in rtl/boards/, and their tests.

.PHONY: bitstream flash

bitstream: ## Build for BOARD=icebreaker|icestick|hx8k|upduino [CORE=even RADIX=4 DIGITS=6]
	@sim/boards/bitstream.sh $(call settings,BOARD PCF)

flash: ## Build that bitstream and write it to the board [PROGRAMMER=iceprog|openFPGALoader]
	@sim/boards/flash.sh $(call settings,BOARD PCF PROGRAMMER)

# SPDX-License-Identifier: MIT
#
# What the targets under sim/ share: the settings that name a design, as in sim/cores.txt.

DESIGN_SETTINGS := CORE RADIX DIGITS RADICES ORDER GRAY_DIGITS WRAP MODULUS WIDTH DEPTH SYNC_STAGES
TOOL_SETTINGS := SEED WAVES CLOCKS TEST SHOW BUILD ICARUS SEEDS DEVICE OUTPUTS
TOOL_SETTINGS += BOARD PCF PROGRAMMER

# A user's text reaches the scripts through the environment, expanded by neither make nor the shell.
$(foreach name,$(DESIGN_SETTINGS) $(TOOL_SETTINGS),$(if $(filter command,$(origin $(name))), \
  $(eval override export $(name) := $$(value $(name)))))

# Conda sets BUILD for a purpose of its own.
ifeq ($(origin BUILD),environment)
BUILD :=
endif

# $(call settings,NAMES): the arguments that pass a design and these further settings to a script.
settings = $(foreach name,$(DESIGN_SETTINGS) $(1),"$(name)=$$$(name)")

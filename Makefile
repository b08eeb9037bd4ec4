# SPDX-License-Identifier: MIT
#
# The table of contents. Each folder keeps its rules in a .mk file, and all that is built goes under
# build/. A target is listed by `make help` when its line ends in a comment that starts with ##.

.DEFAULT_GOAL := help
.DELETE_ON_ERROR:
.SUFFIXES:
MAKEFLAGS += --no-print-directory

JOBS ?= $(shell getconf _NPROCESSORS_ONLN)

# Each folder adds its own targets to these lists.
TEST_TOOLS :=
TESTS :=
SLOW_TESTS :=
LINTS :=
TYPE_CHECKS :=
BENCHES :=

include $(wildcard model/*.mk model/*/*.mk rtl/*.mk rtl/*/*.mk sim/*.mk sim/*/*.mk)
include tools/tools.mk

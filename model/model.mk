# SPDX-License-Identifier: MIT
#
# The C library and the command.
#
# Sources are found by folder. Each is compiled into build/model/VARIANT/, once for each variant that
# is asked for: release, sanitize, coverage, and the two checks, strict and tidy. A folder's own .mk
# file may add to MODEL_CFLAGS, MODEL_LIBS and UNCHECKED_SOURCES, and may set flags for one
# file in all variants:
#
#   build/model/%/weights/kernel_avx2.o: FILE_CFLAGS = -mavx2

VERSION := $(shell sed -n 's/^.define GRAYPEG_VERSION "\(.*\)"/\1/p' model/graypeg.h)
SONAME := libgraypeg.so.$(firstword $(subst ., ,$(VERSION)))
SHARED_LIBRARY := libgraypeg.so.$(VERSION)

LIBRARY_SOURCES := $(wildcard model/lib/*.c model/algorithms/*.c model/weights/*.c \
  model/weights/reader/*.c)
COMMAND_SOURCES := $(wildcard model/command/*.c model/weights/command/*.c)

CFLAGS ?= -O2 -g
MODEL_CFLAGS += -std=c11 -D_XOPEN_SOURCE=700 -Imodel -fPIC -fvisibility=hidden \
  -fno-semantic-interposition -Wall -Wextra
MODEL_LIBS += -lgmp

release_FLAGS = $(CFLAGS)
sanitize_FLAGS = -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
coverage_FLAGS = -O0 -g --coverage

# $(call objects,VARIANT,SOURCES)
objects = $(patsubst model/%.c,build/model/$(1)/%.o,$(2))

# $(call variant_rules,VARIANT,FOLDER): the library and the command go into FOLDER.
define variant_rules
build/model/$(1)/%.o: model/%.c
	@mkdir -p $$(@D)
	$$(CC) $$(MODEL_CFLAGS) $$(CPPFLAGS) $$($(1)_FLAGS) $$(FILE_CFLAGS) -MMD -MP -c -o $$@ $$<

$(2)/libgraypeg.a: $(call objects,$(1),$(LIBRARY_SOURCES))
	@rm -f $$@
	$$(AR) rcs $$@ $$^

$(2)/graypeg: $(call objects,$(1),$(COMMAND_SOURCES)) $(2)/libgraypeg.a
	$$(CC) $$($(1)_FLAGS) $$(LDFLAGS) -o $$@ $$^ $$(MODEL_LIBS)

# A test program: model/X/NAME_test.c becomes build/model/VARIANT/X/NAME_test.
build/model/$(1)/%_test: build/model/$(1)/%_test.o $(2)/libgraypeg.a
	$$(CC) $$($(1)_FLAGS) $$(LDFLAGS) -o $$@ $$(filter %.o,$$^) $(2)/libgraypeg.a -lcmocka \
	  $$(MODEL_LIBS) $$(TEST_LDFLAGS)

.PRECIOUS: build/model/$(1)/%.o
endef

$(eval $(call variant_rules,release,build))
$(eval $(call variant_rules,sanitize,build/model/sanitize))
$(eval $(call variant_rules,coverage,build/model/coverage))

build/graypeg: ## Build the command; needs only a C compiler and GMP

build/$(SHARED_LIBRARY): $(call objects,release,$(LIBRARY_SOURCES))
	$(CC) $(CFLAGS) $(LDFLAGS) -shared -Wl,-soname,$(SONAME) -o $@ $^ $(MODEL_LIBS)

-include $(wildcard build/model/*/*/*.d build/model/*/*/*/*.d)

# ---- Checks of every C file under model/ ----

STRICT_WARNINGS := -Werror -Wpedantic -Wconversion -Wshadow -Wvla -Wcast-qual -Wformat=2 -Wundef \
  -Wstrict-prototypes -Wmissing-prototypes -Wwrite-strings
CHECKED_SOURCES = $(filter-out $(UNCHECKED_SOURCES),$(wildcard model/*/*.c model/*/*/*.c))

build/model/strict/%.o: model/%.c
	@mkdir -p $(@D)
	@$(CC) $(MODEL_CFLAGS) $(CPPFLAGS) -O2 $(STRICT_WARNINGS) $(FILE_CFLAGS) -MMD -MP -c -o $@ $<

# An empty file marks a source that has passed.
build/model/tidy/%.o: model/%.c .clang-tidy $(wildcard model/*.h model/*/*.h model/*/*/*.h)
	@mkdir -p $(@D)
	@clang-tidy --quiet $< -- $(MODEL_CFLAGS) $(CPPFLAGS) $(FILE_CFLAGS) 2>$@.log || \
	  { cat $@.log; exit 1; }
	@touch $@

.PHONY: typecheck-c lint-c-tidy
TYPE_CHECKS += typecheck-c
LINTS += lint-c-tidy

typecheck-c:
	@$(MAKE) -s $(call objects,strict,$(CHECKED_SOURCES))
	@$(CXX) -std=c++11 -fsyntax-only -Wall -Wextra -Wpedantic -Wconversion -Wshadow -Werror \
	  -x c++ model/graypeg.h

lint-c-tidy:
	@$(MAKE) -s $(call objects,tidy,$(CHECKED_SOURCES))

# SPDX-License-Identifier: MIT
#
# Weight distributions. model.mk builds this folder's share of the library and the command.

# `make OPENMP=` builds for a compiler that has no OpenMP; the walk then runs on one thread.
OPENMP ?= -fopenmp
MODEL_CFLAGS += $(or $(OPENMP),-Wno-unknown-pragmas)
MODEL_LIBS += $(OPENMP) -lm

# ---- The MPI build: the same command, with mpi/team.c in place of command/team.c ----

MPICC ?= mpicc
MPI_INCLUDES = $(patsubst -I%,-isystem %,$(filter -I%,$(shell $(MPICC) -show)))
MPI_OBJECTS := $(call objects,release,$(filter-out model/weights/command/team.c,$(COMMAND_SOURCES)))

build/model/%/weights/mpi/team.o: FILE_CFLAGS = $(MPI_INCLUDES)

build/graypeg-mpi: ## Build the command for mpirun, which shares out `weights` among machines
build/graypeg-mpi: $(MPI_OBJECTS) build/model/release/weights/mpi/team.o build/libgraypeg.a
	$(MPICC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(MODEL_LIBS)

# ---- Tests. They run as released, and again under the sanitizers ----

WEIGHTS_TESTS := walk reader memory
WEIGHTS_SCRIPTS := command parts resume

# $(call weights_suites,PREFIX,VARIANT,COMMAND) lists its suites in PREFIX_SUITES.
define weights_suites
$(1)_SUITES := $(addprefix $(1)-,$(WEIGHTS_TESTS) $(WEIGHTS_SCRIPTS))
.PHONY: $$($(1)_SUITES)

$(WEIGHTS_TESTS:%=$(1)-%): $(1)-%: build/model/$(2)/weights/tests/%_test
	@tools/suite.sh $$@ $$<

$(WEIGHTS_SCRIPTS:%=$(1)-%): $(1)-%: $(3)
	@tools/suite.sh $$@ model/weights/tests/$$*_test.sh $$<
endef

$(eval $(call weights_suites,test-weights,release,build/graypeg))
$(eval $(call weights_suites,test-sanitized-weights,sanitize,build/model/sanitize/graypeg))
$(eval $(call weights_suites,cover-weights,coverage,build/model/coverage/graypeg))

TESTS += $(test-weights_SUITES) $(test-sanitized-weights_SUITES) test-weights-mpi
COVERAGE_SUITES += $(cover-weights_SUITES)

$(foreach variant,release sanitize coverage,$(eval \
  $(WEIGHTS_TESTS:%=build/model/$(variant)/weights/tests/%_test): \
    build/model/$(variant)/tests/support.o build/model/$(variant)/weights/tests/naive.o))

# The naive enumeration takes most of the time, and is not what is under test.
build/model/sanitize/weights/tests/naive.o: FILE_CFLAGS = -O2 -fno-sanitize=all

build/model/%/weights/tests/memory_test: \
  TEST_LDFLAGS = -Wl,--wrap=malloc,--wrap=calloc,--wrap=aligned_alloc

.PHONY: test-weights-mpi
test-weights-mpi: build/graypeg build/graypeg-mpi
	@tools/suite.sh $@ model/weights/tests/mpi_test.sh $<

# ---- Fuzzers. They need clang; OpenMP is left out, which also tests the build without it ----

FUZZ_SECONDS ?= 60
FUZZ_SEED ?= 0
export FUZZ_SECONDS FUZZ_SEED

FUZZ_FLAGS := -O1 -g -fsanitize=address,undefined -fno-sanitize-recover=all
FUZZERS := $(patsubst %,build/model/fuzz/weights/fuzz/%_fuzzer,matrix part command)
FUZZED_OBJECTS := $(call objects,fuzz,$(LIBRARY_SOURCES) model/weights/command/part.c \
  $(addprefix model/command/,lines.c messages.c options.c output.c shape.c))

# Only the parsers guide the search.
build/model/fuzz/command/%.o build/model/fuzz/lib/%.o build/model/fuzz/weights/reader/%.o \
  build/model/fuzz/weights/command/%.o: FUZZ_GUIDE = -fsanitize=fuzzer-no-link

build/model/fuzz/%.o: model/%.c
	@mkdir -p $(@D)
	@clang $(filter-out $(OPENMP),$(MODEL_CFLAGS)) $(FUZZ_FLAGS) $(FUZZ_GUIDE) -MMD -MP -c -o $@ $<

$(FUZZERS): %: %.o $(FUZZED_OBJECTS)
	@clang $(FUZZ_FLAGS) -fsanitize=fuzzer -o $@ $^ -lgmp -lm \
	  $(if $(findstring command,$(@F)),-Xlinker --wrap=exit -Xlinker --wrap=read)

.PHONY: fuzz
fuzz: $(FUZZERS) ## Fuzz the parsers with libFuzzer, for FUZZ_SECONDS=60 each
	@model/weights/fuzz/run.sh "$$FUZZ_SECONDS" "$$FUZZ_SEED"

# ---- The benchmark ----

BENCHES += bench-weights
.PHONY: bench-weights

build/model/release/weights/bench/scalar: %: %.o
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $<

bench-weights: build/graypeg build/model/release/weights/bench/scalar
	@python3 -B model/weights/bench/report.py "$$($(CC) --version | head -n 1), $(CFLAGS)"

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

# ---- Tests. All but the last two run as released, and again under the sanitizers ----

WEIGHTS_TESTS := walk reader memory

# $(call weights_suites,VARIANT,PREFIX,COMMAND)
define weights_suites
$(WEIGHTS_TESTS:%=$(2)-%): $(2)-%: build/model/$(1)/weights/tests/%_test
	@tools/suite.sh $$@ $$<

$(2)-command $(2)-parts: $(2)-%: $(3)
	@tools/suite.sh $$@ model/weights/tests/$$*.sh $$<

WEIGHTS_SUITES += $(addprefix $(2)-,$(WEIGHTS_TESTS) command parts)
endef

$(eval $(call weights_suites,release,test-weights,build/graypeg))
$(eval $(call weights_suites,sanitize,test-sanitized-weights,build/model/sanitize/graypeg))

$(foreach variant,release sanitize coverage,$(eval \
  $(WEIGHTS_TESTS:%=build/model/$(variant)/weights/tests/%_test): \
    build/model/$(variant)/tests/support.o build/model/$(variant)/weights/tests/naive.o))

build/model/%/weights/tests/memory_test: \
  TEST_LDFLAGS = -Wl,--wrap=malloc,--wrap=calloc,--wrap=aligned_alloc

test-weights-long-runs: build/graypeg
	@tools/suite.sh $@ model/weights/tests/long_runs.sh $<

test-weights-mpi: build/graypeg-mpi build/graypeg
	@tools/suite.sh $@ model/weights/tests/mpi.sh $^

WEIGHTS_SUITES += test-weights-long-runs test-weights-mpi
TESTS += $(WEIGHTS_SUITES)
.PHONY: $(WEIGHTS_SUITES)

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

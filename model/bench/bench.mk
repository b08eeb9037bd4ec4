# SPDX-License-Identifier: MIT
#
# The benchmark of the library and the command.

BENCHES += bench-software
.PHONY: bench-software

build/model/release/bench/speed: build/model/release/bench/speed.o build/libgraypeg.a
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $^ $(MODEL_LIBS)

bench-software: build/model/release/bench/speed build/graypeg
	@model/bench/report.sh $^ "$$($(CC) --version | head -n 1), $(CFLAGS)"

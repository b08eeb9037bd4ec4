# SPDX-License-Identifier: MIT

.PHONY: bench-hardware

BENCHES += bench-hardware
bench-hardware: ## The hardware part of make bench: docs/speed.md, docs/cores.md and the plot
	@test -x build/venv/bin/python || { echo 'error: run `make deps` first' >&2; exit 1; }
	@build/venv/bin/python -B sim/bench/hardware.py --jobs $(JOBS)

# Each tests/bench/bench_NAME.py prints its own figures. They run one after another, so that none
# takes a core from the next. BENCH=NAME picks one. BASELINE=PROGRAM names a bare simulation that
# prints its own frames/s first, for the simulator to be set against.

BENCH ?= *

.PHONY: bench bench-programs
bench-programs: $(BUILD)/lvdsgen | $(TEST_PYTHON)

bench: bench-programs ## measure speed, memory and size
	$(Q)for script in tests/bench/bench_$(BENCH).py; do \
	  BUILD=$(BUILD) PYTHONPATH=tests $(VENV)/bin/python $$script || exit; done

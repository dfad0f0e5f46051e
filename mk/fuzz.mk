# The drivers of tests/fuzz: with libFuzzer for `make fuzz`, and with a plain main() for the tests.

FUZZ_SECONDS ?= 600
FUZZ_MAIN    ?= tests/fuzz/replay.c
FUZZ_DRIVERS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/fuzz/drivers/*.c))

$(FUZZ_DRIVERS): $(BUILD)/%: $(BUILD)/obj/%.o $(call objects,tests/fuzz/fuzz.c $(FUZZ_MAIN)) $(LIBRARIES)
	$(call say,LINK)
	$(Q)$(LINK)

# Tracing the edit distance's every comparison teaches the fuzzer nothing, and takes most of its time.
ifeq ($(FUZZ_MAIN),)
$(call objects,host/base/nearest.c): private override CFLAGS += -fno-sanitize=fuzzer-no-link
endif

.PHONY: fuzz fuzz-drivers fuzzers
test-programs fuzz-drivers: $(FUZZ_DRIVERS)

fuzzers: $(MODEL_DIR)/core.o | $(TEST_PACKAGES)
	$(Q)$(MAKE) BUILD=$(BUILD)/fuzz CC=clang CXX=clang++ FUZZ_MAIN= LDFLAGS=-fsanitize=fuzzer \
	  CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link' $(LENT_MODELS) fuzz-drivers

fuzz: fuzzers | $(TEST_PYTHON) ## fuzz each parser for ten minutes; FUZZ=NAME picks one
	$(Q)BUILD=$(BUILD)/fuzz PYTHONPATH=tests $(VENV)/bin/python -m fuzz.run $(FUZZ_SECONDS) $(FUZZ)

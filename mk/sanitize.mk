# The C tests and the fuzzers' inputs again, under AddressSanitizer and UndefinedBehaviorSanitizer.

SANITIZE := -O1 -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all

# The Verilated models are slow to compile and not our C, so the plain build lends its own.
LENT_MODELS = GEN=$(GEN) MODEL_DIR=$(MODEL_DIR) BENCH_MODELS='$(BENCH_MODELS)'

.PHONY: test-sanitize
test-sanitize: $(MODEL_DIR)/core.o $(BENCH_MODELS) | $(TEST_PYTHON) ## run the C tests under ASan and UBSan
	$(Q)$(MAKE) BUILD=$(BUILD)/sanitize CFLAGS='$(SANITIZE)' $(LENT_MODELS) \
	  $(C_TESTS:$(BUILD)/%=$(BUILD)/sanitize/%) fuzz-drivers
	$(Q)$(patsubst BUILD=%,BUILD=%/sanitize,$(PYTEST)) $(C_TESTS:$(BUILD)/%=%.c) tests/fuzz

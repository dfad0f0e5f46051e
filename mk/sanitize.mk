# The C tests and the fuzzers' inputs again, under AddressSanitizer and UndefinedBehaviorSanitizer.

SANITIZE := -O1 -g -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all

# The Verilated models are slow to compile and not our C, so the plain build lends its own.
LENT_MODELS = GEN=$(GEN) MODEL_DIR=$(MODEL_DIR) BENCH_MODELS='$(BENCH_MODELS)'

.PHONY: test-sanitize run-c-tests
test-sanitize: $(C_TESTS) ## run the C tests under ASan and UBSan
	$(Q)$(MAKE) BUILD=$(BUILD)/sanitize CFLAGS='$(SANITIZE)' $(LENT_MODELS) run-c-tests

run-c-tests: $(C_TESTS) fuzz-drivers | $(TEST_PYTHON)
	$(Q)$(PYTEST) $(C_TESTS:$(BUILD)/%=%.c) tests/fuzz

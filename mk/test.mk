# pytest drives every test: the cmocka programs, the Verilog benches and the command line.

C_TESTS := $(patsubst %.c,$(BUILD)/%,$(shell find tests -name 'test_*.c'))
# Helpers for the cmocka programs; each takes from the archive only what it uses.
TEST_SUPPORT := $(BUILD)/libtest-support.a
PYTEST = BUILD=$(BUILD) $(VENV)/bin/pytest -q -n auto --dist worksteal $(PYTEST_FLAGS)

$(TEST_SUPPORT): $(call objects,$(wildcard tests/support/*.c))
$(call objects,$(shell find tests -name '*.c')): | $(TEST_PACKAGES)

$(C_TESTS): $(BUILD)/%: $(BUILD)/obj/%.o $(TEST_SUPPORT) $(LIBRARIES)
	$(call say,LINK)
	$(Q)$(LINK) -lcmocka

# Other files in mk/ add what their tests need to test-programs.
.PHONY: test test-full test-programs
test-programs: $(BUILD)/lvdsgen $(C_TESTS) | $(TEST_PACKAGES) $(TEST_PYTHON)

test: test-programs ## run the tests
	$(Q)$(PYTEST) -m 'not full'

test-full: test-programs ## run the tests, the long ones too
	$(Q)$(PYTEST)

test-programs: | $(FPGA_PYTHON)

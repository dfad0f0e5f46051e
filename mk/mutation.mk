# MUTATION_FLAGS='--seed 2' plants other faults; tests/mutation/mutate.py --help has the rest.

.PHONY: mutation
mutation: $(BUILD)/lvdsgen | $(TEST_PYTHON) $(FPGA_PYTHON) ## plant faults in rtl/, and count those caught
	$(Q)BUILD=$(BUILD) PYTHONPATH=tests $(VENV)/bin/python tests/mutation/mutate.py $(MUTATION_FLAGS)

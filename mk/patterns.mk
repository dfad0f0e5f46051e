# The patterns' gallery, and their benchmark.

docs: docs/gallery.md
docs/gallery.md: $(BUILD)/lvdsgen tools/gallery.py | $(TEST_PYTHON)
	$(call say,GEN)
	$(Q)$(VENV)/bin/python tools/gallery.py $< $@

bench-programs: $(BUILD)/tests/bench/time_patterns
$(BUILD)/tests/bench/time_patterns: $(BUILD)/obj/tests/bench/time_patterns.o $(HOST_LIBRARY)
	$(call say,LINK)
	$(Q)$(LINK)

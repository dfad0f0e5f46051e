# The pictures of docs/troubleshooting.md.

.PHONY: docs-mappings
docs: docs-mappings
docs-mappings: $(BUILD)/lvdsgen
	$(Q)python3 tools/wrong_mappings.py $< docs/mappings

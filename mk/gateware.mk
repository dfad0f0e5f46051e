# The portable gateware: its files, its generated register map, and its lint.

REGISTER_MAP := rtl/registers/registers.toml
RTL_HEADERS  := $(GEN)/lvdsgen_registers.vh
RTL_SOURCES  := $(sort $(wildcard rtl/*.v rtl/*/*.v))

regmap = $(Q)python3 tools/regmap.py $(1) $(REGISTER_MAP) > $@

$(RTL_HEADERS): $(REGISTER_MAP) tools/regmap.py | $(BUILD_PACKAGES)
	$(call say,GEN)
	$(call regmap,verilog)

$(GEN)/register_map.h: $(REGISTER_MAP) tools/regmap.py | $(BUILD_PACKAGES)
	$(call say,GEN)
	$(call regmap,c)

docs/registers.md: $(REGISTER_MAP) tools/regmap.py
	$(call say,GEN)
	$(call regmap,markdown)

generated: $(GEN)/register_map.h
test-programs: $(RTL_HEADERS)

.PHONY: docs lint-core
docs: docs/registers.md ## remake the manual's generated pages and pictures

# Newer Verilators frown on registers' initial values, which an FPGA has; older ones lack the flag.
INITIAL_VALUES = $(shell verilator -Wno-PROCASSINIT -V >/dev/null 2>&1 && echo -Wno-PROCASSINIT)
VERILATOR_LINT = verilator --lint-only -Wall $(INITIAL_VALUES) --default-language 1364-2005 -I$(GEN)

lint-verilog: lint-core
lint-core: $(RTL_HEADERS)
	$(Q)$(VERILATOR_LINT) --top-module lvdsgen_core $(RTL_SOURCES)
	$(Q)$(VERILATOR_LINT) -GPORTS=2 -F rtl/lvdsgen_lvds_transmitter.f

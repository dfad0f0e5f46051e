# Bitstreams: Yosys, nextpnr-ecp5 and ecppack, for each folder of boards/ that has a pins.toml.

BOARDS := $(notdir $(patsubst %/pins.toml,%,$(wildcard boards/*/pins.toml)))

# The FPGA on the ULX3S: 12F, 25F, 45F or 85F.
ULX3S ?= 25F
ifeq ($(filter $(ULX3S),12F 25F 45F 85F),)
$(error ULX3S is '$(ULX3S)'; it must be 12F, 25F, 45F or 85F)
endif

ecp5-evn_PART    := LFE5UM5G-85F
ecp5-evn_NEXTPNR := --um5g-85k --speed 8 --seed 1
ulx3s_PART       := LFE5U-$(ULX3S)
ulx3s_NEXTPNR    := --$(ULX3S:F=k) --speed 6 --seed 1

# How the host knows our gateware without speaking to it: "LVDS", as in the ID register.
USERCODE := 1396987468

# The tools of PATH, or else their YoWASP builds, which see only paths below the current folder.
FPGA_PREFIX := $(if $(shell command -v yosys >/dev/null && command -v nextpnr-ecp5),,yowasp-)
FPGA_TOOLS  := $(if $(FPGA_PREFIX),$(FPGA_PYTHON))
FPGA_SCRIPT := $(if $(FPGA_PREFIX),$(VENV)/bin/python,python3)

SYNTHESIS     := boards/ecp5/synthesis.ys
BOARD_HEADERS := $(RTL_HEADERS) $(GEN)/lvdsgen_signals.vh
board_top      = lvdsgen_$(subst -,_,$(1))
board_sources  = $(RTL_SOURCES) $(sort $(wildcard boards/common/*.v boards/ecp5/*.v boards/$(1)/*.v))
BITSTREAMS    := $(foreach board,$(BOARDS),$(BUILD)/$(board)/$($(board)_PART).bit)

.PHONY: bitstreams netlists $(BOARDS)
netlists: $(BOARDS:%=$(BUILD)/%/netlist.json)
bitstreams: $(BOARDS) ## build the gateware for every board; ULX3S=85F picks that board's FPGA

$(GEN)/lvdsgen_signals.vh: boards/tools/pins.py | $(BUILD_PACKAGES)
	$(call say,GEN)
	$(Q)python3 $< verilog > $@

$(GEN)/pinouts.inc: boards/tools/pins.py $(BOARDS:%=boards/%/pins.toml) | $(BUILD_PACKAGES)
	$(call say,GEN)
	$(Q)python3 $< c $(filter %.toml,$^) > $@

generated: $(GEN)/pinouts.inc

$(BUILD)/%/pins.lpf: boards/tools/pins.py boards/%/pins.toml | $(BUILD_PACKAGES)
	$(call say,GEN)
	$(Q)python3 $< constraints $(filter %.toml,$^) > $@

define board_rules
$(1): $(BUILD)/$(1)/$(2).bit
	$(Q)cp $(BUILD)/$(1)/$(2).report.json $(BUILD)/$(1)/report.json

$(BUILD)/$(1)/netlist.json: $(call board_sources,$(1)) $(BOARD_HEADERS) $(SYNTHESIS) | $(FPGA_TOOLS)
	$$(call say,YOSYS)
	$(Q)$(FPGA_PREFIX)yosys -q -l $$(@D)/yosys.log -p 'read_verilog -defer -I$(GEN) $$(filter %.v,$$^); \
	  hierarchy -top $(call board_top,$(1)); script $(SYNTHESIS); write_json $$@'

# nextpnr fails if a clock misses its constraint.
$(BUILD)/$(1)/$(2).config: $(BUILD)/$(1)/netlist.json $(BUILD)/$(1)/pins.lpf
	$$(call say,NEXTPNR)
	$(Q)$(FPGA_PREFIX)nextpnr-ecp5 -q -l $$(@D)/nextpnr.log $($(1)_NEXTPNR) --package CABGA381 \
	  --json $$< --lpf $$(@D)/pins.lpf --textcfg $$@ --report $$(@:.config=.report.json) \
	  --write $$(@:.config=.routed.json)
endef

$(BUILD)/%.bit: $(BUILD)/%.config boards/tools/pll_map.py boards/tools/trellis.py
	$(call say,ECPPACK)
	$(Q)$(FPGA_SCRIPT) boards/tools/pll_map.py $< > $(@:.bit=.mapped)
	$(Q)$(FPGA_PREFIX)ecppack --usercode $(USERCODE) $(@:.bit=.mapped) $@

$(foreach board,$(BOARDS),$(eval $(call board_rules,$(board),$($(board)_PART))))

docs/wiring-%.md: boards/tools/wiring-page $(BUILD)/lvdsgen
	$(call say,GEN)
	$(Q)$< $(BUILD)/lvdsgen $* > $@

docs: $(BOARDS:%=docs/wiring-%.md)

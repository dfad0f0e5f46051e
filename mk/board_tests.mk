# The boards' tops under Verilator, and the USB emulator that tests/usb/ plugs them into.

BENCH_DIR    := tests/boards/bench
BENCH_MODELS := $(BOARDS:%=$(BUILD)/bench/%/bench.o)
BENCH_OBJECTS = $(call objects,$(wildcard $(BENCH_DIR)/*.c)) $(BENCH_MODELS)
PRIMITIVES   := $(wildcard tests/boards/models/*.v)
EMULATOR     := $(BUILD)/tests/usb/emulator/emulator
EMULATOR_C   := $(wildcard tests/usb/emulator/*.c)

ecp5-evn_BENCH := -DJTAG_LINK

# Verilator's run time comes from liblvdsgen-sim.
define bench_rules
$(BUILD)/bench/$(1)/bench.o: $(BENCH_DIR)/board_bench.v $(call board_sources,$(1)) $(PRIMITIVES) \
                             $(BOARD_HEADERS) $(BENCH_DIR)/model.cpp $(BENCH_DIR)/model.h
	$$(call say,VERILATE)
	$(Q)rm -f $$(@D)/*
	$(Q)verilator --cc -O3 --x-assign fast --x-initial fast --default-language 1364-2005 \
	  --output-split 0 -I$(GEN) $($(1)_BENCH) --Mdir $$(@D) --prefix $(2) --top-module board_bench \
	  -CFLAGS -I$(CURDIR) $$(filter %.v,$$^) --exe $(abspath $(BENCH_DIR)/model.cpp) > $$(@D)/log
	$(Q)$$(MAKE) -C $$(@D) -f $(2).mk CXX='$$(CXX)' OPT_FAST=-O1 model.o $(2)__ALL.a \
	  USER_CPPFLAGS='-include $(2).h -DBENCH=$(2) -DMODEL_NEW=$(2)_new' >> $$(@D)/log
	$(Q)$$(LD) -r -o $$@ $$(@D)/model.o $$(@D)/$(2)__ALL.a

.PHONY: lint-$(1)
lint-verilog: lint-$(1)
lint-$(1): $(BOARD_HEADERS)
	$(Q)$(VERILATOR_LINT) --top-module $(call board_top,$(1)) tests/boards/models/lint.vlt \
	  $(call board_sources,$(1)) $(PRIMITIVES)
endef
$(foreach board,$(BOARDS),$(eval $(call bench_rules,$(board),model_$(subst -,_,$(board)))))

$(call objects,$(EMULATOR_C)) $(EMULATOR_C:%.c=$(BUILD)/tidy/%.ok): \
  private CPPFLAGS += $(call system_headers,umockdev-1.0)

$(EMULATOR): $(call objects,$(EMULATOR_C)) $(BENCH_OBJECTS) $(LIBRARIES)
	$(call say,LINK)
	$(Q)$(LINK) $(shell pkg-config --libs umockdev-1.0)

$(BUILD)/tests/boards/test_link_faults: $(BENCH_OBJECTS)
test-programs: $(EMULATOR)

BOARD_TEST_TOOLS := $(addprefix $(BUILD)/tests/boards/,patch link_cost netlist/requests)

$(BOARD_TEST_TOOLS): $(BUILD)/%: $(BUILD)/obj/%.o $(LIBRARIES)
	$(call say,LINK)
	$(Q)$(LINK)

test-programs: $(BOARD_TEST_TOOLS)

# The tests that need the bitstreams are skipped without them, and must not race their making.
test-full: bitstreams
test: | $(filter bitstreams,$(MAKECMDGOALS))
bench-programs: bitstreams $(BUILD)/tests/boards/link_cost

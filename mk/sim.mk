# liblvdsgen-sim: the Verilated core, the virtual panel and waveforms.

SIM_SOURCES := $(wildcard sim/*/*.c sim/*/*/*.c)
SIM_TOP     := sim/core/lvdsgen_sim_top.v
MODEL_DIR   ?= $(BUILD)/model
MODEL_FLAGS ?= -O2 $(WIDE_MATHS)

# Verilator keeps many signals in 16 bits, and 16-bit constants stall Intel's instruction decoders.
# That costs a tenth of the speed. Only GCC for x86 has the flag, or needs it.
WIDE_FLAG  := -mtune-ctrl=^himode_math,promote_hi_regs
WIDE_MATHS  = $(shell $(CXX) $(WIDE_FLAG) -E -x c++ /dev/null >/dev/null 2>&1 && echo $(WIDE_FLAG))

# One relocatable object, with Verilator's run time inside, so that the library needs nothing else.
# The run time takes longer to compile than the model, so it is kept.
$(MODEL_DIR)/core.o: $(SIM_TOP) $(RTL_SOURCES) $(RTL_HEADERS) sim/core/model.cpp sim/core/model.h
	$(call say,VERILATE)
	$(Q)rm -f $(@D)/V*
	$(Q)verilator --cc -O3 --x-assign fast --x-initial fast --default-language 1364-2005 \
	  --output-split 0 -I$(GEN) --Mdir $(@D) --top-module lvdsgen_sim_top -CFLAGS -I$(CURDIR) \
	  $(SIM_TOP) $(RTL_SOURCES) --exe $(abspath sim/core/model.cpp) > $(@D)/log
	$(Q)$(MAKE) -C $(@D) -f Vlvdsgen_sim_top.mk --old-file=Vlvdsgen_sim_top.mk CXX='$(CXX)' \
	  OPT_FAST='$(MODEL_FLAGS)' OPT_GLOBAL=-O1 \
	  model.o verilated.o verilated_threads.o Vlvdsgen_sim_top__ALL.a >> $(@D)/log
	$(Q)$(LD) -r -o $@ $(@D)/model.o $(@D)/verilated*.o $(@D)/Vlvdsgen_sim_top__ALL.a

$(SIM_LIBRARY): $(call objects,$(SIM_SOURCES)) $(MODEL_DIR)/core.o

.PHONY: lint-sim
lint-verilog: lint-sim
lint-sim: $(RTL_HEADERS)
	$(Q)$(VERILATOR_LINT) --top-module lvdsgen_sim_top $(SIM_TOP) $(RTL_SOURCES)

# liblvdsgen-sim: the Verilated core, the virtual panel and waveforms.

SIM_SOURCES := $(wildcard sim/*/*.c sim/*/*/*.c)

$(SIM_LIBRARY): $(call objects,$(SIM_SOURCES))

# `make help` lists the targets. The rules are in mk/, a file for each concern.

VERSION := 0.1.0
BUILD   ?= build
GEN     := $(BUILD)/gen

MAKEFLAGS += --no-builtin-rules --no-print-directory
ifeq ($(MAKELEVEL),0)
MAKEFLAGS += -j$(shell nproc)
endif
.DELETE_ON_ERROR:
.SECONDARY:
.DEFAULT_GOAL := all

# V=1 shows whole commands.
Q   := $(if $(V),,@)
say  = @mkdir -p $(@D) && printf '  %-8s %s\n' $(1) $@

.PHONY: all clean help
all: $(BUILD)/lvdsgen ## build the tool, build/lvdsgen

clean: ## remove everything built
	rm -rf $(BUILD)

help:
	@sed -n 's/^\([a-z-]*\):.*## /\1\t/p' Makefile mk/*.mk | sort | expand -t 14

# These define what the others use.
FOUNDATION := $(wildcard mk/setup.mk mk/host.mk mk/gateware.mk mk/sim.mk)
include $(FOUNDATION) $(filter-out $(FOUNDATION),$(wildcard mk/*.mk))

# liblvdsgen and the tool. A new .c file under host/ needs no change here.

MODULES  := zlib libpng libjpeg inih json-c libusb-1.0 libftdi1
WARNINGS := -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes \
            -Wno-missing-field-initializers -Werror
CFLAGS   ?= -O2 -g

# Expanded late: on a fresh machine pkg-config has nothing to say until the packages are in.
system_headers = $(patsubst -I%,-isystem %,$(shell pkg-config --cflags $(1)))
C_OPTIONS = -std=c11 -D_XOPEN_SOURCE=700 -DLVDSGEN_VERSION='"$(VERSION)"' \
            -I. -Ihost/include -Isim/include -I$(GEN) $(call system_headers,$(MODULES)) $(CPPFLAGS)
HOST_LIBS = $(shell pkg-config --libs $(MODULES)) -lfdt -lm

objects = $(patsubst %.c,$(BUILD)/obj/%.o,$(1))

TOOL_SOURCES := $(wildcard host/tool/*.c host/tool/*/*.c)
HOST_SOURCES := $(filter-out $(TOOL_SOURCES),$(wildcard host/*/*.c host/*/*/*.c))
HOST_LIBRARY := $(BUILD)/liblvdsgen.a
SIM_LIBRARY  := $(BUILD)/liblvdsgen-sim.a
LIBRARIES    := $(SIM_LIBRARY) $(HOST_LIBRARY)
LINK          = $(CXX) $(CFLAGS) $(LDFLAGS) -o $@ $(filter %.o,$^) $(filter %.a,$^) $(HOST_LIBS) -pthread -latomic

$(BUILD)/obj/%.o: %.c | $(BUILD_PACKAGES) generated
	$(call say,CC)
	$(Q)$(CC) $(C_OPTIONS) $(WARNINGS) $(CFLAGS) -MMD -MP -c -o $@ $<

$(BUILD)/%.a:
	$(call say,AR)
	$(Q)rm -f $@ && $(AR) rcs $@ $^

$(HOST_LIBRARY): $(call objects,$(HOST_SOURCES))

$(BUILD)/lvdsgen: $(call objects,$(TOOL_SOURCES)) $(LIBRARIES)
	$(call say,LINK)
	$(Q)$(LINK)

# Tables made from the tree's own files. Each also depends on the folders, to see a file come or go.
.PHONY: generated
generated: $(GEN)/commands.inc $(GEN)/panels.inc $(GEN)/sequences.inc

$(GEN)/commands.inc: host/tool/commands
	$(call say,GEN)
	$(Q)for name in $(sort $(basename $(notdir $(wildcard $</*.c)))); do echo "COMMAND($$name)"; done > $@

$(GEN)/panels.inc: $(wildcard host/panels host/panels/* host/panels/*/*)
$(GEN)/sequences.inc: $(wildcard host/sequences host/sequences/*)
$(GEN)/panels.inc $(GEN)/sequences.inc: tools/embed.py | $(BUILD_PACKAGES)
	$(call say,GEN)
	$(Q)python3 tools/embed.py $(filter %.ini %.seq,$^) > $@

-include $(shell find $(BUILD)/obj -name '*.d' 2>/dev/null)

# Installing, and the Debian package. Nothing that is installed holds PREFIX, so it can be moved.

PREFIX        ?= /usr/local
BITSTREAM_DIR ?= $(BUILD)
DEB_DIR       ?= $(BUILD)

PACKAGING := tools/packaging
PC_FILES  := $(BUILD)/lvdsgen.pc $(BUILD)/lvdsgen-sim.pc
MAN_PAGE  := $(BUILD)/lvdsgen.1
COMPLETER := $(BUILD)/completion/lvdsgen

# The man page and the completion are written by programs that hold the tool's own tables.
$(BUILD)/obj/$(PACKAGING)/tool.o: $(call objects,host/tool/main.c)
	$(call say,CC)
	$(Q)$(CC) $(C_OPTIONS) $(CFLAGS) -Dmain=tool_main -c -o $@ host/tool/main.c

$(BUILD)/$(PACKAGING)/%: $(BUILD)/obj/$(PACKAGING)/%.o $(BUILD)/obj/$(PACKAGING)/tool.o \
                         $(call objects,$(filter-out %/main.c,$(TOOL_SOURCES))) $(LIBRARIES)
	$(call say,LINK)
	$(Q)$(LINK)

$(MAN_PAGE): $(BUILD)/$(PACKAGING)/man_page $(PACKAGING)/lvdsgen.1.in
$(COMPLETER): $(BUILD)/$(PACKAGING)/completion $(PACKAGING)/completion.bash.in
$(MAN_PAGE) $(COMPLETER):
	$(call say,GEN)
	$(Q)$(filter-out %.in,$^) > $@.tables
	$(Q)sed -e 's/@VERSION@/$(VERSION)/' -e '/^@TABLES@$$/{r $@.tables' -e 'd}' $(filter %.in,$^) > $@

$(BUILD)/%.pc: $(PACKAGING)/%.pc.in Makefile mk/host.mk
	$(call say,GEN)
	$(Q)sed -e 's/@VERSION@/$(VERSION)/' -e 's/@MODULES@/$(MODULES)/' $< > $@

# $(call each_folder,ACTION) calls ACTION with a folder below PREFIX, its files, and their mode.
each_folder = \
  $(call $(1),bin,$(BUILD)/lvdsgen,755) \
  $(call $(1),include,$(wildcard host/include/*.h sim/include/*.h)) \
  $(call $(1),lib,$(LIBRARIES)) \
  $(call $(1),lib/pkgconfig,$(PC_FILES)) \
  $(call $(1),lib/udev/rules.d,boards/60-lvdsgen.rules) \
  $(call $(1),share/man/man1,$(MAN_PAGE)) \
  $(call $(1),share/bash-completion/completions,$(COMPLETER)) \
  $(call $(1),share/doc/lvdsgen,$(wildcard README.md) LICENSE $(PACKAGING)/NOTICE) \
  $(call each_below,$(1),share/doc/lvdsgen,.,docs examples) \
  $(call each_below,$(1),share/lvdsgen,host,panels sequences)

# $(call each_below,ACTION,FOLDER,FROM,TREES) does so for whole trees, which keep their shape.
each_below = $(foreach folder,$(shell cd $(3) && find $(4) -type f -printf '%h\n' | sort -u), \
               $(call $(1),$(2)/$(folder),$(shell find $(3)/$(folder) -maxdepth 1 -type f)))

# Not every shell expands the tilde of PREFIX=~/.local.
root = $(DESTDIR)$(patsubst ~/%,$(HOME)/%,$(PREFIX))
put  = $(if $(2),install -D -m $(or $(3),644) -t '$(root)/$(1)' $(2) || exit;)
take = rm -f $(addprefix '$(root)/$(1)'/,$(notdir $(2))) || exit;

.PHONY: install uninstall deb installables
installables test-programs: $(BUILD)/lvdsgen $(LIBRARIES) $(PC_FILES) $(MAN_PAGE) $(COMPLETER)

# Bitstreams take minutes, so they go in only if they are there or are asked for too.
installables: $(filter bitstreams $(BOARDS),$(MAKECMDGOALS))
built_bitstreams = $(shell ls $(BITSTREAM_DIR)/$(1)/*.bit 2>/dev/null)

install: installables ## install into PREFIX (/usr/local), below DESTDIR if that is set
	$(Q)$(call each_folder,put)
	$(Q)$(foreach board,$(BOARDS),$(call put,share/lvdsgen/$(board),$(call built_bitstreams,$(board))))
	@$(if $(call built_bitstreams,*),,echo "No bitstream is built; a board needs 'make bitstreams' first.")

uninstall: ## remove what install put there
	$(Q)$(call each_folder,take)
	$(Q)$(foreach board,$(BOARDS),$(call take,share/lvdsgen/$(board),*.bit))
	$(Q)for folder in '$(root)'/share/lvdsgen '$(root)'/share/doc/lvdsgen; do \
	  [ ! -d "$$folder" ] || find "$$folder" -type d -empty -delete; done

deb: installables ## build a Debian package, in build/
	$(Q)rm -rf $(DEB_DIR)/deb
	$(Q)$(MAKE) install PREFIX=/usr DESTDIR=$(DEB_DIR)/deb/debian/lvdsgen
	$(Q)$(PACKAGING)/build-deb $(DEB_DIR)/deb $(VERSION)

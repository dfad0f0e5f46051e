# The five datasheet panels, each shown a pattern, and the manual's pictures from the simulator.

DEMOS := lc260wxe v260b3-l08 v296w1-l01 lc470wuf lc320wug

lc260wxe_DEMO   := smpte
v260b3-l08_DEMO := rings
v296w1-l01_DEMO := grid
lc470wuf_DEMO   := ramps
lc320wug_DEMO   := bars

.PHONY: demo docs-timing FORCE
demo: $(DEMOS:%=$(BUILD)/demo/%.png) ## drive five virtual panels, and save what they show
	@echo "What each panel showed is in $(BUILD)/demo/."

$(BUILD)/demo/%.png: $(BUILD)/lvdsgen FORCE
	@mkdir -p $(@D)
	$< sim --panel $* --pattern $($*_DEMO) --label $* -o $@

docs: docs/demo.png docs-timing

docs/demo.png: $(BUILD)/demo/lc260wxe.png
	$(Q)cp $< $@

docs-timing: $(BUILD)/lvdsgen
	$(Q)mkdir -p docs/mini-lvds && python3 tools/timing_diagram.py $< docs/mini-lvds

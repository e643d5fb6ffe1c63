# SPDX-License-Identifier: GPL-2.0-only

OVERLAY_SOURCES := $(wildcard dt-bindings/overlays/*.dtso)
OVERLAYS := $(OVERLAY_SOURCES:dt-bindings/overlays/%.dtso=build/overlays/%.dtbo)
# dtc takes a dormant fragment for a device that lacks "reg".
OVERLAY_DTC := dtc -@ -Wno-unit_address_vs_reg -I dts -O dtb

.PHONY: overlays test-overlays

overlays: $(OVERLAYS)

build/overlays/%.dtbo: dt-bindings/overlays/%.dtso
	@mkdir -p $(@D)
	$(OVERLAY_DTC) -o $@ $<

test-overlays:
	@tests/overlays/run

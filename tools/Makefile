# SPDX-License-Identifier: GPL-2.0-only
# Builds scdctl and the Raspberry Pi overlays into $(O).

O ?= ../build
OVERLAYS := $(patsubst ../dts/%-overlay.dts,$(O)/%.dtbo,$(wildcard ../dts/*-overlay.dts))

all: scdctl overlays

scdctl: | $(O)
	$(MAKE) -C scdctl O="$(abspath $(O))"

overlays: $(OVERLAYS)

# Turn off three false warnings. dtc mistakes the overlay parameters "model" and "label" for the
# standard properties, and scdisplay-gpio's node has a unit address but no reg: the address only
# keeps the nodes of two displays apart.
DTC_FLAGS := -@ -W no-model_is_string -W no-label_is_string -W no-unit_address_vs_reg

$(O)/%.dtbo: ../dts/%-overlay.dts $(wildcard ../dts/*.dtsi) | $(O)
	dtc $(DTC_FLAGS) -I dts -O dtb -o $@ $<

$(O):
	mkdir -p $@

.PHONY: all scdctl overlays

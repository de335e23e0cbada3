# SPDX-License-Identifier: GPL-2.0-only
# Builds scdctl, the Raspberry Pi overlays and the BDF fonts into $(O).

O ?= ../build
CC_FOR_BUILD ?= cc
OVERLAYS := $(patsubst ../dts/%-overlay.dts,$(O)/%.dtbo,$(wildcard ../dts/*-overlay.dts))

all: scdctl overlays fonts

scdctl: | $(O)
	$(MAKE) -C scdctl O="$(abspath $(O))"

overlays: $(OVERLAYS)

# Turn off three false warnings. dtc mistakes the overlay parameters "model" and "label" for the
# standard properties, and scdisplay-gpio's node has a unit address but no reg: the address only
# keeps the nodes of two displays apart.
DTC_FLAGS := -@ -W no-model_is_string -W no-label_is_string -W no-unit_address_vs_reg

$(O)/%.dtbo: ../dts/%-overlay.dts $(wildcard ../dts/*.dtsi) | $(O)
	dtc $(DTC_FLAGS) -I dts -O dtb -o $@ $<

fonts: $(O)/scdisplay-5x5.bdf $(O)/scdisplay-5x7.bdf

$(O)/scdisplay-5x%.bdf: $(O)/bdf
	$< $* >$@

# As in scdctl, lib/kernel.h stands in for the kernel's headers, which are empty files here.
DRIVER := ../drivers/auxdisplay/scdisplay
FONT_SOURCES := $(addprefix $(DRIVER)/text/,font.c font-5x5.c font-5x7.c unicode.c)

$(O)/bdf: fonts/bdf.c $(FONT_SOURCES) $(wildcard $(DRIVER)/text/*.h)
	mkdir -p $@-stubs/linux
	cd $@-stubs/linux && touch bits.h bsearch.h ctype.h kernel.h math.h
	$(CC_FOR_BUILD) -O2 -Wall -iquote $(DRIVER) -I$@-stubs -include scdctl/lib/kernel.h \
		-o $@ $(filter %.c,$^)

$(O):
	mkdir -p $@

.DELETE_ON_ERROR:
.PHONY: all scdctl overlays fonts

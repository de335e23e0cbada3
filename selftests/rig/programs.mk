# SPDX-License-Identifier: GPL-2.0-only
# Builds selftests/guest/NAME.c into NAME or NAME.arm32 in the current directory.
# TOP is the checkout, and HARNESS the directory of kselftest_harness.h.

# The harness's macros expand to so much code that optimising it costs more than it saves.
FLAGS = -O0 -Wall -static -pthread -s -MMD -MP -MF $@.d -isystem $(HARNESS) \
	-I $(TOP)/selftests/lib -I $(TOP)/drivers/auxdisplay/scdisplay/uapi

%.arm32: $(TOP)/selftests/guest/%.c $(TOP)/selftests/rig/programs.mk
	arm-linux-gnueabihf-gcc $(FLAGS) -o $@ $<

%: $(TOP)/selftests/guest/%.c $(TOP)/selftests/rig/programs.mk
	aarch64-linux-gnu-gcc $(FLAGS) -o $@ $<

-include $(wildcard *.d)

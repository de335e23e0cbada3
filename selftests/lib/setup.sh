#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
#
# Loads the driver. Nothing binds: a display's device exists only while its model runs.

[ "${KERNEL:-}" = built-in ] || insmod /lib/modules/scdisplay.ko

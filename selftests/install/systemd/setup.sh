#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Takes the place of lib/setup.sh, and leaves it to udev to load the driver.

# QEMU translates a program's code anew for each address that it is run at.
echo 0 >/proc/sys/kernel/randomize_va_space

#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# Runs in the guest.

set -e
mount -t tracefs tracefs /sys/kernel/tracing
insmod /lib/modules/scdisplay-model.ko
/lib/scdisplay/setup.sh
# shellcheck disable=SC2086 # a list of words
bench $BENCH

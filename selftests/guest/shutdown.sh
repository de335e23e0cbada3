#!/bin/sh
# SPDX-License-Identifier: GPL-2.0-only
# rig: last
#
# Leaves displays lit, and some of them busy, for the power-off. shutdown.verify-log
# reads what the models held at the end.

# shellcheck source=selftests/lib/tap.sh
. /lib/scdisplay/tap.sh
# shellcheck source=selftests/lib/scd.sh
. /lib/scdisplay/scd.sh

light() {
	scd_bind "$1" && echo D >"$DEV" && [ "$(scd_state lit | cut -d' ' -f1)" -gt 0 ]
}

dots_differ_from() {
	[ "$(scd_dots)" != "$1" ]
}

scroll() {
	light "$1" && echo 20 >"$ATTRS/scroll_step_ms" && echo 'Longer than two modules' >"$DEV" &&
		poll dots_differ_from "$(scd_dots)" && poll dots_differ_from "$(scd_dots)"
}

blink() {
	light "$1" && echo timer >"$LED/trigger" &&
		poll scd_state_is duty 0 && poll scd_state_is duty 530
}

beat() {
	light "$1" && echo heartbeat >"$LED/trigger" && sleep 2 && echo 3 >"$LED/brightness" &&
		sleep 2 && poll scd_state_is duty 0
}

# A lamp test ends by itself, so shutdown.verify-log needs to know when it began.
lamp() {
	light "$1" && echo "$1: lamp test" >/dev/kmsg && echo 1 >"$ATTRS/lamp_test" &&
		same '0xf8 200' "$(scd_state control) $(scd_state lit)"
}

for node in $SCD_ALL clock_spi retain_gpio retain_clock retain_supplies; do
	ok_if "$node is lit" light "$node"
done
ok_if "cascade2_spi scrolls" scroll cascade2_spi
ok_if "sleeping_gpio blinks" blink sleeping_gpio
ok_if "retain_heartbeat beats" beat retain_heartbeat
ok_if "reset_gpio is in a lamp test" lamp reset_gpio
ok_if "retain_spi is in a lamp test" lamp retain_spi
finish
